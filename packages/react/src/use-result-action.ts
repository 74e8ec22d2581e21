import { Err, type Result, type Unexpected, type UnwrapErr, type UnwrapOk } from "@mishap/core";
import { fromClientError } from "@mishap/core/client";
import { useCallback, useEffect, useRef, useState } from "react";
import { passSignal } from "./signals.ts";

export type ResultAction<Args extends unknown[], T, E> = {
  /**
   * Starts the action and gives its Result. It keeps its identity between renders.
   * It rejects only with a router's redirect or not-found signal, which is neither a success nor a failure.
   */
  readonly run: (...args: Args) => Promise<Result<T, E>>;
  /** Of the latest run; both are `null` before and during it. */
  readonly data: T | null;
  readonly error: E | null;
  readonly isPending: boolean;
};

const IDLE = { data: null, error: null, isPending: false };

/** The Result of some work, also if it throws. Only a router's signal is rethrown. */
async function attempt(work: () => unknown): Promise<Partial<Result<unknown, unknown>> | undefined> {
  try {
    const result = (await work()) as Result<unknown, unknown> | undefined;
    if (result?.error) passSignal(result);
    return result;
  } catch (thrown) {
    passSignal(thrown);
    return Err(fromClientError(thrown));
  }
}

/**
 * Runs a function that returns a Result, and keeps its outcome as state. The latest run wins.
 *
 * @example
 * ```tsx
 * import { useResultAction } from "@mishap/react";
 * import { findUser } from "./users.ts";
 *
 * export function Find({ id }: { id: string }) {
 *   const { run, data, error, isPending } = useResultAction(findUser);
 *   return (
 *     <button disabled={isPending} onClick={() => void run(id)}>
 *       {error?.message ?? data?.name ?? "Find"}
 *     </button>
 *   );
 * }
 * ```
 */
export function useResultAction<Args extends unknown[], R extends Result<unknown, unknown>>(
  action: (...args: Args) => R | PromiseLike<R>,
): ResultAction<Args, UnwrapOk<R>, UnwrapErr<R> | Unexpected>;
export function useResultAction(action: (...args: unknown[]) => unknown): unknown {
  const [state, setState] = useState<object>(IDLE);
  const latest = useRef({ action, runs: 0 }).current;
  useEffect(() => {
    latest.action = action;
  });

  const run = useCallback(
    (...args: unknown[]) => {
      const id = ++latest.runs;
      setState({ ...IDLE, isPending: true });
      const outcome = attempt(() => latest.action(...args));
      // React ignores these after an unmount.
      outcome.then(
        (result) => id === latest.runs && setState({ ...IDLE, ...result }),
        // A router sees its signal only if a render throws it. Handling it here also keeps `void run()` from an unhandled rejection.
        (signal) =>
          setState(() => {
            throw signal;
          }),
      );
      return outcome;
    },
    [latest],
  );

  return { ...state, run };
}
