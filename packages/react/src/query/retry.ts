import { recognise } from "../recognise.ts";

/**
 * A `retry` option that tries again, at most `times`, only for errors marked `retryable`.
 *
 * @example
 * new QueryClient({ defaultOptions: { queries: { retry: retryTransient(3) } } });
 */
export function retryTransient(times: number): <E>(failureCount: number, error: E) => boolean {
  return (failureCount, error) =>
    failureCount < times && (recognise(error) as { retryable?: unknown }).retryable === true;
}
