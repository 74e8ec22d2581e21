import { findRequest, type Occasion, readRequest } from "@mishap/core/adapter";
import type { Place } from "./copy-error.ts";
import { findRoute } from "./routes.ts";
import { watchOf } from "./watch.ts";

export function occasionOf(context: unknown, { path, nodes, route }: Place = {}): Occasion {
  const watch = watchOf(context);
  const { method, locale } = readRequest(watch?.source ?? context);
  const dotted = path?.join(".");
  return {
    request: findRequest(context),
    response: (context as { res?: unknown } | undefined)?.res,
    method,
    locale,
    path: dotted,
    route:
      route ?? (watch && dotted && (watch.routes?.get(dotted) ?? findRoute(watch.operation, nodes?.[0]))),
    context,
    partOf: watch,
  };
}

/** Keeps the route of a crash that is reported later, when only its path is known. */
export function noteRoute(context: unknown, { path, route }: Place): void {
  const watch = watchOf(context);
  if (!watch || !path || !route) return;
  watch.routes ??= new Map();
  watch.routes.set(path.join("."), route);
}
