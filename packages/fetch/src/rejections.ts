// Which of a framework's own throws are signals, and which carry a status.
// A signal is what a framework throws to redirect, or to show a page of its own. It is no failure.
import { errorInside, toRawBody } from "@mishap/core/adapter";
import type { Rejection } from "@mishap/core/catalog";
import { causeChain, flattenErrors } from "@mishap/core/inspect";

export type IsSignal = (thrown: unknown) => boolean;

type Fields = Record<string, unknown>;

/** `JSON.parse` and a database's driver make plain objects and arrays, and never an instance of a framework's class. */
function isInstance(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

/** The signals that need no `isSignal`. `isThrown` is false for one that was caught and kept as a `cause`. */
const SIGNALS: Record<string, (instance: Fields, isThrown: boolean) => boolean> = {
  "React Router's data()": ({ type }) => type === "DataWithResponseInit",

  "a Response"(instance, isThrown) {
    // One that `fetch` gave has a URL, and is another service's. As a cause, only a redirect counts.
    const status = instance.url ? undefined : toRawBody(instance)?.status;
    return status !== undefined && (isThrown || (status >= 300 && status < 400));
  },
};

/** The signal that was thrown, also where it was caught and kept as a `cause`. */
export function findSignal(thrown: unknown, isSignal: IsSignal | undefined): unknown {
  const outermost = errorInside(thrown);
  return flattenErrors(outermost).find((link) => {
    try {
      if (isInstance(link))
        return isSignal?.(link) || Object.values(SIGNALS).some((knows) => knows(link, link === outermost));
      // Some signals are plain, such as TanStack's `notFound()`. But a plain cause may be another service's JSON,
      // so it counts only under `Unexpected`, which holds what was thrown.
      const { name, cause } = outermost as Fields;
      return (link === outermost || (name === "Unexpected" && link === cause)) && isSignal?.(link);
    } catch {
      // A getter, a proxy or `isSignal` threw, so the value is treated as a failure.
      return false;
    }
  });
}

/** Whether a signal is one of several throws and another is a failure, as when a clean-up fails after a redirect. */
export function hasFailureBeside(signal: unknown, thrown: unknown, isSignal: IsSignal | undefined): boolean {
  return (
    !causeChain(thrown).includes(signal) && flattenErrors(thrown).some((link) => !findSignal(link, isSignal))
  );
}

/** React Router also tells `handleError` of the requests that it has refused itself, such as an unknown URL's 404. */
export function toRejection(thrown: unknown): Rejection | undefined {
  try {
    const { internal, status } = isInstance(thrown) ? thrown : ({} as Fields);
    return internal === true && typeof status === "number" ? { status } : undefined;
  } catch {
    return undefined;
  }
}
