import type { Rejection } from "../../catalog/resolution.ts";
import { isNativeError } from "../../errors/guards.ts";
import { isFromOtherService } from "../../fault/other-services.ts";
import { errorInside } from "../../result/failure.ts";
import type { NodeRequest, NodeResponse } from "../http/node-types.ts";

type Request = Pick<NodeRequest, "headers">;
type Response = Pick<NodeResponse, "statusCode">;

type Failure = Error & {
  status?: number;
  statusCode?: number;
  expose?: boolean;
  type?: string;
  code?: unknown;
  path?: unknown;
  errors?: unknown;
  headers?: Record<string, string>;
};

type Recogniser = (error: Failure, req: Request, res: Response) => Rejection | undefined | false;

/** busboy's messages for a body that it cannot parse. multer and express-fileupload use it. */
const BAD_MULTIPART =
  /^(Multipart: Boundary not found|Malformed (part header|content type)|Unexpected end of form)$/;

/** Each row recognises one library's errors by their shape. A `status` alone proves nothing: HTTP clients set one too. */
const RECOGNISERS: Record<string, Recogniser> = {
  // Also body-parser, send, csurf, csrf-csrf and connect-timeout. body-parser's have a `type`, and quote the request.
  "http-errors"(error) {
    const { status, statusCode, expose, type, message, headers } = error;
    if (status === undefined || status !== statusCode || typeof expose !== "boolean") return;
    // `createError(404, sdkError)` keeps the SDK's error, whose message and headers are another service's.
    if (isFromOtherService(error)) return { status };
    return { status, headers, message: expose && !type ? message : undefined };
  },

  // A bad percent-escape.
  router: (error) => error.name === "URIError" && error.status === 400 && { status: 400 },

  "express-jwt": (error) =>
    error.name === "UnauthorizedError" &&
    "inner" in error &&
    error.status !== undefined && { status: error.status },

  // Passport has already set the status and `WWW-Authenticate` on the response.
  passport: ({ name, status }, _req, res) =>
    name === "AuthenticationError" && status === res.statusCode && status < 500 && { status },

  // An HTTP client's error would have the header's name in lower case.
  "express-oauth2-jwt-bearer": ({ status, statusCode, headers }) =>
    status !== undefined &&
    status === statusCode &&
    Object.keys(headers ?? {}).join() === "WWW-Authenticate" && { status, headers },

  // Only a 400's message is always its own: a 401 repeats what a security handler threw.
  "express-openapi-validator": (error) =>
    error.status !== undefined &&
    "path" in error &&
    "headers" in error &&
    Array.isArray(error.errors) && {
      status: error.status,
      headers: error.headers,
      message: error.status === 400 ? error.message : undefined,
    },

  multer: ({ name, code, message }) =>
    name === "MulterError" &&
    code !== "STREAM_DESTROYED" && {
      status: /^LIMIT_(FILE_SIZE|FIELD_VALUE)$/.test(`${code}`) ? 413 : 400,
      message,
    },

  busboy: ({ message }, req) =>
    BAD_MULTIPART.test(message) && /^multipart\//i.test(`${req.headers["content-type"]}`) && { status: 400 },
};

/**
 * The status of an error that Express, or a well-known middleware for Node, made on purpose.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
export function fromMiddlewareError(thrown: unknown, req: Request, res: Response): Rejection | undefined {
  const error = errorInside(thrown);
  if (!isNativeError(error)) return;
  try {
    for (const recogniser of Object.values(RECOGNISERS)) {
      const rejection = recogniser(error, req, res);
      if (rejection) return rejection;
    }
  } catch {
    // A getter or a proxy threw, so the value is not one of these errors.
  }
}
