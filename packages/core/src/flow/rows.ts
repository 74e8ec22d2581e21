// A transaction's callback and a clean-up may return a Result, or a plain row that has `data` and `error` columns.
import { isError, isNativeError } from "../errors/guards.ts";
import { isExactErr } from "../result/failure.ts";
import { type Err, isResult } from "../result/result.ts";
import { isVerbatim } from "../result/verbatim.ts";

/** An `Err`'s own keys, those that `fromGraphqlResponse` adds, and the one that a Next.js action adds. */
const ERR_KEYS = ["data", "error", "partialData", "errors", "values"];

/** A row cannot pass: it has other columns, such as an `id`, and no column holds an `Error` instance. */
export function isErrNotRow(value: unknown): value is Err<unknown> {
  if (isExactErr(value)) return true;
  if (!isResult(value) || !isError(value.error) || isVerbatim(value)) return false;
  return isNativeError(value.error) || Object.keys(value).every((key) => ERR_KEYS.includes(key));
}
