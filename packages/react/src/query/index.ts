export type { DefinedMutation, DefinedQuery, QueryFactories } from "./factories.ts";
export { createQueryFactories } from "./factories.ts";
export { retryTransient } from "./retry.ts";
