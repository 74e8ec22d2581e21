import type { IncomingMessage, ServerResponse } from "node:http";
import type { Result } from "@mishap/core";
import { createBoundary, readGuard, requireFunction } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { NextFunction, Request, Response } from "express";
import { createFailures } from "./failures.ts";
import { absorbLateWrites, watchResponse } from "./internals.ts";
import { occasionOf } from "./occasion.ts";
import { sendProblem, sendSuccess } from "./send.ts";
import type { ExpressAdapter, ExpressOptions } from "./types.ts";

type Handler = (req: Request, res: Response) => unknown;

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
  const failures = createFailures(boundary, catalog);
  const { format, forward } = options as ExpressOptions<never>;

  function fail(thrown: unknown, req: Request, res: Response, next: NextFunction): void {
    if (forward) next(failures.toThrown(thrown, req, res));
    else sendProblem(req, res, failures.report(thrown, req, res), format);
  }

  return {
    handle(handler: Handler, { status }: { status?: number | undefined } = {}) {
      requireFunction(handler, "handle");
      return async (req: Request, res: Response, next: NextFunction) => {
        const respondsItself = watchResponse(res);
        try {
          const returned = await handler(req, res);
          const { data, error } = boundary.toResult(returned);
          if (error !== null) fail(returned, req, res, next);
          else if (respondsItself(returned, data)) return;
          else
            await sendSuccess(
              res,
              boundary.toContent(returned, () => occasionOf(req, res)),
              status,
            );
        } catch (thrown) {
          fail(thrown, req, res, next);
        }
        absorbLateWrites(res, (mistake) => boundary.fail(mistake, { ...occasionOf(req, res), mask: true }));
      };
    },

    guard(check: Handler) {
      requireFunction(check, "guard");
      // With Express's own types here, a guard would override the `req.params` that a route infers from its path.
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
      sendProblem(req, res, failures.report(error, req, res), format);
    },

    notFound(req, res, next) {
      // Express responds to OPTIONS itself, but only after the last middleware.
      if (next && (res.headersSent || req.method === "OPTIONS")) next();
      else if (!res.headersSent) sendProblem(req, res, failures.reportNoRoute(req, res), format);
    },
    // The overloads of `handle` and `guard` differ only in their types.
  } as ExpressAdapter<A>;
}
