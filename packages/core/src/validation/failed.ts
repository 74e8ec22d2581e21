import { VALIDATION_FAILED, type ValidationFailed } from "../errors/built-ins.ts";
import type { SchemaIssue } from "../standard-schema.ts";
import { readIssues } from "./vendor-issues.ts";

const MAX_ISSUES = 100;

/** Makes `Validation.Failed` of a Standard Schema's issues. */
export function fromIssues(found: readonly SchemaIssue[]): ValidationFailed {
  const issues = readIssues(found);
  const omitted = issues.splice(MAX_ISSUES).length;
  return {
    name: VALIDATION_FAILED,
    message: "The input is not valid",
    issues,
    ...(omitted > 0 && { omitted }),
  };
}

/**
 * `Validation.Failed` for an error of zod 3 or 4, and `undefined` for anything else.
 *
 * @example
 * defineCatalog({ errors, rules, convert: [fromZodError] }); // a thrown ZodError is now a 400
 */
export function fromZodError(thrown: unknown): ValidationFailed | undefined {
  try {
    const { name, issues } = thrown as { name?: unknown; issues?: unknown };
    if ((name === "ZodError" || name === "$ZodError") && Array.isArray(issues)) return fromIssues(issues);
  } catch {}
}
