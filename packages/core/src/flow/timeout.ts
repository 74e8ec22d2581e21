import type { Result } from "../result/result.ts";
import type { DataOf, ErrorOf, Input } from "./awaitable.ts";
import { type FlowAborted, FlowError, type FlowTimedOut } from "./errors.ts";
import { race } from "./race.ts";

/**
 * Gives `Flow.TimedOut` after `ms`, and aborts the signal that `work` was given.
 *
 * @example
 * ```ts
 * import { fetchResult } from "@mishap/core/client";
 * import { withTimeout } from "@mishap/core/flow";
 *
 * const result = await withTimeout((signal) => fetchResult("/users/1", { signal }), 2000);
 * ```
 */
export function withTimeout<R extends Input>(
  work: (signal: AbortSignal) => R,
  ms: number,
): Promise<Result<DataOf<R>, ErrorOf<R> | FlowTimedOut>>;
export function withTimeout<R extends Input>(
  work: (signal: AbortSignal) => R,
  ms: number,
  options: { readonly signal?: AbortSignal | undefined },
): Promise<Result<DataOf<R>, ErrorOf<R> | FlowTimedOut | FlowAborted>>;
export async function withTimeout(
  work: (signal: AbortSignal) => Input,
  ms: number,
  { signal }: { readonly signal?: AbortSignal | undefined } = {},
): Promise<unknown> {
  if (!(ms >= 0)) throw new RangeError(`withTimeout: ms must be 0 or more, not ${ms}`);
  const controller = new AbortController();
  const timedOut = FlowError.TimedOut({ ms });
  const result = await race({ work: () => work(controller.signal), ms, onTimeout: () => timedOut, signal });
  if (result === timedOut) controller.abort(new DOMException(timedOut.error.message, "TimeoutError"));
  else if (signal?.aborted) controller.abort(signal.reason);
  return result;
}
