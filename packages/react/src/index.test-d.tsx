import { type InferError, Ok, type Result, type Unexpected } from "@mishap/core";
import type { InferPublicErrors } from "@mishap/core/catalog";
import {
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { expectTypeOf } from "vitest";
import { AppError, type createCatalog } from "../../../fixtures/catalog.ts";
import { ErrorBoundary, useResult, useResultAction, withErrorBoundary } from "./index.ts";
import { createQueryFactories, retryTransient } from "./query/index.ts";

type PublicError = InferPublicErrors<ReturnType<typeof createCatalog>>;
type Failure = InferError<typeof AppError.NotFound> | Unexpected;
type Item = { id: string };
const find = async (id: string) => (id ? Ok({ id }) : AppError.NotFound({ id }));

const client = new QueryClient({ defaultOptions: { queries: { retry: retryTransient(2) } } });
const { defineQuery, defineInfiniteQuery, defineMutation } = createQueryFactories(client);
const item = defineQuery({
  queryKey: ["item", "7"],
  queryFn: ({ queryKey }) => find(queryKey[1]),
  retry: retryTransient(1),
});
const length = defineQuery({ queryKey: ["item"], queryFn: () => find(""), select: (data) => data.id.length });
const save = defineMutation({
  mutationFn: (id: string) => find(id),
  onMutate: () => ({ before: 1 }),
  onSuccess: (data, input) => expectTypeOf([data, input] as const).toEqualTypeOf<readonly [Item, string]>(),
  onError: (error, _, context) =>
    expectTypeOf([error, context?.before] as const).toEqualTypeOf<readonly [Failure, number | undefined]>(),
});

expectTypeOf(client.getQueryData(item.options.queryKey)).toEqualTypeOf<Item | undefined>();
expectTypeOf(await length.fetch()).toEqualTypeOf<Result<Item, Failure>>();
expectTypeOf(await save.execute("7")).toEqualTypeOf<Result<Item, Failure>>();
defineMutation({ mutationFn: () => find("") }).execute();
// @ts-expect-error the function must return a Result
defineQuery({ queryKey: ["a"], queryFn: async () => 1 });

export function Page() {
  expectTypeOf(useQuery(item.options).error).toEqualTypeOf<Failure | null>();
  expectTypeOf(useSuspenseQuery(item.options).data).toEqualTypeOf<Item>();
  expectTypeOf(useQuery(length.options).data).toEqualTypeOf<number | undefined>();
  expectTypeOf(useQuery({ ...item.options, select: (data) => data.id }).data).toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf(useMutation(save.options).error).toEqualTypeOf<Failure | null>();
  expectTypeOf(useResult(find(""))).toEqualTypeOf<Item>();
  expectTypeOf(useResultAction(find).run).toEqualTypeOf<(id: string) => Promise<Result<Item, Failure>>>();

  return (
    <ErrorBoundary<PublicError>
      fallbacks={{
        "App.NotFound": ({ error }) => error.id.toUpperCase(),
        Unexpected: ({ error }) => error.errorId,
      }}
      fallback={({ error, reset }) => (
        <button type="button" onClick={reset}>
          {error.message}
        </button>
      )}
    >
      {/* @ts-expect-error no such error */}
      <ErrorBoundary<PublicError> fallbacks={{ "App.Typo": null }} />
      {/* @ts-expect-error that field is not exposed */}
      <ErrorBoundary<PublicError> fallbacks={{ "App.Down": ({ error }) => error.host }} />
      <ErrorBoundary fallbacks={{ Anything: ({ error }) => error.message }} fallback={<p />} />
    </ErrorBoundary>
  );
}

export function useMore(id: string | undefined) {
  const maybe = defineQuery({ queryKey: ["item", id], queryFn: id ? () => find(id) : skipToken });
  expectTypeOf(useQuery(maybe.options).data).toEqualTypeOf<Item | undefined>();
  // @ts-expect-error a suspending query cannot be skipped
  useSuspenseQuery(maybe.options);
  const pages = useInfiniteQuery(
    defineInfiniteQuery({
      queryKey: ["items"],
      queryFn: ({ pageParam }) => find(pageParam),
      initialPageParam: "",
      getNextPageParam: (last) => last.id,
    }).options,
  );
  expectTypeOf(pages.data?.pages).toEqualTypeOf<Item[] | undefined>();
  expectTypeOf(pages.error).toEqualTypeOf<Failure | null>();

  const Safe = withErrorBoundary((props: Item) => props.id, { fallback: ({ error }) => error.message });
  // @ts-expect-error it needs its component's props
  return [<Safe key="" />, <Safe key="" id="" />];
}
