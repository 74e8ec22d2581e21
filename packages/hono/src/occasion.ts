import type { Occasion } from "@mishap/core/adapter";
import type { Rejection } from "@mishap/core/catalog";
import type { Context } from "hono";
import { matchedRoutes } from "./internals.ts";

/** A middleware's pattern is often just `*`, so a failure in one is counted under the route that would have run next. */
function routeOf(c: Context): string | undefined {
  const rest = matchedRoutes(c).slice(c.req.routeIndex);
  // A middleware is registered for all methods, and takes `next`.
  return rest.find(({ method, handler }) => method !== "ALL" || handler.length < 2)?.path;
}

export function occasionOf(c: Context, rejection?: Rejection): Occasion {
  return { request: c.req.raw, path: c.req.path, route: () => routeOf(c), context: c, rejection };
}
