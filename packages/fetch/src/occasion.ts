import type { Occasion } from "@mishap/core/adapter";
import type { FetchContext } from "./types.ts";

type Event = {
  route?: { id?: unknown };
  pattern?: unknown;
  unstable_pattern?: unknown;
  routePattern?: unknown;
};

/** Where each framework's event has the pattern that matched. */
const ROUTES: Record<string, (event: Event) => unknown> = {
  SvelteKit: (event) => event.route?.id,
  Elysia: (event) => event.route,
  "React Router 8": (event) => event.pattern,
  "React Router 7": (event) => event.unstable_pattern,
  Astro: (event) => event.routePattern,
};

/** By a method, since servers have `Request` classes of their own. Neither JSON nor a row holds a function. */
function isRequest(value: unknown): value is Request {
  return typeof (value as Partial<Request> | null | undefined)?.arrayBuffer === "function";
}

/** A handler's first argument is the request, or a framework's event that has it. */
export function findContext(first: unknown): FetchContext | undefined {
  if (isRequest(first)) return { request: first };
  return isRequest((first as Partial<FetchContext> | undefined)?.request)
    ? (first as FetchContext)
    : undefined;
}

export function requireContext(first: unknown): FetchContext {
  const context = findContext(first);
  if (context) return context;
  throw new TypeError("The first argument must be a Request, or an object that has one as request");
}

export function routeOf(context: FetchContext): string | undefined {
  for (const readRoute of Object.values(ROUTES)) {
    const route = readRoute(context as Event);
    // React Router gives a route's path as it was written, with or without the first slash.
    if (typeof route === "string") return route.startsWith("/") ? route : `/${route}`;
  }
}

/** Call it only after a failure: SvelteKit notes that a `load` has read `route`, and then runs it more often. */
export function occasionOf(context: FetchContext): Occasion {
  return { request: context.request, context, route: routeOf(context) };
}
