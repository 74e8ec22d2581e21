// A signal is what a router throws to redirect, or to show a page of its own. It is no failure.
import { findNextSignal } from "@mishap/core/client";
import { causeChain } from "@mishap/core/inspect";

type Fields = Record<string, unknown>;

function isRouterSignal(link: unknown, failure: unknown, outermost: unknown): boolean {
  try {
    const { type, internal, isNotFound, isRedirect, status, url, message } = link as Fields;
    // A router's `redirect()` is a Response. Under another error, one that was fetched or is no redirect is just a cause.
    if (link instanceof Response)
      return link === failure || (!url && (status as number) < 400 && (status as number) >= 300);
    // React Router's `data()` and error response are instances of classes, which neither JSON nor a row is.
    if (Object.getPrototypeOf(Object.getPrototypeOf(link) ?? Object.prototype))
      return (
        type === "DataWithResponseInit" || (typeof internal === "boolean" && "statusText" in (link as Fields))
      );
    // TanStack Router's are plain objects. So they count only if they were thrown, or are what an `Unexpected` caught.
    // An error that a server sent has a message, and they have none.
    const { name, cause } = outermost as Fields;
    const wasThrown = link === failure || (name === "Unexpected" && link === cause);
    return wasThrown && message === undefined && (isNotFound === true || isRedirect === true);
  } catch {
    return false;
  }
}

/** The signal in a failure, also if it was caught as a `cause`. */
export function findSignal(failure: unknown): unknown {
  const chain = causeChain(failure);
  return findNextSignal(failure) ?? chain.find((link) => isRouterSignal(link, failure, chain[0]));
}

/** Throws the signal in a failure on to the router. */
export function passSignal(failure: unknown): void {
  const signal = findSignal(failure);
  if (signal) throw signal;
}
