export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createNestAdapter } from "./adapter.ts";
export { RollbackOnErr } from "./rollback.ts";
export type { NestAdapter, NestContext, NestOptions } from "./types.ts";
