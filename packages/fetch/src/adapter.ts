import { isResult, Ok } from "@mishap/core";
import {
  type Boundary,
  createBoundary,
  type Occasion,
  requireFunction,
  respond,
  watchBody,
  writeHeaders,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { toPublicData, toThrown } from "./failures.ts";
import { mapDevelopmentStacks } from "./internals.ts";
import { findContext, occasionOf, requireContext, routeOf } from "./occasion.ts";
import { findSignal, hasFailureBeside, toRejection } from "./rejections.ts";
import type { ActionOptions, FetchAdapter, FetchContext, FetchOptions } from "./types.ts";

type Work = (...args: unknown[]) => unknown;
type Fail = ActionOptions<unknown, unknown>["fail"];

/**
 * Sends failures as a catalog says, on any server that speaks `Request` and `Response`.
 *
 * @example
 * ```ts
 * import { createFetchAdapter } from "@mishap/fetch";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const errors = createFetchAdapter(catalog);
 *
 * export default { fetch: errors.handle((request) => findUser(new URL(request.url).pathname.slice(1))) };
 * ```
 */
export function createFetchAdapter<A, Context extends FetchContext = FetchContext>(
  catalog: Catalog<A>,
  options: FetchOptions<A, Context> = {},
): FetchAdapter<A> {
  const { isSignal, format } = options;
  if (isSignal !== undefined && typeof isSignal !== "function")
    throw new TypeError(
      "isSignal is one function, such as (thrown) => isRedirect(thrown) || isHttpError(thrown)",
    );

  /** Signals whose error is public and has been reported. They come here again if one action calls another. */
  const madePublic = new WeakSet<object>();

  function intercept(thrown: unknown, occasion: Occasion, report: Boundary["fail"]): undefined {
    mapDevelopmentStacks(thrown);
    const signal = findSignal(thrown, isSignal);
    if (!signal) return;
    if (hasFailureBeside(signal, thrown, isSignal)) report(thrown, occasion);
    const safe = madePublic.has(signal) ? signal : toThrown(boundary, signal, occasion);
    if (safe !== signal) madePublic.add(Object(safe));
    throw safe;
  }
  const boundary = createBoundary(catalog, { ...options, transport: "fetch", intercept });
  // In a framework's `handleError` hook it is too late for a signal, and nothing may be thrown.
  const hookBoundary = createBoundary(catalog, { ...options, transport: "fetch" });

  function callFail(fail: Fail, resolution: Resolution, result: unknown): unknown {
    const headers = new Headers();
    writeHeaders(headers, resolution.headers);
    try {
      return fail(resolution.status, result, headers);
    } catch (signal) {
      madePublic.add(Object(signal));
      throw signal;
    }
  }

  return {
    handle(handler: Work, { status }: { status?: number | undefined } = {}) {
      requireFunction(handler, "handle");
      return async (...args: unknown[]) => {
        const context = requireContext(args[0]);
        const exchange = { request: context.request, context, route: routeOf(context), status, format };
        return respond(boundary, () => handler(...args), exchange);
      };
    },

    action(work: Work, { fail }: { fail?: Fail | undefined } = {}) {
      requireFunction(work, "action");
      if (fail !== undefined && typeof fail !== "function")
        throw new TypeError("fail is a function of the status, the Result and the headers");
      return async (...args: unknown[]) => {
        const context = requireContext(args[0]);
        const recognise = watchBody(context.request);
        try {
          const returned = await work(...args);
          const data = toPublicData(boundary, boundary.open(returned), () => occasionOf(context));
          // Anything else is for the framework, such as a `Response` or what SvelteKit's `fail` gives.
          return isResult(returned) || returned === undefined ? Ok(data) : data;
        } catch (thrown) {
          const resolution = boundary.fail(thrown, { ...occasionOf(context), rejection: recognise(thrown) });
          const result = { data: null, error: boundary.show(resolution) };
          return fail ? callFail(fail, resolution, result) : result;
        }
      };
    },

    report(thrown: unknown, event: unknown) {
      // Without a request there is still a failure to report.
      const context = findContext(event);
      const occasion = { ...(context && occasionOf(context)), rejection: toRejection(thrown) };
      // The framework sends a 500 for all but its own refusals. A declared 404 must not make that a silent one.
      const { errorId } = hookBoundary.fail(thrown, { ...occasion, mask: !occasion.rejection });
      return { ...hookBoundary.resolve(thrown, occasion).error, ...(errorId && { errorId }) };
    },
    // The types say which public errors each function gives, which only its caller needs to know.
  } as FetchAdapter<A>;
}
