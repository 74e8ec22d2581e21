import { FlowError } from "./errors.ts";

/** `setTimeout` fires at once for anything longer. */
const MAX_DELAY = 2 ** 31 - 1;

type Race = {
  readonly work?: () => unknown;
  readonly ms?: number;
  /** What the race gives when the time is up. */
  readonly onTimeout?: () => unknown;
  readonly signal?: AbortSignal | undefined;
};

/** Gives whichever comes first: the work's outcome, the time, or `Flow.Aborted`. It leaves no timer or listener. */
export async function race({
  work,
  ms = Number.POSITIVE_INFINITY,
  onTimeout,
  signal,
}: Race): Promise<unknown> {
  const aborted = (): unknown => FlowError.Aborted({ cause: signal?.reason });
  if (signal?.aborted) return aborted();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onAbort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      onAbort = () => resolve(aborted());
      signal?.addEventListener("abort", onAbort);
      if (Number.isFinite(ms)) timer = setTimeout(() => resolve(onTimeout?.()), Math.min(ms, MAX_DELAY));
      if (work) Promise.resolve(work()).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", onAbort);
  }
}
