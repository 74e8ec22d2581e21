import { type Unexpected, unexpected } from "../errors/tagged.ts";
import type { Mistake } from "../type-tools.ts";
import { type Err, Ok, type Result, type UnwrapErr, type UnwrapOk } from "./result.ts";

/** What `try` gave, or what `catch` made of a throw. With no error left, it is a plain `Ok`. */
type Tried<T, Caught> = [UnwrapErr<Caught>] extends [never]
  ? Ok<T | UnwrapOk<Caught>>
  : Result<T | UnwrapOk<Caught>, UnwrapErr<Caught>>;

/**
 * Infers `Promised` only from a `try` that is known to return a promise, so that generic code still compiles.
 * `any` is let through, because `JSON.parse` returns it.
 */
type Synchronous<T, Promised> = {
  // biome-ignore lint/suspicious/noConfusingVoidType: this spells `unknown` without absorbing the promise
  try: () => PromiseLike<Promised> | NonNullable<unknown> | null | undefined | void;
} & ([Promised] extends [never]
  ? unknown
  : 0 extends 1 & T
    ? unknown
    : Mistake<"Use tryAsync: this try returns a promise">);

type Attempt = { try: () => unknown; catch?: ((cause: unknown) => unknown) | undefined };

function toUnexpected(cause: unknown): Err<Unexpected> {
  return { data: null, error: unexpected(cause) };
}

/**
 * Runs code that may throw. Without `catch` the error is `Unexpected`.
 *
 * @example
 * ```ts
 * import { trySync } from "@mishap/core";
 * import { UserError } from "./errors.ts";
 *
 * const { data, error } = trySync({
 *   try: (): unknown => JSON.parse("{"),
 *   catch: (cause) => UserError.LoadFailed({ cause }),
 * });
 * ```
 */
export function trySync<T, Caught extends Result<unknown, unknown> = Err<Unexpected>, Promised = never>(
  attempt: { try: () => T; catch?: ((cause: unknown) => Caught) | undefined } & Synchronous<T, Promised>,
): Tried<T, Caught>;
export function trySync({ try: work, catch: recover }: Attempt): unknown {
  try {
    return { data: work(), error: null };
  } catch (cause) {
    return (recover ?? toUnexpected)(cause);
  }
}

/**
 * Runs code that may reject, or throw before it returns its promise. Without `catch` the error is `Unexpected`.
 *
 * @example
 * ```ts
 * import { tryAsync } from "@mishap/core";
 * import { UserError } from "./errors.ts";
 *
 * const { data, error } = await tryAsync({
 *   try: () => fetch("https://users.example/1"),
 *   catch: (cause) => UserError.LoadFailed({ cause }),
 * });
 * ```
 */
export function tryAsync<T, Caught extends Result<unknown, unknown> = Err<Unexpected>>(attempt: {
  try: () => T;
  catch?: ((cause: unknown) => Caught | PromiseLike<Caught>) | undefined;
}): Promise<Tried<Awaited<T>, Caught>>;
export function tryAsync({ try: work, catch: recover = toUnexpected }: Attempt): Promise<unknown> {
  // `then` is faster than an async function here, and needs no closure.
  try {
    return Promise.resolve(work()).then(Ok, recover);
  } catch (cause) {
    return Promise.reject(cause).catch(recover);
  }
}
