export { createQueryFactories } from "./factories.ts";
export { retryTransient } from "./retry.ts";
export type {
  Cached,
  DefinedInfiniteQuery,
  DefinedInfiniteQueryOptions,
  DefinedMutation,
  DefinedMutationOptions,
  DefinedQuery,
  DefinedQueryOptions,
  DefineInfiniteQuery,
  DefineMutation,
  DefineQuery,
  QueryFactories,
} from "./types.ts";
