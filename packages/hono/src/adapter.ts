import {
  createBoundary,
  noRoute,
  type Occasion,
  readGuard,
  toProblemBody,
  toRawBody,
  toStandIn,
} from "@mishap/core/adapter";
import type { Catalog, Rejection, Resolution } from "@mishap/core/catalog";
import type { Context, Next } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { showPublicError } from "./events.ts";
import { guardStream } from "./guard-stream.ts";
import { catchNonErrors } from "./non-errors.ts";
import { isRedirect, readRejection, toRejection, unwrapThrown } from "./rejections.ts";
import { toProblemResponse, toRawResponse } from "./send.ts";
import type { HonoAdapter, HonoOptions } from "./types.ts";

function occasionOf(c: Context, rejection?: Rejection): Occasion {
  const { req } = c;
  return { rejection, method: req.method, path: req.path, locale: req.header("accept-language"), context: c };
}

/** Answers a Hono app's failures as its catalog says. */
export function createHonoAdapter<A, Body = never>(
  catalog: Catalog<A>,
  options: HonoOptions<A, Body> = {},
): HonoAdapter<A, Body> {
  const boundary = createBoundary(catalog, { ...options, transport: "hono" });

  function report(thrown: unknown, c: Context, rejection = toRejection(thrown)): Resolution {
    return boundary.fail(thrown, occasionOf(c, rejection));
  }

  function send(c: Context, resolution: Resolution): Response {
    return toProblemResponse(c, resolution, toProblemBody(resolution, options.format));
  }

  /** Answers an `Err` as Hono answers a throw: middleware learns of it from `c.error`, and can roll back. */
  function refuse(error: unknown, c: Context): Response {
    const resolution = report(error, c);
    c.error = toStandIn(error);
    return send(c, resolution);
  }

  return {
    respond(c: Context, result: unknown, options?: { status?: StatusCode | undefined }) {
      const { data, error } = boundary.toResult(result);
      if (error !== null) return refuse(error, c);
      const status = options?.status;
      if (data === undefined || status === 204) {
        // Hono shows the status from `c.status` only on a Response.
        const empty = c.newResponse(null, status);
        return status || empty.status !== 200 ? empty : c.newResponse(null, 204);
      }
      const raw = toRawBody(data);
      if (raw) return toRawResponse(c, raw, status, (stream) => guardStream({ report }, c, stream));
      return c.json(boundary.answerNested(data, () => occasionOf(c)) as object, status as 200);
    },

    guard(check: (c: Context) => unknown) {
      return async (c: Context, next: Next) => {
        const { error } = readGuard(await check(c));
        if (error !== null) return refuse(error, c);
        await next();
      };
    },

    async onError(error, c) {
      const thrown = unwrapThrown(error);
      if (!isRedirect(thrown)) return send(c, report(thrown, c, await readRejection(thrown, c)));
      const response = thrown.getResponse();
      return c.newResponse(response.body, response);
    },

    notFound: (c) => send(c, report(noRoute(), c, { status: 404 })),

    report: (thrown, c) => showPublicError(thrown, c, (error) => report(error, c)),

    middleware: catchNonErrors,
    // The types of `respond` and `guard` say what a route answers, which only `hc` needs to know.
  } as HonoAdapter<A, Body>;
}
