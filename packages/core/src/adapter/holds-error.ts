import { isNativeError, isTaggedError } from "../errors/guards.ts";
import { isResult } from "../result/result.ts";

/**
 * Whether a value is an `Err` of a tagged or native error. Code that forgot `handle` must not send one as data,
 * but its other values are its own business.
 */
export function holdsError(value: unknown): boolean {
  return isResult(value) && (isTaggedError(value.error) || isNativeError(value.error));
}
