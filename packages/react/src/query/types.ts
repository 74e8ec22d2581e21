import type { Result, TaggedError, Unexpected, UnwrapErr, UnwrapOk } from "@mishap/core";
import type {
  DataTag,
  InfiniteData,
  InfiniteQueryObserverOptions,
  MutationFunction,
  MutationObserverOptions,
  QueryFunctionContext,
  QueryKey,
  QueryObserverOptions,
  SkipToken,
} from "@tanstack/query-core";

type AnyResult = Result<unknown, TaggedError>;

/** The function may also throw. */
type ErrorOf<R> = UnwrapErr<R> | Unexpected;

/** TanStack Query refuses `undefined` as data, so it is cached as `null`. */
export type Cached<Data> = Data extends undefined ? null : Data;

type DataOf<R> = Cached<UnwrapOk<R>>;

type QueryOptions<Data, E, Selected, Key extends QueryKey> = Omit<
  QueryObserverOptions<Data, E, Selected, Data, Key>,
  "queryKey" | "queryFn"
>;

type InfiniteOptions<Page, E, Selected, Key extends QueryKey, Param> = Omit<
  InfiniteQueryObserverOptions<Page, E, Selected, Key, Param>,
  "queryKey" | "queryFn"
>;

type MutationOptions<Data, E, Input, Context> = Omit<
  MutationObserverOptions<Data, E, Input, Context>,
  "mutationFn"
>;

// The options are interfaces, so that a user's declaration file names them and needs none of TanStack Query's types.

export interface DefinedQueryOptions<Data, E, Selected, Key extends QueryKey, Skip = never>
  extends QueryOptions<Data, E, Selected, Key> {
  queryKey: DataTag<Key, Data, E>;
  queryFn: ((context: QueryFunctionContext<Key>) => Promise<Data>) | Skippable<Skip>;
}

export interface DefinedInfiniteQueryOptions<Page, E, Selected, Key extends QueryKey, Param, Skip = never>
  extends InfiniteOptions<Page, E, Selected, Key, Param> {
  queryKey: DataTag<Key, InfiniteData<Page, Param>, E>;
  queryFn: ((context: QueryFunctionContext<Key, Param>) => Promise<Page>) | Skippable<Skip>;
}

export interface DefinedMutationOptions<Data, E, Input, Context>
  extends MutationOptions<Data, E, Input, Context> {
  mutationFn: MutationFunction<Data, Input>;
}

type Skippable<Skip> = Skip extends true ? SkipToken : never;

type Fetchers<Data, E> = {
  /**
   * Fetches, unless the cached data is fresh. It goes on if the last component that shows the query unmounts.
   * If the app cancels the query, the error is `Request.Aborted`.
   */
  fetch(): Promise<Result<Data, E>>;
  /** Fetches only if nothing is cached. */
  ensure(): Promise<Result<Data, E>>;
};

export interface DefinedQuery<Data, E, Selected = Data, Key extends QueryKey = QueryKey, Skip = never>
  extends Fetchers<Data, E> {
  /** For `useQuery` and its relatives. The cache holds the bare data, and `error` is the tagged error. */
  readonly options: DefinedQueryOptions<Data, E, Selected, Key, Skip>;
}

export interface DefinedInfiniteQuery<Page, E, Selected, Key extends QueryKey, Param, Skip = never>
  extends Fetchers<InfiniteData<Page, Param>, E> {
  /** For `useInfiniteQuery` and its relatives. */
  readonly options: DefinedInfiniteQueryOptions<Page, E, Selected, Key, Param, Skip>;
}

export type DefinedMutation<Data, E, Input = void, Context = unknown> = {
  /** For `useMutation`. */
  readonly options: DefinedMutationOptions<Data, E, Input, Context>;
  /** Runs the mutation and its callbacks outside a component. */
  execute(input: Input): Promise<Result<Data, E>>;
};

type Fetch<Key extends QueryKey, R, Param = never> = (
  context: QueryFunctionContext<Key, Param>,
) => R | PromiseLike<R>;

// The factories have names for the same reason: a user exports them one by one.

export interface DefineQuery {
  /**
   * A query from a function that returns a Result. Write `queryFn` before the options that use its types.
   *
   * @example
   * ```ts
   * import { createQueryFactories } from "@mishap/react/query";
   * import { QueryClient, useQuery } from "@tanstack/react-query";
   * import { findUser } from "./users.ts";
   *
   * const { defineQuery } = createQueryFactories(new QueryClient());
   * const userQuery = (id: string) => defineQuery({ queryKey: ["user", id], queryFn: () => findUser(id) });
   *
   * export const useUser = (id: string) => useQuery(userQuery(id).options); // in a component
   * const { data, error } = await userQuery("7").fetch(); // anywhere else
   * ```
   */
  <R extends AnyResult, Selected = DataOf<R>, const Key extends QueryKey = QueryKey>(
    options: { queryKey: Key; queryFn: Fetch<Key, R> } & QueryOptions<DataOf<R>, ErrorOf<R>, Selected, Key>,
  ): DefinedQuery<DataOf<R>, ErrorOf<R>, Selected, Key>;
  /** With `skipToken`, which `useSuspenseQuery` does not take. */
  <R extends AnyResult, Selected = DataOf<R>, const Key extends QueryKey = QueryKey>(
    options: { queryKey: Key; queryFn: Fetch<Key, R> | SkipToken } & QueryOptions<
      DataOf<R>,
      ErrorOf<R>,
      Selected,
      Key
    >,
  ): DefinedQuery<DataOf<R>, ErrorOf<R>, Selected, Key, true>;
}

export interface DefineInfiniteQuery {
  /**
   * A query of pages, from a function that returns a Result for each.
   *
   * @example
   * ```ts
   * import { createQueryFactories } from "@mishap/react/query";
   * import { QueryClient, useInfiniteQuery } from "@tanstack/react-query";
   * import { findUser } from "./users.ts";
   *
   * const { defineInfiniteQuery } = createQueryFactories(new QueryClient());
   * const usersQuery = defineInfiniteQuery({
   *   queryKey: ["users"],
   *   initialPageParam: 1,
   *   queryFn: ({ pageParam }) => findUser(String(pageParam)),
   *   getNextPageParam: (user) => Number(user.id) + 1,
   * });
   *
   * export const useUsers = () => useInfiniteQuery(usersQuery.options);
   * ```
   */
  <
    R extends AnyResult,
    Param,
    Selected = InfiniteData<DataOf<R>, Param>,
    const Key extends QueryKey = QueryKey,
  >(
    options: { queryKey: Key; queryFn: Fetch<Key, R, Param> } & InfiniteOptions<
      DataOf<R>,
      ErrorOf<R>,
      Selected,
      Key,
      Param
    >,
  ): DefinedInfiniteQuery<DataOf<R>, ErrorOf<R>, Selected, Key, Param>;
  <
    R extends AnyResult,
    Param,
    Selected = InfiniteData<DataOf<R>, Param>,
    const Key extends QueryKey = QueryKey,
  >(
    options: { queryKey: Key; queryFn: Fetch<Key, R, Param> | SkipToken } & InfiniteOptions<
      DataOf<R>,
      ErrorOf<R>,
      Selected,
      Key,
      Param
    >,
  ): DefinedInfiniteQuery<DataOf<R>, ErrorOf<R>, Selected, Key, Param, true>;
}

/** Older versions of TanStack Query give a mutation no second argument. */
type MutationContext = [...Parameters<MutationFunction>, undefined][1];

/** A mutation from a function that returns a Result. */
export type DefineMutation = <R extends AnyResult, Input = void, Context = unknown>(
  options: {
    mutationFn: (input: Input, context: MutationContext) => R | PromiseLike<R>;
  } & MutationOptions<UnwrapOk<R>, ErrorOf<R>, Input, Context>,
) => DefinedMutation<UnwrapOk<R>, ErrorOf<R>, Input, Context>;

export type QueryFactories = {
  defineQuery: DefineQuery;
  defineInfiniteQuery: DefineInfiniteQuery;
  /**
   * A mutation from a function that returns a Result.
   *
   * @example
   * ```ts
   * import { createQueryFactories } from "@mishap/react/query";
   * import { QueryClient, useMutation } from "@tanstack/react-query";
   * import { findUser } from "./users.ts";
   *
   * const { defineMutation } = createQueryFactories(new QueryClient());
   * const lookUp = defineMutation({ mutationFn: (id: string) => findUser(id) });
   *
   * export const useLookUp = () => useMutation(lookUp.options); // in a component
   * const { data, error } = await lookUp.execute("7"); // anywhere else
   * ```
   */
  defineMutation: DefineMutation;
};
