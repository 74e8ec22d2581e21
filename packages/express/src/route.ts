// A report's `route`. Express has only the last part of it, in `req.route`. The rest, `req.baseUrl`, is the client's
// text, and is gone by the time that error middleware runs. So this file reads the private list of layers in each
// router, after a failure, and changes nothing. A mount whose pattern cannot be worked out is written as `/*`.
import type { Request } from "express";

type Layer = {
  readonly route?: unknown;
  readonly handle: { readonly stack?: readonly Layer[] };
  /** Express 5. */
  readonly matchers?: readonly { readonly name: string }[];
  /** Express 4. */
  readonly regexp?: RegExp;
  /** Before version 2.3 of the router, it writes the match to the layer, and gives `true`. */
  match(path: string): Match | boolean;
};

type Match = {
  readonly path: string;
  readonly params: Readonly<Record<string, unknown>>;
  /** Since version 2.3 of the router. */
  readonly pattern?: unknown;
};

type Router = { readonly stack?: readonly Layer[] };
type App = { readonly _router?: Router; readonly router?: Router; path(): string };

const UNKNOWN = "/*";
const MAX_SEGMENTS = 16;

/** Matches a path against a layer. `match` may write to the layer, which all requests share, so it runs on a child object. */
function matchLayer(layer: Layer, path: string): Match | undefined {
  const child: Layer & Match = Object.create(layer);
  const match = child.match(path);
  return match === true ? child : match || undefined;
}

/** Whether a layer was mounted on a string, and not a RegExp. Only then is each fixed segment the app's own text. */
function isMountedOnString({ matchers, regexp }: Layer, segments: readonly string[]): boolean {
  if (matchers) return matchers.every(({ name }) => name === "match");
  const source = regexp?.source.replaceAll("\\", "").toLowerCase() ?? "";
  return segments.every((segment) => segment.startsWith(":") || source.includes(`/${segment}`));
}

/** Older routers keep no pattern. So each segment is replaced by `~` in turn, and is a parameter if one captures that. */
function inferPattern(layer: Layer, matched: string): string {
  const given = matched.split("/").filter(Boolean);
  if (given.length > MAX_SEGMENTS) return UNKNOWN;
  const segments = given.map((segment, index) => {
    const { params = {} } = matchLayer(layer, `/${given.with(index, "~").join("/")}`) ?? {};
    const name = Object.keys(params).find((key) => params[key] === "~");
    return name ? `:${name}` : segment.toLowerCase();
  });
  const pattern = `/${segments.join("/")}`;
  // To check the guess, match the pattern itself as a path: the parameter `id` must then capture ":id".
  const params = matchLayer(layer, pattern)?.params;
  const isRight = params && Object.entries(params).every(([name, value]) => value === `:${name}`);
  return isRight && isMountedOnString(layer, segments) ? pattern : UNKNOWN;
}

/** The patterns of the mounts on the way from a router to a route. */
function findPrefix({ stack = [] }: Router, route: unknown, path: string): string | undefined {
  if (stack.some((layer) => layer.route === route)) return "";
  for (const layer of stack) {
    const match = layer.handle.stack && matchLayer(layer, path);
    if (!match) continue;
    const inner = findPrefix(layer.handle, route, path.slice(match.path.length) || "/");
    if (inner === undefined) continue;
    const own = typeof match.pattern === "string" ? match.pattern : inferPattern(layer, match.path);
    return own.replace(/\/$/, "") + inner;
  }
}

function prefixOf(req: Request): string {
  try {
    const app = req.app as unknown as App;
    // A sub-app knows the pattern that it is mounted on.
    const mount = app.path().replace(/\/+/g, "/").replace(/\/$/, "");
    const [url = ""] = req.originalUrl.split("?", 1);
    const path = `/${url.split("/").slice(mount.split("/").length).join("/")}`;
    // Express 4 throws when `router` is read.
    return mount + (findPrefix(app._router ?? app.router ?? {}, req.route, path) ?? UNKNOWN);
  } catch {
    // A layer throws on a bad percent-escape.
    return UNKNOWN;
  }
}

/** The pattern of the route that a request matched, with the patterns of the routers around it. */
export function routeOf(req: Request): string | undefined {
  if (!req.route) return undefined;
  const [prefix, own] = [prefixOf(req), String(req.route.path)];
  return prefix && own === "/" ? prefix : prefix + own;
}
