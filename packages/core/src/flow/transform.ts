import { errorInside } from "../result/failure.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import { type AnyResult, after, type DataOf, type ErrorOf, type Input, type IsAsync } from "./awaitable.ts";

/** An async callback on a plain Result gives a promise only if it is called. `await` takes both. */
type Timed<R, Returned, Out> =
  R extends PromiseLike<unknown> ? Promise<Out> : IsAsync<Returned> extends true ? Out | Promise<Out> : Out;

type Callback = (value: never) => unknown;

function onOk(input: Input, next: (data: never, result: AnyResult) => unknown): unknown {
  return after(input, (result) => (result.error === null ? next(result.data as never, result) : result));
}

function onErr(input: Input, next: (error: never, result: AnyResult) => unknown): unknown {
  return after(input, (result) => (result.error === null ? result : next(result.error as never, result)));
}

/** Changes the data of a success. */
export function map<R extends Input, To>(
  result: R,
  change: (data: DataOf<R>) => To,
): Timed<R, To, Result<Awaited<To>, ErrorOf<R>>>;
export function map(result: Input, change: Callback): unknown {
  return onOk(result, (data) => after(change(data), Ok));
}

/** Changes the error of a failure. `change` returns the new error, or a factory's `Err` of it. */
export function mapErr<R extends Input, To extends NonNullable<unknown>>(
  result: R,
  change: (error: ErrorOf<R>) => To,
): Timed<R, To, Result<DataOf<R>, Bare<Awaited<To>>>>;
export function mapErr(result: Input, change: Callback): unknown {
  return onErr(result, (error) => after(change(error), (changed) => Err(errorInside(changed) as Error)));
}

type Bare<To> = To extends Err<infer E> ? E : To;

/** Goes on from a success with a step that may fail. */
export function andThen<R extends Input, Next extends Input>(
  result: R,
  step: (data: DataOf<R>) => Next,
): Timed<R, Next, Result<DataOf<Next>, ErrorOf<R> | ErrorOf<Next>>>;
export function andThen(result: Input, step: Callback): unknown {
  return onOk(result, (data) => step(data));
}

/** Goes on from a failure with a step that may recover. */
export function orElse<R extends Input, Next extends Input>(
  result: R,
  step: (error: ErrorOf<R>) => Next,
): Timed<R, Next, Result<DataOf<R> | DataOf<Next>, ErrorOf<Next>>>;
export function orElse(result: Input, step: Callback): unknown {
  return onErr(result, (error) => step(error));
}

/** Runs a side effect on a success, and gives the same Result. */
export function tap<R extends Input, Effect>(
  result: R,
  effect: (data: DataOf<R>) => Effect,
): Timed<R, Effect, Result<DataOf<R>, ErrorOf<R>>>;
export function tap(result: Input, effect: Callback): unknown {
  return onOk(result, (data, same) => after(effect(data), () => same));
}

/**
 * Runs a side effect on a failure, and gives the same Result.
 *
 * @example
 * const result = tapErr(await save(), log.warn);
 */
export function tapErr<R extends Input, Effect>(
  result: R,
  effect: (error: ErrorOf<R>) => Effect,
): Timed<R, Effect, Result<DataOf<R>, ErrorOf<R>>>;
export function tapErr(result: Input, effect: Callback): unknown {
  return onErr(result, (error, same) => after(effect(error), () => same));
}
