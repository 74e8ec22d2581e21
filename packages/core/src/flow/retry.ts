import { read } from "../read.ts";
import type { Result } from "../result/result.ts";
import type { AnyResult, DataOf, ErrorOf, Input } from "./awaitable.ts";
import type { FlowAborted } from "./errors.ts";
import { race } from "./race.ts";

export type RetryOptions<E = unknown> = {
  /** How many tries in all. 3 unless given. */
  readonly attempts?: number | undefined;
  /** Milliseconds before the second try, 100 unless given. A function gives each delay, with no factor or jitter. */
  readonly delay?: number | ((error: E, attempt: number) => number) | undefined;
  /** What each delay is multiplied by for the next. 2 unless given. */
  readonly factor?: number | undefined;
  /** The longest delay. 30,000 unless given. An error whose `retryAfter` is longer is not tried again. */
  readonly maxDelay?: number | undefined;
  /** Waits a random half to all of each delay, so that clients do not return together. On unless `false`. */
  readonly jitter?: boolean | undefined;
  /** Which errors are worth another try; all unless given. `catalog.isRetryable` fits. */
  readonly when?: ((error: E) => boolean) | undefined;
  /** Stops the current try or delay, and gives `Flow.Aborted`. */
  readonly signal?: AbortSignal | undefined;
};

type Work<R> = (context: { readonly attempt: number; readonly signal: AbortSignal | undefined }) => R;

/**
 * Tries again while the work returns an `Err`, and gives the last Result. A throw is a bug, and is not retried.
 * If an error has `retryAfter`, in seconds, the delay is at least that long.
 *
 * @example
 * ```ts
 * import { retry } from "@mishap/core/flow";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const result = await retry(() => findUser("1"), { attempts: 4, when: catalog.isRetryable });
 * ```
 */
export function retry<R extends Input>(
  work: Work<R>,
  options?: RetryOptions<ErrorOf<R>> & { readonly signal?: undefined },
): Promise<Result<DataOf<R>, ErrorOf<R>>>;
export function retry<R extends Input>(
  work: Work<R>,
  options: RetryOptions<ErrorOf<R>>,
): Promise<Result<DataOf<R>, ErrorOf<R> | FlowAborted>>;
export async function retry(work: Work<Input>, options: RetryOptions<never> = {}): Promise<unknown> {
  const { attempts = 3, delay = 100, factor = 2, maxDelay = 30_000, jitter = true, when, signal } = options;
  if (!(attempts >= 1)) throw new RangeError(`retry: attempts must be 1 or more, not ${attempts}`);
  if (!((typeof delay === "function" || delay >= 0) && factor >= 0 && maxDelay >= 0))
    throw new RangeError("retry: delay, factor and maxDelay must be 0 or more");

  function delayAfter(error: never, attempt: number): number {
    if (typeof delay === "number")
      return (
        Math.min(delay && delay * factor ** (attempt - 1), maxDelay) * (jitter ? 0.5 + Math.random() / 2 : 1)
      );
    const ms = delay(error, attempt);
    if (!(ms >= 0)) throw new RangeError(`retry: delay must give 0 or more, not ${ms}`);
    return Math.min(ms, maxDelay);
  }

  for (let attempt = 1; ; attempt++) {
    const result = (await race({ work: () => work({ attempt, signal }), signal })) as AnyResult;
    // Plain data would look like a failure, and work that succeeded would be done again.
    if (result?.error === undefined)
      throw new TypeError("retry: the work must give a Result, such as Ok(data)");
    if (result.error === null || attempt + 1 > attempts) return result;
    if (!signal?.aborted && when && !when(result.error as never)) return result;
    const seconds = read(result.error, "retryAfter");
    const minDelay = typeof seconds === "number" && seconds > 0 ? seconds * 1000 : 0;
    if (minDelay > maxDelay) return result;
    const aborted = await race({
      ms: Math.max(minDelay, delayAfter(result.error as never, attempt)),
      signal,
    });
    if (aborted) return aborted;
  }
}
