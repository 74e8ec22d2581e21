// Whether a value is a failure, and what is inside it. Every package asks here.
// Ordinary data can look like a Result. So where none is expected, such as inside a success, a value counts as one only
// if it has exactly the keys `data` and `error`. That excludes a row with more columns. `verbatim` opts out.
import { isError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { type Err, isResult, type Ok } from "./result.ts";
import { isVerbatim } from "./verbatim.ts";

/** The error of an `Err`; any other value as it is. */
export function errorInside(value: unknown): unknown {
  try {
    return (isResult(value) ? value.error : null) ?? value;
  } catch {
    return value;
  }
}

/** Whether a value is an error, tagged or native, or an `Err` of anything. */
export function isFailure(value: unknown): boolean {
  return isError(value) || errorInside(value) !== value;
}

function hasOnlyResultKeys(value: object): boolean {
  const keys = Object.keys(value);
  return keys.length === 2 && keys.includes("data") && keys.includes("error") && !isVerbatim(value);
}

/** Whether a value is an `Err` of anything, where it might also be a row. */
export function isExactErr(value: unknown): value is Err<NonNullable<unknown>> {
  try {
    const candidate = value as Err<unknown> | null | undefined;
    return candidate?.data === null && candidate.error != null && hasOnlyResultKeys(candidate);
  } catch {
    return false;
  }
}

/**
 * Whether a value is an `Err` even where nobody asked for a Result, such as inside a success.
 * It has exactly the keys `data` and `error`, and its error has a `name` and a `message`.
 */
export function holdsError(value: unknown): value is Err<TaggedError> {
  try {
    return isExactErr(value) && isError(value.error);
  } catch {
    return false;
  }
}

/** `holdsError`, for an `Ok`. */
export function holdsData(value: unknown): value is Ok<unknown> {
  try {
    const candidate = value as Ok<unknown> | null | undefined;
    return candidate?.error === null && hasOnlyResultKeys(candidate);
  } catch {
    return false;
  }
}
