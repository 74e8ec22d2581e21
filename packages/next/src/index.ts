export { createNextAdapter } from "./adapter.ts";
export type { Action, ActionResult, NextAdapter, NextContext, NextOptions } from "./types.ts";
