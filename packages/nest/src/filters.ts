// The app's own exception filters.
import { toStandIn } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { Filter } from "./internals.ts";

/** The filter that Nest would choose. */
export function selectFilter(filters: readonly Filter[], exception: unknown): Filter | undefined {
  try {
    return filters.find(
      (filter) => isCatchAll(filter) || filter.exceptionMetatypes.some((Class) => exception instanceof Class),
    );
  } catch {
    // A value that throws when it is looked at is of no filter's class.
  }
}

export function isCatchAll(filter: Filter): boolean {
  return filter.exceptionMetatypes.length === 0;
}

/** `SentryGlobalFilter` records an exception and sends nothing of it, so it alone may have a masked error's cause. */
export function toTracked(filter: Filter, resolution: Resolution): Error | undefined {
  const isSentry =
    "__SENTRY_INTERNAL__" in filter.instance && filter.instance.constructor.name === "SentryGlobalFilter";
  return isSentry && resolution.error.name === "Unexpected" ? toStandIn(resolution.cause) : undefined;
}
