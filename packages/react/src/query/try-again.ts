import type { QueryClient } from "@tanstack/query-core";
import { getRetries } from "../retries.ts";

type QueryFn = (...args: unknown[]) => Promise<unknown>;

/** The query functions that the factories made. Other queries are the app's to reset. */
const ours = /* @__PURE__ */ new WeakSet<object>();

/** A boundary catches one error, though several of its queries may have failed. So this clears each one that no component shows. */
function clearErrors(client: QueryClient, caught: unknown): void {
  for (const query of client.getQueryCache().getAll()) {
    const { status, error, data } = query.state;
    if (status !== "error" || !ours.has(query.options.queryFn as object)) continue;
    if (!query.isActive())
      query.setState({
        status: data === undefined ? "pending" : "success",
        error: null,
        isInvalidated: true,
      });
    // A component outside the boundary still shows this one, and would wait for ever if it were only made pending.
    else if (error === caught) void client.refetchQueries({ predicate: (other) => other === query });
  }
}

/** Wraps a query function, so that a boundary which catches its error can have it fetched again. */
export function withTryAgain(client: QueryClient, queryFn: QueryFn): QueryFn {
  const wrapped: QueryFn = (...args) =>
    queryFn(...args).catch((error: object) => {
      getRetries().set(error, () => clearErrors(client, error));
      throw error;
    });
  ours.add(wrapped);
  return wrapped;
}
