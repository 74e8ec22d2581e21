import { catchError, isObservable, of, tap, throwError } from "rxjs";
import type { Failures } from "./failures.ts";
import { type Call, toHost } from "./internals.ts";
import { type Response, rawOf } from "./platform.ts";

/** Ends an `@Sse` stream that fails with an `error` event. Nest calls no filter once the headers have been sent. */
export function endWithErrorEvent(events: unknown, call: Call, failures: Failures): unknown {
  if (!isObservable(events)) return events;
  let hasBegun = false;
  return events.pipe(
    tap(() => {
      hasBegun = true;
    }),
    catchError((thrown) => {
      if (!hasBegun && !rawOf(call.args[1] as Response).headersSent) return throwError(() => thrown);
      const { report, kept } = failures.resolve(thrown, toHost(call));
      const { error } = report();
      return of({ type: "error", data: kept ? kept.message : error });
    }),
  );
}
