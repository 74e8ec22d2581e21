export type { AdapterOptions, Report } from "@mishap/core/adapter";
export { createHonoAdapter } from "./adapter.ts";
export { guardEvents } from "./events.ts";
export { guardStream } from "./guard-stream.ts";
export type { HonoAdapter, HonoOptions } from "./types.ts";
export { validatorHook } from "./validator-hook.ts";
