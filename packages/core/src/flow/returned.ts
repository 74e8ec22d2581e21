// A callback of `gen`, `throwing` or `mapErr` may return a Result or plain data. This file tells which it is.
import { isError } from "../errors/guards.ts";
import { holdsData, isExactErr } from "../result/failure.ts";
import { type Err, isResult, type UnwrapOk } from "../result/result.ts";
import { isVerbatim } from "../result/verbatim.ts";
import type { AnyResult } from "./awaitable.ts";

/** A Result's own keys, those that `fromGraphqlResponse` adds, and the one that a Next.js action adds. */
const RESULT_KEYS = ["data", "error", "partialData", "errors", "values"] as const;

/** `isReturnedResult`, for the compiler: a Result's data, or any other value as it is. */
export type ReturnedData<Value> = Value extends AnyResult
  ? NonNullable<unknown> extends Omit<Value, (typeof RESULT_KEYS)[number]>
    ? UnwrapOk<Value>
    : Value
  : Value;

/** A Result with fewer keys than two, as JSON leaves of `Ok()`, or with more, all of them Mishap's own. */
function isReshapedResult(value: unknown): value is AnyResult {
  if (!isResult(value) || isVerbatim(value)) return false;
  const keys = Object.keys(value);
  if (value.error === null) return keys.length === 1 && keys[0] === "error";
  return isError(value.error) && keys.every((key) => RESULT_KEYS.some((known) => known === key));
}

/** Whether a callback returned a Result. A row cannot pass, since it has other columns, such as an `id`. */
export function isReturnedResult(value: unknown): value is AnyResult {
  return holdsData(value) || isExactErr(value) || isReshapedResult(value);
}

/** `isReturnedResult`, for an `Err` only. */
export function isReturnedErr(value: unknown): value is Err<unknown> {
  return isReturnedResult(value) && value.error !== null;
}
