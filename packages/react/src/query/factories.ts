import {
  Err,
  isResult,
  Ok,
  type Result,
  type TaggedError,
  type Unexpected,
  type UnwrapErr,
  type UnwrapOk,
} from "@mishap/core";
import type {
  DataTag,
  MutationFunction,
  MutationObserverOptions,
  QueryClient,
  QueryFunctionContext,
  QueryKey,
  QueryObserverOptions,
} from "@tanstack/query-core";
import { recognise } from "../recognise.ts";

type AnyResult = Result<unknown, TaggedError>;

/** The function may also throw. */
type ErrorOf<R> = UnwrapErr<R> | Unexpected;

/** TanStack Query refuses `undefined` as data, so it is cached as `null`. */
type Cached<Data> = Data extends undefined ? null : Data;

type QueryOptions<Data, E, Selected, Key extends QueryKey> = Omit<
  QueryObserverOptions<Data, E, Selected, Data, Key>,
  "queryKey" | "queryFn"
>;

type MutationOptions<Data, E, Input, Context> = Omit<
  MutationObserverOptions<Data, E, Input, Context>,
  "mutationFn"
>;

export type DefinedQuery<Data, E, Selected = Data, Key extends QueryKey = QueryKey> = {
  /** For `useQuery` and its relatives. The cache holds the bare data, and `error` is the tagged error. */
  readonly options: QueryOptions<Data, E, Selected, Key> & {
    queryKey: DataTag<Key, Data, E>;
    queryFn: (context: QueryFunctionContext<Key>) => Promise<Data>;
  };
  /** Fetches, unless the cached data is fresh. */
  fetch(): Promise<Result<Data, E>>;
  /** Fetches only if nothing is cached. */
  ensure(): Promise<Result<Data, E>>;
};

export type DefinedMutation<Data, E, Input = void, Context = unknown> = {
  /** For `useMutation`. */
  readonly options: MutationOptions<Data, E, Input, Context> & { mutationFn: MutationFunction<Data, Input> };
  /** Runs the mutation and its callbacks outside a component. */
  execute(input: Input): Promise<Result<Data, E>>;
};

export type QueryFactories = {
  /** A query from a function that returns a Result. Write `queryFn` before the options that use its types. */
  defineQuery<R extends AnyResult, Selected = Cached<UnwrapOk<R>>, const Key extends QueryKey = QueryKey>(
    options: {
      queryKey: Key;
      queryFn: (context: QueryFunctionContext<Key>) => R | PromiseLike<R>;
    } & QueryOptions<Cached<UnwrapOk<R>>, ErrorOf<R>, Selected, Key>,
  ): DefinedQuery<Cached<UnwrapOk<R>>, ErrorOf<R>, Selected, Key>;
  /** A mutation from a function that returns a Result. */
  defineMutation<R extends AnyResult, Input = void, Context = unknown>(
    options: {
      mutationFn: (input: Input, context: Parameters<MutationFunction>[1]) => R | PromiseLike<R>;
    } & MutationOptions<UnwrapOk<R>, ErrorOf<R>, Input, Context>,
  ): DefinedMutation<UnwrapOk<R>, ErrorOf<R>, Input, Context>;
};

type Work = (...args: unknown[]) => unknown;

/** TanStack Query learns of a failure by a throw. What is thrown is the tagged error itself. */
async function open(work: Work, args: unknown[]): Promise<unknown> {
  try {
    const result = await work(...args);
    if (!isResult(result))
      throw new TypeError("queryFn and mutationFn must return a Result: wrap the data in Ok()");
    if (result.error !== null) throw result.error;
    return result.data;
  } catch (thrown) {
    throw recognise(thrown);
  }
}

function toResult(promise: Promise<unknown>): Promise<AnyResult> {
  return promise.then(Ok, (thrown) => Err(recognise(thrown)));
}

/**
 * Makes TanStack Query's options from functions that return Results. It imports no React.
 *
 * @example
 * const { defineQuery } = createQueryFactories(queryClient);
 * const userQuery = (id: string) => defineQuery({ queryKey: ["user", id], queryFn: () => api.user(id) });
 */
export function createQueryFactories(client: QueryClient): QueryFactories {
  return {
    defineQuery(given: { queryKey: QueryKey; queryFn: Work }) {
      const options = {
        ...given,
        queryFn: async (...args: unknown[]) => (await open(given.queryFn, args)) ?? null,
      };
      return {
        options,
        fetch: () => toResult(client.fetchQuery(options)),
        ensure: () => toResult(client.ensureQueryData(options)),
      };
    },

    defineMutation(given: { mutationFn: Work }) {
      const options = { ...given, mutationFn: (...args: unknown[]) => open(given.mutationFn, args) };
      return {
        options,
        execute: (input: unknown) =>
          toResult(client.getMutationCache().build(client, options).execute(input)),
      };
    },
    // The implementation is the same for every type, and `QueryFactories` says what they are.
  } as unknown as QueryFactories;
}
