export type { AdapterOptions, Report } from "@mishap/core/adapter";
export type { ExpressAdapter } from "./adapter.ts";
export { createExpressAdapter } from "./adapter.ts";
