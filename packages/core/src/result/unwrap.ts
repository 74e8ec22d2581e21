import { toError } from "./bridge.ts";
import { isResult, type Result, type UnwrapOk } from "./result.ts";

/** The data of a success. A failure is thrown, as `toError(error)`. */
export function unwrap<T = never>(result: Result<T, unknown>): T;
export function unwrap<R extends Result<unknown, unknown>>(result: R): UnwrapOk<R>;
export function unwrap(result: Result<unknown, unknown>): unknown {
  if (result.error !== null) throw toError(result.error);
  return result.data;
}

/** The data of a success, or `fallback`. */
export function unwrapOr<T = never, Fallback = T>(
  result: Result<T, unknown>,
  fallback: Fallback,
): T | Fallback;
export function unwrapOr<R extends Result<unknown, unknown>, Fallback>(
  result: R,
  fallback: Fallback,
): UnwrapOk<R> | Fallback;
export function unwrapOr(result: Result<unknown, unknown>, fallback: unknown): unknown {
  return result.error === null ? result.data : fallback;
}

/** The data of a Result; any other type as it is. */
export type Resolved<Value> = Value extends Result<unknown, unknown> ? UnwrapOk<Value> : Value;

/** Unwraps a Result, and returns any other value as it is. */
export function resolve<Value>(value: Value): Resolved<Value> {
  return (isResult(value) ? unwrap(value) : value) as Resolved<Value>;
}
