import { isTaggedError } from "../errors/guards.ts";
import { extractErrorMessage } from "../errors/message.ts";
import { isResult, type Result, type UnwrapErr, type UnwrapOk } from "../result/result.ts";

type NameOf<E> = E extends { name: infer Name extends string } ? Name : never;
type WithName<E, Name> = E extends { name: infer Own } ? (Name extends Own ? E : never) : never;

function refuse(wanted: string, actual: unknown): never {
  if (!isResult(actual)) {
    const hint = actual instanceof Promise ? "a promise: await it first" : "a value that is no Result";
    throw new Error(`Expected ${wanted}, but got ${hint}`, { cause: actual });
  }
  const { data, error } = actual;
  const name = isTaggedError(error) ? `${error.name}: ` : "";
  const got =
    error === null ? `Ok(${extractErrorMessage(data)})` : `Err(${name}${extractErrorMessage(error)})`;
  throw new Error(`Expected ${wanted}, but got ${got}`, { cause: error ?? data });
}

/**
 * Returns the data of a success, and fails the test otherwise. Works with any test runner.
 *
 * @example
 * ```ts
 * import { expectOk } from "@mishap/core/testing";
 * import { findUser } from "./users.ts";
 *
 * const user = expectOk(await findUser("1"));
 * ```
 */
export function expectOk<R extends Result<unknown, unknown>>(result: R): UnwrapOk<R> {
  if (!isResult(result) || result.error !== null) refuse("Ok", result);
  return result.data as UnwrapOk<R>;
}

/**
 * Returns the error of a failure, narrowed to `name` if one is given, and fails the test otherwise.
 *
 * @example
 * ```ts
 * import { expectErr } from "@mishap/core/testing";
 * import { findUser } from "./users.ts";
 *
 * const { id } = expectErr(await findUser("7"), "User.NotFound");
 * ```
 */
export function expectErr<R extends Result<unknown, unknown>>(result: R): UnwrapErr<R>;
export function expectErr<R extends Result<unknown, unknown>, Name extends NameOf<UnwrapErr<R>>>(
  result: R,
  name: Name,
): WithName<UnwrapErr<R>, Name>;
export function expectErr(result: unknown, name?: string): unknown {
  const error = isResult(result) ? result.error : null;
  if (error === null || (name !== undefined && (error as Error).name !== name)) {
    refuse(name === undefined ? "Err" : `Err(${name})`, result);
  }
  return error;
}
