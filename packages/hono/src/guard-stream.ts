import { toError } from "@mishap/core";
import type { Context } from "hono";
import type { HonoAdapter } from "./types.ts";

/**
 * Reports a body that fails after its headers have left, which Hono never sees, and closes the connection.
 *
 * @example
 * app.get("/export", (c) => c.body(guardStream(errors, c, rows)));
 */
export function guardStream<Chunk>(
  errors: Pick<HonoAdapter<unknown>, "report">,
  c: Context,
  body: ReadableStream<Chunk>,
): ReadableStream<Chunk> {
  const reader = body.getReader();
  return new ReadableStream({
    async pull(controller) {
      const step = await reader.read().catch((thrown) => {
        throw toError(errors.report(thrown, c).error);
      });
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
}
