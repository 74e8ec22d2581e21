// Whether a value is a failure, and what is inside it. Every package asks here.
import { isError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { type Err, isResult, type Ok } from "./result.ts";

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

/**
 * Whether a value is an `Err` even where nobody asked for a Result, such as inside a success.
 * It must have exactly the keys `data` and `error`, so that a row with an `error` column stays data.
 */
export function holdsError(value: unknown): value is Err<TaggedError> {
  try {
    const candidate = value as Err<unknown> | null | undefined;
    return candidate?.data === null && isError(candidate.error) && Object.keys(candidate).length === 2;
  } catch {
    return false;
  }
}

/** `holdsError`, for an `Ok`. */
export function holdsData(value: unknown): value is Ok<unknown> {
  const candidate = value as Ok<unknown> | null | undefined;
  return candidate?.error === null && "data" in candidate && Object.keys(candidate).length === 2;
}
