export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createFetchAdapter } from "./adapter.ts";
export type { FetchAdapter, FetchContext, FetchOptions } from "./types.ts";
