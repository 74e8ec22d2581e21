import type { TRPCLink } from "@trpc/client";
import type { AnyTRPCRouter } from "@trpc/server";
import { tap } from "@trpc/server/observable";

/**
 * A link that keeps an aborted call's signal on its error. tRPC's own links drop the signal's reason, so without this
 * one a timeout looks like a cancel, and is not retryable.
 *
 * @example
 * ```ts
 * import { signalLink } from "@mishap/trpc/client";
 * import { createTRPCClient, httpBatchLink } from "@trpc/client";
 *
 * const client = createTRPCClient({ links: [signalLink(), httpBatchLink({ url: "/trpc" })] });
 * ```
 */
export function signalLink<Router extends AnyTRPCRouter = AnyTRPCRouter>(): TRPCLink<Router> {
  return () =>
    ({ op, next }) =>
      next(op).pipe(
        tap({
          error(error) {
            if (op.signal?.aborted) error.meta = { ...error.meta, signal: op.signal };
          },
        }),
      );
}
