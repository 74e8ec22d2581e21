export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createGraphqlAdapter } from "./adapter.ts";
export { toGraphqlTypes } from "./sdl.ts";
export type { GraphqlAdapter, GraphqlOptions } from "./types.ts";
