import { isResult, Ok } from "@mishap/core";
import { createBoundary, respond, toPublicError, watchBody, writeHeaders } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { findSignal } from "./signals.ts";
import type { ActionOptions, FetchAdapter, FetchContext, FetchOptions } from "./types.ts";

type Work = (...args: unknown[]) => unknown;

/** A handler's first argument is the request, or a framework's event that has it. */
function toContext(first: unknown): FetchContext {
  const isRequest = (value: unknown): boolean =>
    typeof value === "object" && value !== null && "bodyUsed" in value;
  if (isRequest(first)) return { request: first as Request };
  if (isRequest((first as Partial<FetchContext> | undefined)?.request)) return first as FetchContext;
  throw new TypeError("The first argument must be a Request, or an object that has one as request");
}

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

  function intercept(thrown: unknown): undefined {
    const signal = findSignal(thrown, isSignal);
    if (signal) throw signal;
  }
  const boundary = createBoundary(catalog, { ...options, transport: "fetch", intercept });

  return {
    handle(handler: Work, { status }: { status?: number | undefined } = {}) {
      return async (...args: unknown[]) => {
        const context = toContext(args[0]);
        return respond(boundary, () => handler(...args), {
          request: context.request,
          context,
          status,
          format,
        });
      };
    },

    action(work: Work, { fail }: Partial<ActionOptions<unknown, unknown>> = {}) {
      return async (...args: unknown[]) => {
        const context = toContext(args[0]);
        const occasion = { request: context.request, context };
        const recognise = watchBody(context.request);
        const onLateFailure = (thrown: unknown): Error => toPublicError(boundary.fail(thrown, occasion));
        try {
          const returned = await work(...args);
          const data = boundary.toPublicData(boundary.open(returned), () => occasion, { onLateFailure });
          // Anything else is for the framework, such as a `Response` or what SvelteKit's `fail` gives.
          return isResult(returned) || returned === undefined ? Ok(data) : data;
        } catch (thrown) {
          const resolution = boundary.fail(thrown, { ...occasion, rejection: recognise(thrown) });
          const result = { data: null, error: boundary.show(resolution) };
          if (!fail) return result;
          const headers = new Headers();
          writeHeaders(headers, resolution.headers);
          return fail(resolution.status, result, headers);
        }
      };
    },
    // The types say which public errors each function gives, which only its caller needs to know.
  } as FetchAdapter<A>;
}
