export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createFastifyAdapter } from "./adapter.ts";
export type { FastifyAdapter, FastifyContext, FastifyOptions } from "./types.ts";
