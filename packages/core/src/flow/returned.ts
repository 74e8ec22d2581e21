// A callback of `gen`, `throwing` or `mapErr` may return a Result or plain data. This file tells which it is.
import { isError } from "../errors/guards.ts";
import { holdsData, isExactErr } from "../result/failure.ts";
import { type Err, isResult } from "../result/result.ts";
import type { AnyResult } from "./awaitable.ts";

/** The keys that Mishap itself puts on an `Err`. */
const ERR_KEYS = {
  Err: ["data", "error"],
  fromGraphqlResponse: ["partialData", "errors"],
  "a Next.js action": ["values"],
};

function isExtendedErr(value: unknown): boolean {
  if (!isResult(value) || !isError(value.error)) return false;
  const keys = Object.keys(value);
  const known = Object.values(ERR_KEYS).flat();
  return keys.length > 2 && keys.every((key) => known.includes(key));
}

/** Whether a callback returned an `Err`. A row cannot pass, since it has other columns, such as an `id`. */
export function isReturnedErr(value: unknown): value is Err<unknown> {
  return isExactErr(value) || isExtendedErr(value);
}

/** Whether a callback returned a Result. `Ok()` that came through JSON has only its `error`. */
export function isReturnedResult(value: unknown): value is AnyResult {
  return isReturnedErr(value) || holdsData(value) || (isResult(value) && Object.keys(value).length === 1);
}
