import type { Ok, Result, WithoutErrs } from "./result.ts";

/**
 * Splits Results into the successes and the failures, each still a Result and in its order.
 *
 * @example
 * ```ts
 * import { partitionResults } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const { oks, errs } = partitionResults(await Promise.all(["1", "7"].map(findUser)));
 * ```
 */
export function partitionResults<R extends Result<unknown, unknown>>(
  results: Iterable<R>,
): { oks: Extract<WithoutErrs<R>, Ok<unknown>>[]; errs: Exclude<R, Ok<unknown>>[] } {
  const oks: R[] = [];
  const errs: R[] = [];
  for (const result of results) (result.error === null ? oks : errs).push(result);
  return { oks, errs } as ReturnType<typeof partitionResults<R>>;
}
