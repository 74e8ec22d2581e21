import { isExactErr } from "../../result/failure.ts";
import { isResult, type Result } from "../../result/result.ts";

/** The advice for a guard that returned an `Ok` where it may have meant to refuse. */
function findMistake(data: unknown): string | undefined {
  if (data === false)
    return "A guard gave Ok(false). To refuse, return an error: allowed ? Ok() : AuthError.Forbidden()";
  if (data instanceof Promise)
    return "A guard gave an Ok of a promise. Await it, and return Ok() or an error";
  if (isExactErr(data)) return "A guard gave an Ok of an Err. Return that Err itself";
}

/**
 * What a guard returned, as a Result. Anything that is not a plain yes or no throws,
 * so that `false`, `Ok(false)` or a forgotten `return` or `await` lets nobody in.
 */
export function readGuard(returned: unknown): Result<unknown, NonNullable<unknown>> {
  if (!isResult(returned))
    throw new TypeError("A guard must return a Result: Ok() to go on, or an error to refuse");
  if (returned.error !== null) return returned;
  const { data } = returned;
  const mistake = findMistake(data);
  if (!mistake) return returned;
  // Nothing will await the promise, and an unhandled rejection would end the process.
  if (data instanceof Promise) data.catch(() => {});
  throw new TypeError(mistake);
}
