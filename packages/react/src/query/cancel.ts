import { RequestError } from "@mishap/core/client";
import type { QueryClient, QueryKey } from "@tanstack/query-core";

/** TanStack Query's `CancelledError`. A query function's own throws arrive as tagged errors, which are no `Error`s. */
function isCancel(thrown: unknown): boolean {
  return thrown instanceof Error && thrown.message === "CancelledError";
}

/**
 * Waits for a query's data. TanStack Query cancels a fetch when the last component that shows it unmounts, although
 * this caller still waits, so then it fetches again. A cancel that the app asked for is `Request.Aborted`.
 */
export async function fetchDespiteUnmount(
  client: QueryClient,
  options: { queryKey: QueryKey },
  fetch: () => Promise<unknown>,
): Promise<unknown> {
  const { queryHash } = client.defaultQueryOptions(options);
  let wasUnmounted = false;
  const unsubscribe = client.getQueryCache().subscribe(({ type, query }) => {
    // The cancel comes just before this event, and has made the query idle.
    if (type === "observerRemoved" && query.queryHash === queryHash)
      wasUnmounted = query.state.fetchStatus === "idle";
  });
  try {
    return await fetch().finally(unsubscribe);
  } catch (thrown) {
    if (!isCancel(thrown)) throw thrown;
    if (wasUnmounted) return fetchDespiteUnmount(client, options, fetch);
    throw RequestError.Aborted({ cause: thrown }).error;
  }
}
