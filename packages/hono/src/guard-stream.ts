import { guardBytes } from "@mishap/core/adapter";
import type { Context } from "hono";
import type { HonoAdapter } from "./types.ts";

/**
 * Reports a body that fails after its headers were sent, which Hono never sees, and closes the connection.
 *
 * @example
 * ```ts
 * import { createHonoAdapter, guardStream } from "@mishap/hono";
 * import { Hono } from "hono";
 * import { catalog } from "./errors.ts";
 *
 * const errors = createHonoAdapter(catalog);
 * declare const rows: ReadableStream;
 * new Hono().get("/export", (c) => c.body(guardStream(errors, c, rows)));
 * ```
 */
export function guardStream<Chunk>(
  errors: Pick<HonoAdapter<unknown>, "report">,
  c: Context,
  body: ReadableStream<Chunk>,
): ReadableStream<Chunk> {
  return guardBytes(body, (thrown) => errors.report(thrown, c));
}
