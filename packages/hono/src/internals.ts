// All that relies on Hono's internals: the list of handlers that the router matched, which is read and patched.
import { markKey } from "@mishap/core/adapter";
import type { Context, Next } from "hono";

type Handler = (c: Context, next: Next) => unknown;

type Route = { readonly method: string; readonly path: string; readonly handler: Handler };

/** The handlers that the router matched, as Hono's dispatcher reads them. */
type Match = [entries: [[handler: Handler, route: Route], params: unknown][]];

/** Marks a handler that has been wrapped, and so throws only `Error`s. */
const WRAPPED = /* @__PURE__ */ markKey("wrapped");

/** Wraps a thrown non-Error as Hono 5 does, so that `onError` gets the same form on Hono 4 and 5. */
function toThrownError(cause: unknown): Error {
  return cause instanceof Error ? cause : new Error(typeof cause === "string" ? cause : "", { cause });
}

function wrap(handler: Handler): Handler {
  const wrapped: Handler = async (c, next) => {
    try {
      return await handler(c, next);
    } catch (thrown) {
      throw toThrownError(thrown);
    }
  };
  return Object.assign(wrapped, { [WRAPPED]: true });
}

/** The symbol under which a request keeps its matched handlers. It is cached, but differs between copies of Hono. */
let matchKey: symbol | undefined;

/**
 * No public interface reaches the handlers after a middleware. Since Hono 4.8 the request has them under its one
 * symbol, for `hono/route`. If that changes, this finds none, and `catchNonErrors` relies on its own `catch`.
 */
function matchedHandlers({ req }: Context): Match[0] {
  if (!(matchKey && matchKey in req)) [matchKey] = Object.getOwnPropertySymbols(Object.getPrototypeOf(req));
  const entries = matchKey && (req as unknown as Record<symbol, Match | undefined>)[matchKey]?.[0];
  return Array.isArray(entries) && entries.every((entry) => typeof entry?.[0]?.[0] === "function")
    ? entries
    : [];
}

/** What `hono/route` gives. That module came with Hono 4.8, and Hono 5 dropped the request's own getter. */
export function matchedRoutes(c: Context): readonly Route[] {
  return (
    (c.req as { matchedRoutes?: Route[] }).matchedRoutes ?? matchedHandlers(c).map(([[, route]]) => route)
  );
}

/**
 * Hono 4 calls `onError` only for an `Error`. Anything else unwinds through every middleware, which then skips
 * its work. So each handler is wrapped, once, to throw an `Error` where it fails.
 */
export function catchNonErrors(c: Context, next: Next): Promise<void> {
  for (const [entry] of matchedHandlers(c).slice(c.req.routeIndex + 1)) {
    if (!(WRAPPED in entry[0])) entry[0] = wrap(entry[0]);
  }
  return next().catch((thrown) => {
    throw toThrownError(thrown);
  });
}
