// A signal is what a framework throws to redirect, or to show a page of its own. It is no failure.
import { errorInside, toRawBody } from "@mishap/core/adapter";
import { flattenErrors } from "@mishap/core/inspect";

export type IsSignal = (thrown: unknown) => boolean;

/** The status of a `Response` that the app made. One that `fetch` gave has a URL, and is another service's. */
function ownStatus(value: unknown): number | undefined {
  return (value as Response).url ? undefined : toRawBody(value)?.status;
}

/** The signal that was thrown, also where it was caught and kept as a `cause`. Of Responses, only a redirect counts there. */
export function findSignal(thrown: unknown, isSignal: IsSignal | undefined): unknown {
  const outermost = errorInside(thrown);
  return flattenErrors(outermost).find((link) => {
    try {
      if (isSignal?.(link)) return true;
      const status = ownStatus(link);
      return status !== undefined && (link === outermost || (status >= 300 && status < 400));
    } catch {
      // A value that throws when it is looked at is no signal.
      return false;
    }
  });
}
