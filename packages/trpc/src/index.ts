export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createTrpcAdapter } from "./adapter.ts";
export type { ErrorShape, Guarded, Shape } from "./shape-types.ts";
export type { TrpcAdapter, TrpcOptions } from "./types.ts";
