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
  QueryFactories,
} from "./types.ts";
