import { unexpected } from "../errors/tagged.ts";

/** A success. */
export type Ok<T> = { readonly data: T; readonly error: null };

/** A failure. */
export type Err<E> = { readonly data: null; readonly error: E };

/** A success or a failure. Destructure it and test `error`: `data` narrows. */
export type Result<T, E> = Ok<T> | Err<E>;

/**
 * Drops the `Err`s by inference, which works in generic code. A test on `Err<E>` would be deferred, as `E` might be `null`.
 * The `undefined` leaves something to infer when every member is an `Err`.
 */
export type WithoutErrs<R> = [R | undefined] extends [Err<unknown> | infer Rest] ? Rest : never;

type DataIn<R> = R extends Ok<infer T> ? T : never;

/** The data type of a Result. */
export type UnwrapOk<R> = R extends unknown ? DataIn<WithoutErrs<R>> : never;

/** The error type of a Result. */
export type UnwrapErr<R> = R extends Ok<unknown> ? never : R extends Err<infer E> ? E : never;

/**
 * Makes a success.
 *
 * @example
 * ```ts
 * import { Ok } from "@mishap/core";
 *
 * const half = (count: number) => Ok(count / 2); // { data: 2, error: null } for 4
 * ```
 */
export function Ok(): Ok<undefined>;
export function Ok<T>(data: T): Ok<T>;
export function Ok(data?: unknown): Ok<unknown> {
  return { data, error: null };
}

/**
 * Makes a failure. `null` and `undefined` would read as success, so at run time they become `Unexpected`.
 *
 * @example
 * ```ts
 * import { Err, Ok } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * async function findName(id: string) {
 *   const { data, error } = await findUser(id);
 *   return error ? Err(error) : Ok(data.name);
 * }
 * ```
 */
export function Err<E extends NonNullable<unknown>>(error: E): Err<E> {
  return { data: null, error: error ?? (unexpected(error) as never) };
}

// Of each pair of overloads, the first serves generic code and the second a union of many branches.

/**
 * Whether a Result is a success.
 *
 * @example
 * ```ts
 * import { isOk } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const results = await Promise.all(["1", "7"].map(findUser));
 * const names = results.flatMap((result) => (isOk(result) ? [result.data.name] : []));
 * ```
 */
export function isOk<T, E>(result: Result<T, E>): result is Ok<T>;
export function isOk<R extends Result<unknown, unknown>>(result: R): result is Extract<R, Ok<unknown>>;
export function isOk(result: Result<unknown, unknown>): boolean {
  return result.error === null;
}

/**
 * Whether a Result is a failure.
 *
 * @example
 * ```ts
 * import { isErr } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const result = await findUser("7");
 * if (isErr(result)) console.log(result.error.name);
 * ```
 */
export function isErr<T, E>(result: Result<T, E>): result is Err<E>;
export function isErr<R extends Result<unknown, unknown>>(result: R): result is Exclude<R, Ok<unknown>>;
export function isErr(result: Result<unknown, unknown>): boolean {
  return result.error !== null;
}

/**
 * Whether a value has the shape of a Result.
 *
 * @example
 * ```ts
 * import { isResult } from "@mishap/core";
 *
 * const stored: unknown = JSON.parse('{"data":1,"error":null}');
 * if (isResult(stored)) console.log(stored.error ?? stored.data);
 * ```
 */
export function isResult(value: unknown): value is Result<unknown, NonNullable<unknown>> {
  // Extra keys are allowed, for other libraries' Results. Where a value may be a row, failure.ts has stricter tests.
  try {
    if (typeof value !== "object" || value === null) return false;
    const { data, error } = value as Result<unknown, unknown>;
    // JSON drops the `data` of `Ok()`, which leaves `{ error: null }` and nothing else.
    if (error === null) return "data" in value || Object.keys(value).length === 1;
    return data === null && error !== undefined;
  } catch {
    return false;
  }
}
