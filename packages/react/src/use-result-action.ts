import { Err, type Result, type Unexpected, type UnwrapErr, type UnwrapOk } from "@mishap/core";
import { fromClientError } from "@mishap/core/client";
import { useCallback, useEffect, useRef, useState } from "react";
import { findSignal } from "./signals.ts";

export type ResultAction<Args extends unknown[], T, E> = {
  /** Starts the action and gives its Result. It keeps its identity between renders, and never rejects. */
  readonly run: (...args: Args) => Promise<Result<T, E>>;
  /** Of the latest run; both are `null` before and during it. */
  readonly data: T | null;
  readonly error: E | null;
  readonly isPending: boolean;
};

const IDLE = { data: null, error: null, isPending: false };

/**
 * Runs a function that returns a Result, and keeps its outcome as state. The latest run wins.
 *
 * @example
 * const { run, error, isPending } = useResultAction(saveUser);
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
    async (...args: unknown[]) => {
      const id = ++latest.runs;
      setState({ ...IDLE, isPending: true });
      let result: Partial<Result<unknown, unknown>> | undefined;
      let signal: unknown;
      try {
        result = (await latest.action(...args)) as typeof result;
        signal = result?.error && findSignal(result);
      } catch (thrown) {
        result = Err(fromClientError(thrown));
        signal = findSignal(thrown);
      }
      // A router hears of its signal only if a render throws it.
      if (signal)
        setState(() => {
          throw signal;
        });
      // React ignores this after an unmount.
      if (id === latest.runs) setState(signal ? IDLE : { ...IDLE, ...result });
      return result;
    },
    [latest],
  );

  return { ...state, run };
}
