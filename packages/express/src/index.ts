export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createExpressAdapter } from "./adapter.ts";
export type { ExpressAdapter, ExpressContext, ExpressOptions } from "./types.ts";
