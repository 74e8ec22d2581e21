// The app's own exception filters.
import { type Boundary, toStandIn } from "@mishap/core/adapter";
import type { Filter } from "./internals.ts";

/** The filter that Nest would choose. */
export function selectFilter(filters: readonly Filter[], exception: unknown): Filter | undefined {
  try {
    return filters.find(
      (filter) => isCatchAll(filter) || filter.exceptionMetatypes.some((Class) => exception instanceof Class),
    );
  } catch {
    // `instanceof` threw on a proxy, so no filter matches.
  }
}

export function isCatchAll(filter: Filter): boolean {
  return filter.exceptionMetatypes.length === 0;
}

/** `SentryGlobalFilter` records an exception and sends nothing of it, so it alone gets a masked error's cause. */
export function exceptionFor({ instance }: Filter, exception: unknown, boundary: Boundary): unknown {
  const isSentry = "__SENTRY_INTERNAL__" in instance && instance.constructor.name === "SentryGlobalFilter";
  const resolution = isSentry ? boundary.recall(exception) : undefined;
  if (resolution?.error.name !== "Unexpected") return exception;
  return toStandIn(resolution.cause);
}
