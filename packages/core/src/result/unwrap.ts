import { toError } from "./bridge.ts";
import { isResult, type Result, type UnwrapOk } from "./result.ts";

/**
 * A Result whose data is known to exclude `null`. Given another library's Result, such as wellcrafted's,
 * `Result<T, unknown>` would take the `null` of its `Err` for a part of `T`. Generic code goes on to that overload.
 */
type WithData<R> = R & NoInfer<null extends UnwrapOk<R> ? never : unknown>;

/**
 * The data of a success. A failure is thrown, as `toError(error)`.
 *
 * @example
 * ```ts
 * import { unwrap } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const user = unwrap(await findUser("1")); // for code that expects a throw, such as a queue's worker
 * ```
 */
export function unwrap<R extends Result<unknown, unknown>>(result: WithData<R>): UnwrapOk<R>;
export function unwrap<T = never>(result: Result<T, unknown>): T;
export function unwrap<R extends Result<unknown, unknown>>(result: R): UnwrapOk<R>;
export function unwrap(result: Result<unknown, unknown>): unknown {
  if (result.error !== null) throw toError(result.error);
  return result.data;
}

/**
 * The data of a success, or `fallback`.
 *
 * @example
 * ```ts
 * import { unwrapOr } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const user = unwrapOr(await findUser("7"), null);
 * ```
 */
export function unwrapOr<R extends Result<unknown, unknown>, Fallback>(
  result: WithData<R>,
  fallback: Fallback,
): UnwrapOk<R> | Fallback;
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

/**
 * Unwraps a Result, and returns any other value as it is.
 *
 * @example
 * ```ts
 * import { Ok, resolve } from "@mishap/core";
 *
 * resolve(Ok(1)); // 1
 * resolve(1); // 1
 * ```
 */
export function resolve<Value>(value: Value): Resolved<Value> {
  return (isResult(value) ? unwrap(value) : value) as Resolved<Value>;
}
