import type { ErrorSet, InferErrors } from "../sets/define.ts";
import type { Rules, StrayRules } from "./catalog-types.ts";
import { compileRules } from "./rules.ts";

/**
 * The rules of one set, for a feature to keep beside its errors. They are checked as in `defineCatalog`.
 *
 * @example
 * export const cartRules = defineRules(CartError, { "Cart.Empty": 409 });
 * defineCatalog({ errors: [CartError, UserError], rules: { ...cartRules, ...userRules } });
 */
export function defineRules<Set extends ErrorSet, const R extends Rules<InferErrors<Set>>>(
  errors: Set,
  rules: R & NoInfer<StrayRules<InferErrors<Set>, R>>,
): R;
export function defineRules(errors: ErrorSet, rules: Record<string, unknown>): unknown {
  compileRules([errors], rules, "defineRules");
  return rules;
}
