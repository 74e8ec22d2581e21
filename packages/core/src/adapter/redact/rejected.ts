import { read } from "../../read.ts";

const MAX_ISSUES = 100;
const MAX_WRAPPERS = 5;

/** Hiding a shorter value would spoil the ordinary words that contain it. */
const MIN_LENGTH = 4;

/**
 * The texts that Joi, Mongoose or yup refused, in an error or in one that it wraps. A message that the app wrote for
 * those libraries can quote them anywhere.
 */
export function rejectedValues(error: unknown, wrappers = 0): string[] {
  if (!error || wrappers > MAX_WRAPPERS) return [];
  const name = read(error, "name");
  if (name !== "ValidationError" && name !== "ValidatorError")
    return rejectedValues(read(error, "cause"), wrappers + 1);
  const issues = Object(read(error, "details") ?? read(error, "inner") ?? read(error, "errors"));
  const keys = Object.keys(issues).slice(0, MAX_ISSUES);
  return [error, ...keys.map((key) => read(issues, key))]
    .map((issue) => read(read(issue, "context") ?? read(issue, "params") ?? issue, "value"))
    .filter((value): value is string => typeof value === "string" && value.length >= MIN_LENGTH);
}
