import type { UnwrapOk } from "@mishap/core";
import type {
  AdapterOptions,
  Answered,
  ConvertedNames,
  DeclaredResult,
  ErrorNames,
  FormatOption,
  RawData,
} from "@mishap/core/adapter";
import type { Problem, Resolution } from "@mishap/core/catalog";
import type { Context, Next, TypedResponse } from "hono";
import type { ClientErrorStatusCode, ServerErrorStatusCode, StatusCode } from "hono/utils/http-status";
import type { JSONParsed } from "hono/utils/types";

export type HonoOptions<A, Body = never> = AdapterOptions<Context> &
  FormatOption<A, Body, Context> & {
    /** `respond` and `guard` throw a failure, so that the app's own `onError` sees it before `errors.onError`. */
    readonly forward?: boolean | undefined;
  };

/** `undefined` is an empty response, bytes are themselves, and anything else is JSON. */
type Success<Data, Status extends StatusCode, A> = 0 extends 1 & Data
  ? TypedResponse<Data, Status, "json">
  : Data extends void
    ? TypedResponse<null, Status extends 200 ? 204 : Status, "body">
    : Data extends RawData
      ? TypedResponse<unknown, Data extends Response ? StatusCode : Status, "body">
      : TypedResponse<JSONParsed<Answered<Data, A>>, Status, "json">;

/** A rule's status that is no literal, or that Hono has no name for, may be any failing one. */
type FailingStatus<Status> = Status extends StatusCode
  ? Status
  : ClientErrorStatusCode | ServerErrorStatusCode;

/** One member for each name, under its rule's status. `Body` is what `format` returns, or `never` without one. */
type Failure<Name, A, Body> = Name extends keyof A
  ? A[Name] extends { status: infer Status; error: infer E }
    ? TypedResponse<
        [Body] extends [never] ? Problem<E, Status> : JSONParsed<Body>,
        FailingStatus<Status>,
        "json"
      >
    : never
  : never;

/** The typed responses that the call's contextual return type lists, or `unknown` if it lists none. */
type Listed<Expected> = [Extract<Expected, { _status: unknown }>] extends [never] ? unknown : Expected;

/**
 * The failures that `convert` can make of a throw. A route of `@hono/zod-openapi` lists its own responses, so those that
 * it does not list are left out. The last branch is never taken: it makes the compiler infer `Expected`.
 */
type Converted<A, Body, Expected> = [Expected] extends [unknown]
  ? NoInfer<Extract<Response & Failure<ConvertedNames<A>, A, Body>, Listed<Awaited<Expected>>>>
  : Expected;

/** What `hc` sees of a route that responds with the Result `R`. */
export type Responses<R, A, Status extends StatusCode, Body = never> = Response &
  (Success<UnwrapOk<R>, Status, A> | Failure<ErrorNames<R>, A, Body>);

export type HonoAdapter<A, Body = never> = {
  /**
   * Responds with a Result. A success is its data as JSON, or 204 for `undefined`. `hc` sees each error by status.
   * Bytes, a stream and a `Response` are sent as they are. It respects `c.status`. An `Err` also sets `c.error`.
   *
   * @example
   * ```ts
   * import { createHonoAdapter } from "@mishap/hono";
   * import { Hono } from "hono";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createHonoAdapter(catalog);
   * new Hono().get("/users/:id", async (c) => errors.respond(c, await findUser(c.req.param("id"))));
   * ```
   */
  respond<R, Status extends StatusCode = 200, Expected = unknown>(
    c: Context,
    result: DeclaredResult<R, A> & R,
    options?: { readonly status?: Status | undefined },
  ): Responses<R, A, NoInfer<Status>, Body> | Converted<A, Body, Expected>;
  /**
   * Makes a middleware of a check that returns a Result. An `Ok` goes on, and an `Err` refuses the request.
   *
   * @example
   * ```ts
   * import { createHonoAdapter } from "@mishap/hono";
   * import { Hono } from "hono";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createHonoAdapter(catalog);
   * new Hono().use(errors.guard((c) => findUser(c.req.header("x-user") ?? "")));
   * ```
   */
  guard<R, C extends Context = Context>(
    check: DeclaredResult<Awaited<R>, A> & ((c: C) => R),
  ): (c: C, next: Next) => Promise<(Response & Failure<ErrorNames<Awaited<R>>, A, Body>) | undefined>;
  /**
   * For `app.onError`: responds to whatever a handler or a middleware throws.
   *
   * @example
   * ```ts
   * import { createHonoAdapter } from "@mishap/hono";
   * import { Hono } from "hono";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createHonoAdapter(catalog);
   * new Hono().onError(errors.onError);
   * ```
   */
  onError(error: unknown, c: Context): Promise<Response>;
  /**
   * For `app.notFound`: responds to an unmatched route with a 404 problem.
   *
   * @example
   * ```ts
   * import { createHonoAdapter } from "@mishap/hono";
   * import { Hono } from "hono";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createHonoAdapter(catalog);
   * new Hono().notFound(errors.notFound);
   * ```
   */
  notFound(c: Context): Response;
  /**
   * Reports a failure that comes too late for a response, such as one in a stream, and gives its resolution.
   *
   * @example
   * ```ts
   * import { createHonoAdapter } from "@mishap/hono";
   * import { Hono } from "hono";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createHonoAdapter(catalog);
   * new Hono().post("/warm-up", (c) => {
   *   fetch("https://cache.example").catch((error) => errors.report(error, c));
   *   return c.body(null, 202);
   * });
   * ```
   */
  report(error: unknown, c: Context): Resolution;
  /**
   * For Hono 4, which lets a thrown non-Error past `onError`. It goes first.
   * Hono 5 needs it only for a thrown proxy on which `instanceof` throws.
   *
   * @example
   * ```ts
   * import { createHonoAdapter } from "@mishap/hono";
   * import { Hono } from "hono";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createHonoAdapter(catalog);
   * new Hono().use(errors.middleware).onError(errors.onError);
   * ```
   */
  middleware(c: Context, next: Next): Promise<void>;
};
