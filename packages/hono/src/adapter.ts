import {
  type AdapterOptions,
  createBoundary,
  type DeclaredResult,
  noRoute,
  toProblemHeaders,
} from "@mishap/core/adapter";
import { type Catalog, type Rejection, type Resolution, toProblem } from "@mishap/core/catalog";
import type { Context, Next } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import { isHttpException, isMalformedBody, toRejection, unwrapThrown } from "./rejections.ts";
import type { Responses } from "./response-types.ts";

export type HonoAdapter<A> = {
  /**
   * Answers with a Result. A success is its data as JSON, or 204 for `undefined`. `hc` sees each error by status.
   *
   * @example
   * app.get("/users/:id", async (c) => errors.respond(c, await findUser(c.req.param("id"))));
   */
  respond<R, Status extends StatusCode = 200>(
    c: Context,
    result: R & DeclaredResult<R, A>,
    options?: { readonly status?: Status },
  ): Responses<R, A, NoInfer<Status>>;
  /** For `app.onError`: answers whatever a handler or a middleware throws. */
  onError(error: unknown, c: Context): Promise<Response>;
  /** For `app.notFound`: answers an unmatched route with a 404 problem. */
  notFound(c: Context): Response;
  /** Reports a failure that can no longer be answered, such as one in a stream, and gives its resolution. */
  report(error: unknown, c: Context): Resolution;
  /**
   * For Hono 4, which lets a thrown non-Error past `onError`. It goes first.
   * Hono 5 needs it only for a proxy that throws when `instanceof` looks at it.
   */
  middleware(c: Context, next: Next): Promise<void>;
};

/** Answers a Hono app's failures as its catalog says. */
export function createHonoAdapter<A>(catalog: Catalog<A>, options?: AdapterOptions): HonoAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "hono" });

  function report(thrown: unknown, { req }: Context, rejection?: Rejection): Resolution {
    return boundary.fail(thrown, {
      rejection,
      method: req.method,
      path: req.path,
      locale: req.header("accept-language"),
    });
  }

  function fail(thrown: unknown, c: Context, rejection = toRejection(thrown)): Response {
    const resolution = report(thrown, c, rejection);
    // Hono shows the headers set so far only on a Response.
    const response = c.newResponse(JSON.stringify(toProblem(resolution)), resolution.status as StatusCode, {
      "content-type": "application/problem+json",
    });
    const { "content-type": _set, ...changes } = toProblemHeaders(resolution, response.headers);
    for (const [name, value] of Object.entries(changes)) {
      const append = name === "set-cookie";
      if (!append) response.headers.delete(name);
      if (value !== undefined) response.headers.append(name, value);
      // Hono may copy its context's headers onto whatever is returned, so they must change too.
      c.header(name, value, { append });
    }
    return response;
  }

  return {
    respond(c: Context, result: unknown, options?: { status?: StatusCode }) {
      const { data, error } = boundary.toResult(result);
      // The casts drop Hono's types for these calls: `Responses` says what the route answers.
      if (error !== null) return fail(error, c) as never;
      if (data === undefined || options?.status === 204) return c.body(null, options?.status ?? 204) as never;
      return c.json(data, options?.status as 200) as never;
    },

    async onError(error, c) {
      let thrown = error;
      try {
        thrown = unwrapThrown(error);
        if (isHttpException(thrown) && thrown.status < 400 && thrown.res) return thrown.getResponse();
        if (thrown instanceof SyntaxError && (await isMalformedBody(thrown, c)))
          return fail(thrown, c, { status: 400 });
      } catch {
        // A value that throws when it is looked at is none of Hono's.
      }
      return fail(thrown, c);
    },

    notFound(c) {
      return fail(noRoute(), c, { status: 404 });
    },

    report,

    middleware(_c, next) {
      // As Hono 5 does it, so that `onError` has one form to read.
      return next().catch((cause) => {
        throw cause instanceof Error ? cause : new Error(typeof cause === "string" ? cause : "", { cause });
      });
    },
  };
}
