import type { Occasion } from "@mishap/core/adapter";
import { currentRoute } from "./internals.ts";
import type { ErrorContext, ErrorRequest } from "./types.ts";

/** An action and a page are given no request, so their path is the route's pattern. */
export function occasionOf(): Occasion {
  const route = currentRoute();
  return { context: {}, path: route, route };
}

/** Next.js names a route sometimes by its pattern, and sometimes by its file: `/(shop)/users/[id]/page`. */
function toRoute({ routerKind, routeType, routePath }: ErrorContext): string | undefined {
  if (routeType === "proxy" || routeType === "middleware") return undefined;
  if (routerKind !== "App Router" || !routePath) return routePath;
  return routePath.replace(/\/(\([^/]*\)|@[^/]*)(?=\/)|\/(page|route)$/g, "") || "/";
}

/** For `onRequestError`. Next.js has sent its own 500 by then, so the failure is masked to match. */
export function occasionOfHook({ method, path }: ErrorRequest, context: ErrorContext = {}): Occasion {
  return {
    mask: true,
    method,
    path: path.split("?")[0],
    route: currentRoute() ?? toRoute(context),
    context: {},
  };
}
