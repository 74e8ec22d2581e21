import type { ErrorSet, InferErrors } from "../sets/define.ts";
import type { MissingRules, Rules, StrayRules } from "./catalog-types.ts";
import { compileRules } from "./rules.ts";

/**
 * The rules of one set, for a feature to keep beside its errors. They are checked as in `defineCatalog`.
 *
 * @example
 * ```ts
 * import { defineRules } from "@mishap/core/catalog";
 * import { UserError } from "./errors.ts";
 *
 * export const userRules = defineRules(UserError, { "User.NotFound": 404, "User.LoadFailed": "internal" });
 * ```
 */
export function defineRules<Set extends ErrorSet, const R extends Rules<InferErrors<Set>>>(
  errors: Set,
  rules: MissingRules<InferErrors<Set>, R> & R & NoInfer<StrayRules<InferErrors<Set>, R>>,
): R;
export function defineRules(errors: ErrorSet, rules: Record<string, unknown>): unknown {
  compileRules([errors], rules, "defineRules");
  return rules;
}
