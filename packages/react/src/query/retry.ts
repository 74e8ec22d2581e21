import { fromClientError } from "@mishap/core/client";

/**
 * A `retry` option that tries again, at most `times`, only for errors marked `retryable`.
 *
 * @example
 * ```ts
 * import { retryTransient } from "@mishap/react/query";
 * import { QueryClient } from "@tanstack/react-query";
 *
 * export const queryClient = new QueryClient({ defaultOptions: { queries: { retry: retryTransient(3) } } });
 * ```
 */
export function retryTransient(times: number): <E>(failureCount: number, error: E) => boolean {
  return (failureCount, thrown) => {
    const error: { name: string; message: string; retryable?: unknown } = fromClientError(thrown);
    // A prefetch that failed on the server arrives with its error hidden. One retry from the browser gets the real error.
    // It is an `Error`, which neither JSON nor a row with a `digest` column is.
    const isHidden =
      thrown instanceof Error &&
      error.name === "Unexpected" &&
      (error.message === "redacted" || /^\d/.test(Object(thrown).digest));
    return (isHidden && failureCount === 0) || (failureCount < times && error.retryable === true);
  };
}
