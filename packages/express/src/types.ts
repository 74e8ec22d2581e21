import type { IncomingMessage, ServerResponse } from "node:http";
import type { Result } from "@mishap/core";
import type { AdapterOptions, DeclaredError, DeclaredResult, FormatOption } from "@mishap/core/adapter";
import type { NextFunction, Request, RequestHandler, Response } from "express";

/** A report's `context`. */
export type ExpressContext = { readonly req: Request; readonly res: Response };

export type ExpressOptions<A> = AdapterOptions<ExpressContext> &
  FormatOption<A, unknown, ExpressContext> & {
    /** `handle` and `guard` pass a failure to `next`, so that your error middleware sees it before `errors.middleware`. */
    readonly forward?: boolean | undefined;
  };

/** What a handler returns when it sends its own response. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` is typed `void`
type Sent = ServerResponse | void;

type Awaitable<T> = T | PromiseLike<T>;
type AnyOutcome<A> = Awaitable<Result<unknown, DeclaredError<A>> | Sent>;

/** A function of the request whose errors are all in the catalog. */
// `[…][0]` drops this alias from a compile error, which then starts with the advice.
type Checked<Req, Res, R, A> = [DeclaredResult<Awaited<R>, A, Sent> & ((req: Req, res: Res) => R)][0];

type HandleOptions = { readonly status?: number | undefined };

export type ExpressAdapter<A> = {
  /**
   * Makes a route of a function that returns a Result. A success is its data as JSON, or 204 for `undefined`.
   * Bytes, a stream and a `Response` are sent as they are. A handler that responds by itself returns `res`.
   *
   * @example
   * ```ts
   * import { createExpressAdapter } from "@mishap/express";
   * import express from "express";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createExpressAdapter(catalog);
   * express().route("/users/:id").get(errors.handle((req) => findUser(req.params.id)));
   * ```
   */
  handle<Params = Request["params"], R = AnyOutcome<A>>(
    handler: Checked<Request<Params>, Response, R, A>,
    options?: HandleOptions,
  ): RequestHandler<Params>;
  /** The same, for a handler that names its own request or response type. */
  handle<Req extends IncomingMessage = Request, Res extends ServerResponse = Response, R = AnyOutcome<A>>(
    handler: Checked<Req, Res, R, A>,
    options?: HandleOptions,
  ): (req: Req, res: Res, next: NextFunction) => void;
  /**
   * Makes a middleware of a check that returns a Result. An `Ok` goes on, and an `Err` refuses the request.
   *
   * @example
   * ```ts
   * import { createExpressAdapter } from "@mishap/express";
   * import express from "express";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createExpressAdapter(catalog);
   * express().use(errors.guard((req) => findUser(req.get("x-user") ?? "")));
   * ```
   */
  guard<Req extends IncomingMessage = Request, Res extends ServerResponse = Response, R = AnyOutcome<A>>(
    check: Checked<Req, Res, R, A>,
  ): (req: IncomingMessage, res: ServerResponse, next: NextFunction) => void;
  /**
   * Goes last. It sends the failures of parsers, and of plain handlers that throw or call `next(error)`.
   *
   * @example
   * ```ts
   * import { createExpressAdapter } from "@mishap/express";
   * import express from "express";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createExpressAdapter(catalog);
   * express().use(express.json()).use(errors.middleware);
   * ```
   */
  middleware(error: unknown, req: Request, res: Response, next: NextFunction): void;
  /**
   * Goes after the routes. An unmatched one gets a 404 problem. `OPTIONS` is left to Express.
   *
   * @example
   * ```ts
   * import { createExpressAdapter } from "@mishap/express";
   * import express from "express";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createExpressAdapter(catalog);
   * express().use(errors.notFound, errors.middleware);
   * ```
   */
  notFound(req: Request, res: Response, next?: NextFunction): void;
};
