import { isResult, type Result } from "../../result/result.ts";

/** What a guard returned, as a Result. Anything else throws, so that a `false` or a forgotten `return` lets nobody in. */
export function readGuard(returned: unknown): Result<unknown, NonNullable<unknown>> {
  if (isResult(returned)) return returned;
  throw new TypeError("A guard must return a Result: Ok() to go on, or an error to refuse");
}
