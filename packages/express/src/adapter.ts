import type { Result } from "@mishap/core";
import {
  type AdapterOptions,
  createBoundary,
  type DeclaredError,
  type DeclaredResult,
  noRoute,
  toProblemHeaders,
} from "@mishap/core/adapter";
import { type Catalog, toProblem } from "@mishap/core/catalog";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import { recognise } from "./rejections.ts";

/** What a handler returns when it sends its own answer. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` is typed `void`
type Sent = Response | void;

type Later<T> = T | PromiseLike<T>;

export type ExpressAdapter<A> = {
  /**
   * Makes a route of a function that returns a Result. A success is its data as JSON, or 204 for `undefined`.
   *
   * @example
   * app.route("/users/:id").get(errors.handle((req) => findUser(req.params.id)));
   * app.post("/users", errors.handle((req) => createUser(req.body), { status: 201 }));
   */
  handle<Params = Request["params"], R = Later<Result<unknown, DeclaredError<A>> | Sent>>(
    handler: ((req: Request<Params>, res: Response) => R) & DeclaredResult<Awaited<R>, A, Sent>,
    options?: { readonly status?: number },
  ): RequestHandler<Params>;
  /** Goes last. It answers for parsers, and for plain handlers that throw or call `next(error)`. */
  middleware(error: unknown, req: Request, res: Response, next: NextFunction): void;
  /** Goes after the routes. It answers an unmatched one with a 404 problem. */
  notFound(req: Request, res: Response): void;
};

/** Answers an Express app's failures as its catalog says. */
export function createExpressAdapter<A>(catalog: Catalog<A>, options?: AdapterOptions): ExpressAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "express" });

  function fail(thrown: unknown, req: Request<unknown>, res: Response, rejection = recognise(thrown)): void {
    const resolution = boundary.fail(thrown, {
      rejection,
      locale: req.headers["accept-language"],
      method: req.method,
      path: req.originalUrl.split("?", 1)[0],
    });
    if (res.headersSent) {
      // Only a closed connection tells the client that the body it is reading is incomplete.
      if (!res.writableEnded) res.destroy();
      return;
    }
    const headers = toProblemHeaders(resolution, Object.entries(res.getHeaders()));
    for (const [name, value] of Object.entries(headers)) {
      if (value === undefined) res.removeHeader(name);
      else if (name === "set-cookie") res.append(name, value);
      else res.setHeader(name, value);
    }
    const body = JSON.stringify(toProblem(resolution));
    res.statusCode = resolution.status;
    res.statusMessage = "";
    res.setHeader("content-length", Buffer.byteLength(body));
    res.end(body);
  }

  function send(returned: unknown, req: Request<unknown>, res: Response, status?: number): void {
    const { data, error } = boundary.toResult(returned);
    if (error !== null) fail(error, req, res);
    // A stream that was piped to `res` listens for "unpipe", and may not have written yet.
    else if (res.headersSent || data === res || (data === undefined && res.listenerCount("unpipe") > 0))
      return;
    else if (data === undefined) res.status(status ?? (res.statusCode === 200 ? 204 : res.statusCode)).end();
    else (status ? res.status(status) : res).json(data);
  }

  return {
    handle(handler, { status } = {}) {
      // It never calls `next`: Express would read a thrown `undefined` or "route" as "carry on".
      return async (req, res) => {
        try {
          send(await handler(req, res), req, res, status);
        } catch (thrown) {
          fail(thrown, req, res);
        }
      };
    },

    // Express knows an error handler by its four parameters.
    middleware(error, req, res, _next) {
      fail(error, req, res);
    },

    notFound(req, res) {
      fail(noRoute(), req, res, { status: 404 });
    },
  };
}
