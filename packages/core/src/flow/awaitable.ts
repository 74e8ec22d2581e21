import type { Result, UnwrapErr, UnwrapOk } from "../result/result.ts";
import { isThenable } from "../thenable.ts";

export type AnyResult = Result<unknown, unknown>;

/** A Result, or a promise of one. */
export type Input = AnyResult | PromiseLike<AnyResult>;

export type DataOf<R> = UnwrapOk<Awaited<R>>;
export type ErrorOf<R> = UnwrapErr<Awaited<R>>;

/** Whether any member of a union is a promise. */
export type IsAsync<T> = 0 extends 1 & T
  ? false
  : [Extract<T, PromiseLike<unknown>>] extends [never]
    ? false
    : true;

/** Calls `next` at once for a plain value, and when it is ready for a promise. */
export function after<Value>(value: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value);
}

/** `work().then(onValue, onThrow)`, but synchronous if `work` is. */
export function settle(
  work: () => unknown,
  onValue: (value: unknown) => unknown,
  onThrow: (thrown: unknown) => unknown,
): unknown {
  let value: unknown;
  try {
    value = work();
  } catch (thrown) {
    return onThrow(thrown);
  }
  return isThenable(value) ? Promise.resolve(value).then(onValue, onThrow) : onValue(value);
}
