import { isTaggedError } from "@mishap/core";
import { type Boundary, errorInside, fromMiddlewareError, noRoute, toStandIn } from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import type { Request, Response } from "express";
import { occasionOf } from "./occasion.ts";

export type Failures = {
  /** Resolves a failure, and reports it. */
  report(thrown: unknown, req: Request, res: Response): Resolution;
  /** `report`, for a request that no route answered. */
  reportNoRoute(req: Request, res: Response): Resolution;
  /** What to give to `next`. Error middleware expects an `Error` with a status, and `undefined` or "route" means "carry on". */
  toThrown(thrown: unknown, req: Request, res: Response): unknown;
};

export function createFailures(boundary: Boundary, { rules }: Pick<Catalog, "rules">): Failures {
  return {
    report: (thrown, req, res) =>
      boundary.fail(thrown, { ...occasionOf(req, res), rejection: fromMiddlewareError(thrown, req, res) }),

    // `req.route` may be left over from a route that called `next()`.
    reportNoRoute: (req, res) =>
      boundary.fail(noRoute(), { ...occasionOf(req, res), route: undefined, rejection: { status: 404 } }),

    toThrown(thrown, req, res) {
      const inner = errorInside(thrown);
      const isMishapError = isTaggedError(inner) && (inner !== thrown || rules.has(inner.name));
      const standIn = toStandIn(inner, boundary.resolve(inner, occasionOf(req, res)).status);
      // Any other object goes on unchanged, since the app's error middleware may test for it.
      return isMishapError || typeof inner !== "object" || inner === null ? standIn : inner;
    },
  };
}
