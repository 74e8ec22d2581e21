export type { AdapterOptions, Report } from "@mishap/core/adapter";
export type { TrpcAdapter } from "./adapter.ts";
export { createTrpcAdapter } from "./adapter.ts";
export type { ErrorShape } from "./procedure-types.ts";
