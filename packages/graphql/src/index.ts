export type { AdapterOptions, Report } from "@mishap/core/adapter";
export type { GraphqlAdapter } from "./adapter.ts";
export { createGraphqlAdapter } from "./adapter.ts";
export { toGraphqlTypes } from "./sdl.ts";
