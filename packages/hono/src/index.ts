export type { AdapterOptions, Report } from "@mishap/core/adapter";
export type { HonoAdapter } from "./adapter.ts";
export { createHonoAdapter } from "./adapter.ts";
export { guardStream } from "./guard-stream.ts";
export { validatorHook } from "./validator-hook.ts";
