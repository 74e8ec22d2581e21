export type { Action, ActionResult, CatalogResult } from "./action-types.ts";
export { createNextAdapter } from "./adapter.ts";
export type { FormValues } from "./form-values.ts";
export type { NextAdapter, NextContext, NextOptions } from "./types.ts";
