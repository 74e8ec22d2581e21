import type { IncomingMessage, ServerResponse } from "node:http";
import { isTaggedError, type Result, toError } from "@mishap/core";
import {
  createBoundary,
  errorInside,
  noRoute,
  type Occasion,
  outline,
  readGuard,
  toProblemBody,
  toRawBody,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import type { NextFunction, Request, Response } from "express";
import { absorbLateWrites, watchAnswer } from "./own-answer.ts";
import { recognise } from "./rejections.ts";
import { sendProblem, sendRaw } from "./send.ts";
import type { ExpressAdapter, ExpressOptions } from "./types.ts";

type Handler = (req: Request, res: Response) => unknown;

function occasionOf(req: Request, res: Response): Occasion {
  const path = req.originalUrl.split("?", 1)[0];
  return { method: req.method, path, locale: req.headers["accept-language"], context: { req, res } };
}

/** pino-http ends a request with a line about `res.err`, and makes an error up for a 5xx that has none. */
function tellRequestLogger(
  res: Response & { log?: unknown; err?: unknown },
  { cause, errorId }: Resolution,
): void {
  if (!errorId || !res.log) return;
  const chain = outline(cause).reduceRight((inner, link) => Object.assign(link, { cause: inner }));
  res.err ??= Object.assign(chain, { errorId });
}

/** Answers an Express app's failures as its catalog says. */
export function createExpressAdapter<A>(
  catalog: Catalog<A>,
  options: ExpressOptions<A> = {},
): ExpressAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "express" });
  /** The failure that each forwarded `Error` stands for. */
  const forwarded = new WeakMap<object, unknown>();

  function answer(
    thrown: unknown,
    req: Request,
    res: Response,
    rejection = recognise(thrown, req, res),
  ): void {
    const resolution = boundary.fail(thrown, { ...occasionOf(req, res), rejection });
    tellRequestLogger(res, resolution);
    sendProblem(req, res, resolution, toProblemBody(resolution, options.format));
  }

  /** Error middleware expects an `Error` with a status, and Express reads `undefined` or "route" as "carry on". */
  function toForwarded(thrown: unknown): unknown {
    const inner = errorInside(thrown);
    const isOurs = isTaggedError(inner) && (inner !== thrown || catalog.rules.has(inner.name));
    if (!isOurs && typeof inner === "object" && inner !== null) return inner;
    const { status } = catalog.resolve(inner);
    const error = Object.assign(toError(inner), { status, statusCode: status });
    forwarded.set(error, inner);
    return error;
  }

  function fail(thrown: unknown, req: Request, res: Response, next: NextFunction): void {
    if (options.forward) next(toForwarded(thrown));
    else answer(thrown, req, res);
  }

  return {
    handle(handler: Handler, { status }: { status?: number | undefined } = {}) {
      return async (req: Request, res: Response, next: NextFunction) => {
        const isStillAnswering = watchAnswer(res);
        try {
          const returned = await handler(req, res);
          const { data, error } = boundary.toResult(returned);
          if (error !== null) throw returned;
          if (res.headersSent || data === res || (data === undefined && isStillAnswering(returned))) return;

          const raw = toRawBody(data);
          if (status) res.status(status);
          if (raw) await sendRaw(res, raw);
          else if (data === undefined)
            res.status(status ?? (res.statusCode === 200 ? 204 : res.statusCode)).end();
          else res.json(boundary.answerNested(data, () => occasionOf(req, res)));
        } catch (thrown) {
          fail(thrown, req, res, next);
        }
        absorbLateWrites(res, (mistake) => boundary.fail(mistake, { ...occasionOf(req, res), mask: true }));
      };
    },

    guard(check: Handler) {
      // Node's types, so that a guard in a route's list does not decide the types of its parameters.
      return async (incoming: IncomingMessage, outgoing: ServerResponse, next: NextFunction) => {
        const [req, res] = [incoming as Request, outgoing as Response];
        let result: Result<unknown, unknown>;
        try {
          const returned = await check(req, res);
          // A guard may answer by itself, with a redirect to the sign-in page.
          if (returned === res || (returned === undefined && res.headersSent)) return;
          result = readGuard(returned);
        } catch (thrown) {
          return fail(thrown, req, res, next);
        }
        if (result.error === null) next();
        else fail(result, req, res, next);
      };
    },

    // Express knows an error handler by its four parameters.
    middleware(error, req, res, _next) {
      answer(forwarded.has(error as object) ? forwarded.get(error as object) : error, req, res);
    },

    notFound(req, res, next) {
      // Express answers OPTIONS itself, but only after the last middleware.
      if (next && (res.headersSent || req.method === "OPTIONS")) next();
      else if (!res.headersSent) answer(noRoute(), req, res, { status: 404 });
    },
    // The overloads of `handle` and `guard` differ only in their types.
  } as ExpressAdapter<A>;
}
