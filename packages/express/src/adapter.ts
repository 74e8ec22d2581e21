import type { IncomingMessage, ServerResponse } from "node:http";
import { isTaggedError, type Result } from "@mishap/core";
import {
  createBoundary,
  errorInside,
  fromMiddlewareError,
  noRoute,
  type Occasion,
  readGuard,
  sendProblem,
  sendSuccess,
  toLoggedError,
  toStandIn,
} from "@mishap/core/adapter";
import type { Catalog, Rejection } from "@mishap/core/catalog";
import type { NextFunction, Request, Response } from "express";
import { absorbLateWrites, watchResponse } from "./own-response.ts";
import type { ExpressAdapter, ExpressOptions } from "./types.ts";

type Handler = (req: Request, res: Response) => unknown;

function occasionOf(req: Request, res: Response, rejection?: Rejection): Occasion {
  return { request: req, response: res, context: { req, res }, rejection };
}

/**
 * Sends an Express app's failures as its catalog says.
 *
 * @example
 * ```ts
 * import { createExpressAdapter } from "@mishap/express";
 * import express from "express";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const errors = createExpressAdapter(catalog);
 * const app = express();
 * app.route("/users/:id").get(errors.handle((req) => findUser(req.params.id)));
 * app.use(errors.notFound, errors.middleware);
 * ```
 */
export function createExpressAdapter<A>(
  catalog: Catalog<A>,
  options: ExpressOptions<A> = {},
): ExpressAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "express" });

  function send(
    thrown: unknown,
    req: Request,
    res: Response,
    rejection = fromMiddlewareError(thrown, req, res),
  ): void {
    const resolution = boundary.fail(thrown, occasionOf(req, res, rejection));
    // pino-http ends a request with a line about `res.err`, and makes an error up for a 5xx that has none.
    if (resolution.errorId && "log" in res) (res as { err?: unknown }).err ??= toLoggedError(resolution);
    sendProblem(res, resolution, options.format);
  }

  /** Error middleware expects an `Error` with a status, and Express reads `undefined` or "route" as "carry on". */
  function toForwarded(thrown: unknown, req: Request, res: Response): unknown {
    const inner = errorInside(thrown);
    const isOurs = isTaggedError(inner) && (inner !== thrown || catalog.rules.has(inner.name));
    const standIn = toStandIn(inner, boundary.resolve(inner, occasionOf(req, res)).status);
    // The app's own middleware may know an object of the app's own.
    return isOurs || typeof inner !== "object" || inner === null ? standIn : inner;
  }

  function fail(thrown: unknown, req: Request, res: Response, next: NextFunction): void {
    if (options.forward) next(toForwarded(thrown, req, res));
    else send(thrown, req, res);
  }

  return {
    handle(handler: Handler, { status }: { status?: number | undefined } = {}) {
      return async (req: Request, res: Response, next: NextFunction) => {
        const isStillResponding = watchResponse(res);
        try {
          const returned = await handler(req, res);
          const { data, error } = boundary.toResult(returned);
          if (error !== null) fail(returned, req, res, next);
          else if (res.headersSent || data === res || (data === undefined && isStillResponding(returned)))
            return;
          else {
            const content = boundary.toContent(returned, () => occasionOf(req, res));
            const senders = {
              json: (json: unknown) => res.json(json),
              bytes: (bytes: Uint8Array) =>
                res.send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
            };
            await sendSuccess(res, content, { status, senders });
          }
        } catch (thrown) {
          fail(thrown, req, res, next);
        }
        absorbLateWrites(res, (mistake) => boundary.fail(mistake, { ...occasionOf(req, res), mask: true }));
      };
    },

    guard(check: Handler) {
      // Node's types, so that a guard in a route's list does not decide the types of its parameters.
      return async (incoming: IncomingMessage, outgoing: ServerResponse, next: NextFunction) => {
        const [req, res] = [incoming as Request, outgoing as Response];
        let result: Result<unknown, unknown>;
        try {
          const returned = await check(req, res);
          // A guard may respond by itself, with a redirect to the sign-in page.
          if (returned === res || (returned === undefined && res.headersSent)) return;
          result = readGuard(returned);
        } catch (thrown) {
          return fail(thrown, req, res, next);
        }
        if (result.error === null) next();
        else fail(result, req, res, next);
      };
    },

    // Express knows an error handler by its four parameters.
    middleware(error, req, res, _next) {
      send(error, req, res);
    },

    notFound(req, res, next) {
      // Express responds to OPTIONS itself, but only after the last middleware.
      if (next && (res.headersSent || req.method === "OPTIONS")) next();
      else if (!res.headersSent) send(noRoute(), req, res, { status: 404 });
    },
    // The overloads of `handle` and `guard` differ only in their types.
  } as ExpressAdapter<A>;
}
