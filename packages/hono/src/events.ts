import {
  errorInside,
  failureOf,
  findSettled,
  holdsError,
  isNativeError,
  standFor,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { withFields } from "@mishap/core/inspect";
import type { Context } from "hono";
import type { SSEStreamingApi } from "hono/streaming";
import type { HonoAdapter } from "./types.ts";

/**
 * Makes the callback of `streamSSE` fail safely. A throw, or a returned `Err`, is reported,
 * and the client gets an `error` event whose data is the public error as JSON.
 *
 * @example
 * ```ts
 * import { createHonoAdapter, guardEvents } from "@mishap/hono";
 * import { Hono } from "hono";
 * import { streamSSE } from "hono/streaming";
 * import { catalog } from "./errors.ts";
 *
 * const errors = createHonoAdapter(catalog);
 * new Hono().get("/feed", (c) =>
 *   streamSSE(c, guardEvents(errors, c, (stream) => stream.writeSSE({ data: "Hello" }))),
 * );
 * ```
 */
export function guardEvents(
  errors: Pick<HonoAdapter<unknown>, "report">,
  c: Context,
  work: (stream: SSEStreamingApi) => unknown,
): (stream: SSEStreamingApi) => Promise<void> {
  return async (stream) => {
    try {
      const returned = await work(stream);
      if (holdsError(returned)) throw returned;
    } catch (thrown) {
      // Inside an Err, so that `showPublicError` leaves the error as it is.
      const { error } = errors.report({ data: null, error: errorInside(thrown) ?? String(thrown) }, c);
      await stream.writeSSE({ event: "error", data: JSON.stringify(error) });
    }
  };
}

/**
 * Reports a failure. After its error callback, `streamSSE` sends the error's `message` to the client, and nothing
 * can stop it. So in an event stream the report gets a copy, and the original's message becomes the public error.
 */
export function showPublicError(
  thrown: unknown,
  c: Context,
  report: (error: unknown) => Resolution,
): Resolution {
  if (!isNativeError(thrown) || !c.res.headers.get("content-type")?.startsWith("text/event-stream"))
    return report(thrown);
  // The app may throw the same error again, so a copy with its real message is recorded for the next report.
  const earlier = failureOf(thrown);
  const original = earlier === thrown ? withFields(thrown, {}) : earlier;
  standFor(thrown, original);
  // The copy would not show that another adapter has reported the error.
  const resolution = report(findSettled(thrown) ? thrown : original);
  Reflect.defineProperty(thrown, "message", {
    value: JSON.stringify(resolution.error),
    configurable: true,
    writable: true,
  });
  return resolution;
}
