import { errorInside } from "../result/failure.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import type { Thenable } from "../type-tools.ts";
import { type AnyResult, after, type DataOf, type ErrorOf, type Input, type IsAsync } from "./awaitable.ts";

/** `Out`, in a promise if the Result is one. An async callback makes it one too, but only if it is called. */
type MaybeAsync<R, Returned, Out> =
  R extends PromiseLike<unknown> ? Promise<Out> : IsAsync<Returned> extends true ? Out | Promise<Out> : Out;

/** A callback. `To` is inferred as its awaited value, and `Then` as its promise's `then` if it is known to be async. */
type Step<From, To, Then> = ((value: From) => To | PromiseLike<To>) &
  ((value: From) => NoInfer<To> | Thenable<Then>);

/** A promise if a `Then` was inferred, and `unknown` otherwise: the `Returned` to give to `MaybeAsync`. */
type PromiseIf<Then> = 0 extends 1 & Then ? unknown : [Then] extends [never] ? unknown : Promise<unknown>;

// Of each pair of overloads, the first serves generic code and the second a callback of several return types.

type Callback = (value: never) => unknown;

function ifOk(input: Input, next: (data: never, result: AnyResult) => unknown): unknown {
  return after(input, (result) => (result.error === null ? next(result.data as never, result) : result));
}

function ifErr(input: Input, next: (error: never, result: AnyResult) => unknown): unknown {
  return after(input, (result) => (result.error === null ? result : next(result.error as never, result)));
}

/**
 * Changes the data of a success. Given a plain Result, an async `change` gives a promise only if it is called.
 *
 * @example
 * ```ts
 * import { map } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const { data: name } = await map(findUser("1"), (user) => user.name);
 * ```
 */
export function map<R extends Input, To, Then = never>(
  result: R,
  change: Step<DataOf<R>, To, Then>,
): MaybeAsync<R, PromiseIf<Then>, Result<To, ErrorOf<R>>>;
export function map<R extends Input, To>(
  result: R,
  change: (data: DataOf<R>) => To,
): MaybeAsync<R, To, Result<Awaited<To>, ErrorOf<R>>>;
export function map(result: Input, change: Callback): unknown {
  return ifOk(result, (data) => after(change(data), Ok));
}

/**
 * Changes the error of a failure. `change` returns the new error, or a factory's `Err` of it.
 *
 * @example
 * ```ts
 * import { mapErr } from "@mishap/core/flow";
 * import { HttpError } from "@mishap/core/presets";
 * import { findUser } from "./users.ts";
 *
 * const result = await mapErr(findUser("1"), (cause) => HttpError.Forbidden({ cause }));
 * ```
 */
export function mapErr<R extends Input, To extends NonNullable<unknown>, Then = never>(
  result: R,
  change: Step<ErrorOf<R>, To | Err<To>, Then>,
): MaybeAsync<R, PromiseIf<Then>, Result<DataOf<R>, To>>;
export function mapErr<R extends Input, To extends NonNullable<unknown>>(
  result: R,
  change: (error: ErrorOf<R>) => To,
): MaybeAsync<R, To, Result<DataOf<R>, ErrorInside<Awaited<To>>>>;
export function mapErr(result: Input, change: Callback): unknown {
  return ifErr(result, (error) => after(change(error), (changed) => Err(errorInside(changed) as Error)));
}

type ErrorInside<To> = To extends Err<infer E> ? E : To;

/**
 * Goes on from a success with a step that may fail.
 *
 * @example
 * ```ts
 * import { andThen } from "@mishap/core/flow";
 * import { validate } from "@mishap/core/validation";
 * import { z } from "zod";
 * import { findUser } from "./users.ts";
 *
 * const result = await andThen(validate(z.string(), "1"), findUser);
 * ```
 */
export function andThen<R extends Input, Next extends Input>(
  result: R,
  step: (data: DataOf<R>) => Next,
): MaybeAsync<R, Next, Result<DataOf<Next>, ErrorOf<R> | ErrorOf<Next>>>;
export function andThen(result: Input, step: Callback): unknown {
  return ifOk(result, (data) => step(data));
}

/**
 * Goes on from a failure with a step that may recover.
 *
 * @example
 * ```ts
 * import { Err, Ok } from "@mishap/core";
 * import { orElse } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const result = await orElse(findUser("7"), (error) =>
 *   error.name === "User.NotFound" ? Ok({ id: "0", name: "Guest" }) : Err(error),
 * );
 * ```
 */
export function orElse<R extends Input, Next extends Input>(
  result: R,
  step: (error: ErrorOf<R>) => Next,
): MaybeAsync<R, Next, Result<DataOf<R> | DataOf<Next>, ErrorOf<Next>>>;
export function orElse(result: Input, step: Callback): unknown {
  return ifErr(result, (error) => step(error));
}

/**
 * Runs a side effect on a success, and gives the same Result.
 *
 * @example
 * ```ts
 * import { tap } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const result = await tap(findUser("1"), (user) => console.log(user.name));
 * ```
 */
export function tap<R extends Input, Then = never>(
  result: R,
  effect: (data: DataOf<R>) => Thenable<Then>,
): MaybeAsync<R, PromiseIf<Then>, Result<DataOf<R>, ErrorOf<R>>>;
export function tap(result: Input, effect: Callback): unknown {
  return ifOk(result, (data, same) => after(effect(data), () => same));
}

/**
 * Runs a side effect on a failure, and gives the same Result.
 *
 * @example
 * ```ts
 * import { tapErr } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const result = await tapErr(findUser("7"), console.warn);
 * ```
 */
export function tapErr<R extends Input, Then = never>(
  result: R,
  effect: (error: ErrorOf<R>) => Thenable<Then>,
): MaybeAsync<R, PromiseIf<Then>, Result<DataOf<R>, ErrorOf<R>>>;
export function tapErr(result: Input, effect: Callback): unknown {
  return ifErr(result, (error, same) => after(effect(error), () => same));
}
