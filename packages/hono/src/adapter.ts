import {
  createBoundary,
  noRoute,
  readGuard,
  requireFunction,
  toRawBody,
  toStandIn,
} from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { Context, Next } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { showPublicError } from "./events.ts";
import { createFailures } from "./failures.ts";
import { catchNonErrors } from "./internals.ts";
import { occasionOf } from "./occasion.ts";
import { isRedirect, readRejection, unwrapThrown } from "./rejections.ts";
import { sendEmpty, sendProblem, sendRaw } from "./send.ts";
import type { HonoAdapter, HonoOptions } from "./types.ts";

/**
 * Sends a Hono app's failures as its catalog says.
 *
 * @example
 * ```ts
 * import { createHonoAdapter } from "@mishap/hono";
 * import { Hono } from "hono";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const errors = createHonoAdapter(catalog);
 * const app = new Hono()
 *   .onError(errors.onError)
 *   .notFound(errors.notFound)
 *   .get("/users/:id", async (c) => errors.respond(c, await findUser(c.req.param("id"))));
 * ```
 */
export function createHonoAdapter<A, Body = never>(
  catalog: Catalog<A>,
  options: HonoOptions<A, Body> = {},
): HonoAdapter<A, Body> {
  const boundary = createBoundary(catalog, { ...options, transport: "hono" });
  const { report, toThrown } = createFailures(boundary);

  /** Treats an `Err` as Hono treats a throw: middleware learns of it from `c.error`, and can roll back. */
  function fail(error: unknown, c: Context): Response {
    if (options.forward) throw toThrown(error, c);
    const resolution = report(error, c);
    c.error = toStandIn(error, resolution.status);
    return sendProblem(c, resolution, options.format);
  }

  return {
    respond(c: Context, result: unknown, { status }: { status?: StatusCode | undefined } = {}) {
      const { data, error } = boundary.toResult(result);
      if (error !== null) return fail(error, c);
      if (data === undefined || status === 204) return sendEmpty(c, status);
      const raw = toRawBody(data);
      if (raw) return sendRaw(c, raw, { status, fail: (thrown) => report(thrown, c) });
      return c.json(boundary.toPublicData(data, () => occasionOf(c)) as object, status as 200);
    },

    guard(check: (c: Context) => unknown) {
      requireFunction(check, "guard");
      return async (c: Context, next: Next) => {
        const { error } = readGuard(await check(c));
        if (error !== null) return fail(error, c);
        await next();
      };
    },

    async onError(error, c) {
      const thrown = unwrapThrown(error);
      if (isRedirect(thrown)) {
        const response = thrown.getResponse();
        return c.newResponse(response.body, response);
      }
      const resolution = report(thrown, c, await readRejection(thrown, c));
      // Trackers read `c.error` after this, and skip one that has a 4xx status.
      if (c.error) c.error = toStandIn(c.error, resolution.status);
      return sendProblem(c, resolution, options.format);
    },

    notFound: (c) => sendProblem(c, report(noRoute(), c, { status: 404 }), options.format),

    report: (thrown, c) => showPublicError(thrown, c, (error) => report(error, c)),

    middleware: catchNonErrors,
    // The types of `respond` and `guard` describe a route's responses, which only `hc` needs to know.
  } as HonoAdapter<A, Body>;
}
