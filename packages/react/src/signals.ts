import { findNextSignal } from "@mishap/core/client";
import { causeChain } from "@mishap/core/inspect";

function isRouterSignal(link: unknown, isThrown: boolean): boolean {
  try {
    const { type, isNotFound, isRedirect, status, url } = link as Record<string, unknown>;
    // A router's `redirect()` is a Response. Under another error, one that was fetched or is no redirect is just a cause.
    if (link instanceof Response)
      return isThrown || (!url && (status as number) < 400 && (status as number) >= 300);
    return (
      // TanStack Router
      isNotFound === true ||
      isRedirect === true ||
      // React Router's `data()`, and a route's error response
      type === "DataWithResponseInit" ||
      ["status", "statusText", "internal", "data"].every((key) => key in (link as object))
    );
  } catch {
    return false;
  }
}

/** Throws what a router threw to redirect or to show its own page, also if it was caught as a `cause`. It is no failure. */
export function passSignal(failure: unknown): void {
  const signal = findSignal(failure);
  if (signal) throw signal;
}

export function findSignal(failure: unknown): unknown {
  return (
    findNextSignal(failure) ?? causeChain(failure).find((link) => isRouterSignal(link, link === failure))
  );
}
