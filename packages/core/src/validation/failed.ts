import { type Issue, VALIDATION_FAILED, type ValidationFailed } from "../errors/built-ins.ts";
import { readIssues } from "./issues.ts";
import type { ValidatorIssue } from "./validators.ts";

const MAX_ISSUES = 100;

export function toValidationFailed(issues: Issue[]): ValidationFailed {
  const omitted = issues.splice(MAX_ISSUES).length;
  return {
    name: VALIDATION_FAILED,
    message: "The input is not valid",
    issues,
    ...(omitted > 0 && { omitted }),
  };
}

/**
 * Makes `Validation.Failed` of issues: your own, a Standard Schema's, Ajv's `errors`, class-validator's list,
 * Joi's `details` or yup's `[error]`.
 *
 * @example
 * ```ts
 * import { Err } from "@mishap/core";
 * import { fromIssues } from "@mishap/core/validation";
 *
 * const taken = Err(fromIssues([{ path: ["email"], message: "This address is taken" }]));
 * ```
 */
export function fromIssues(found: readonly ValidatorIssue[]): ValidationFailed {
  return toValidationFailed(readIssues(found));
}

/**
 * `Validation.Failed` for an error of zod 3 or 4, and `undefined` for anything else.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { fromZodError } from "@mishap/core/validation";
 *
 * // A thrown ZodError is now a 400.
 * const catalog = defineCatalog({ errors: [], rules: {}, convert: [fromZodError] });
 * ```
 */
export function fromZodError(thrown: unknown): ValidationFailed | undefined {
  try {
    const { name, issues } = thrown as { name?: unknown; issues?: unknown };
    if ((name === "ZodError" || name === "$ZodError") && Array.isArray(issues)) return fromIssues(issues);
  } catch {}
}
