// Which of the errors that Fastify and its plugins raise carry a status that is meant for our client.
import type { Rejection } from "../../catalog/resolution.ts";
import { isErrorStatus } from "../../catalog/status.ts";
import { UNEXPECTED, type ValidationFailed } from "../../errors/built-ins.ts";
import { isFromOtherService } from "../../fault/other-services.ts";
import { read } from "../../read.ts";
import { fromThrown } from "../../result/bridge.ts";
import { errorInside } from "../../result/failure.ts";
import { fromIssues } from "../../validation/failed.ts";
import type { NodeRequest } from "../http/node-types.ts";
import { fromMiddlewareError } from "./middleware-errors.ts";

type Request = Pick<NodeRequest, "headers">;
type Reply = { readonly statusCode: number; getHeader(name: string): unknown };

type Failure = {
  readonly name?: unknown;
  readonly message: string;
  readonly code?: unknown;
  readonly status?: unknown;
  readonly statusCode?: number;
  readonly headers?: Record<string, string>;
  readonly validation?: unknown;
  readonly validationContext?: unknown;
};

/** `status` is the error's `statusCode`, or 0 if it has none. */
type Recogniser = (error: Failure, status: number, request: Request, reply: Reply) => Rejection | false;

/** Fastify gives these a 400, though only the app's own code can cause them. */
const MISUSE = /^FST_ERR_(CTP_INSTANCE_ALREADY_STARTED|INVALID_URL)$/;

/** Fastify's own messages, and these two plugins', may quote the request or another error. */
const QUOTING = /^FST_(ERR_|CP_ERR_INVALID_CONTENT_ENCODING|JWT_AUTHORIZATION_TOKEN_INVALID)/;

/** Each knows one library's errors by their shape. A `statusCode` alone proves nothing: HTTP clients set one too. */
const RECOGNISERS: Record<string, Recogniser> = {
  // Only the app's `schemaErrorFormatter` gives a list of issues another status than 400, and it wrote the message too.
  "a route's schema": ({ validationContext, validation, message }, status) =>
    typeof validationContext === "string" && {
      status,
      message: validation && status !== 400 ? message : undefined,
    },

  "@fastify/error, and so Fastify, jwt, multipart, csrf-protection, compress and reply-from": (
    { name, code, message, headers },
    status,
  ) =>
    /^Fastify(Compress)?Error$/.test(`${name}`) &&
    !MISUSE.test(`${code}`) && { status, headers, message: QUOTING.test(`${code}`) ? undefined : message },

  "the JSON parser of early Fastify 5": (error, status) =>
    error.name === "SyntaxError" && error.status === undefined && status === 400 && { status },

  // Fastify asks to close the connection when a parser fails.
  "a content type parser": ({ name }, status, _request, reply) =>
    reply.getHeader("connection") === "close" && { status: status || (name === "SyntaxError" ? 400 : 0) },

  // An `errorResponseBuilder` may make any object. The header is set only on a request that is refused.
  "@fastify/rate-limit": ({ message }, status, _request, reply) =>
    (reply.getHeader("retry-after") !== undefined || /^Rate limit exceeded, retry in /.test(message)) && {
      status,
      message,
    },

  // It puts the status on whatever `validate` threw.
  "@fastify/basic-auth": (error, status, { headers }) =>
    error.status === undefined &&
    (status === 401 || status === 407) &&
    /^basic /i.test(`${headers[status === 401 ? "authorization" : "proxy-authorization"]}`) && { status },

  "@fastify/reply-from and http-proxy": ({ message }, status) =>
    message === "source/request contain invalid characters" && { status },

  // It has other words than the busboy that `fromMiddlewareError` knows. The needle is the boundary.
  "@fastify/busboy": ({ message }, _status, { headers }) =>
    /unexpected end of multipart data$|^The needle cannot /i.test(message) &&
    /^multipart\//i.test(`${headers["content-type"]}`) && { status: 400 },
};

function recognise(error: Failure, request: Request, reply: Reply): Rejection | undefined {
  for (const recogniser of Object.values(RECOGNISERS)) {
    const rejection = recogniser(error, error.statusCode ?? 0, request, reply);
    if (rejection && isErrorStatus(rejection.status))
      return isFromOtherService(error) ? undefined : rejection;
  }
}

/** A status that was set before the throw, as by `reply.code(403)`, @fastify/auth and @fastify/under-pressure. */
function fromReply(error: unknown, { statusCode: status }: Reply): Rejection | undefined {
  if (!isErrorStatus(status)) return;
  // When a tracer listens, Fastify copies any error's status to the reply, an SDK's too.
  const mayBeCopied =
    isFromOtherService(error) && ["statusCode", "status"].some((key) => read(error, key) === status);
  // The status was for a body that could not be serialized.
  const isOfBody = read(error, "serialization") !== undefined;
  return mayBeCopied || isOfBody ? undefined : { status };
}

/** The status of an error that Fastify or a well-known plugin made on purpose, or else the one set on the reply. */
export function fromFastifyError(thrown: unknown, request: Request, reply: Reply): Rejection | undefined {
  const error = errorInside(thrown);
  try {
    return (
      // @fastify/sensible and @fastify/static use http-errors, and @fastify/middie runs Express's middleware.
      fromMiddlewareError(error, request, reply) ??
      recognise(Object(error), request, reply) ??
      fromReply(error, reply)
    );
  } catch {
    // A value that throws when it is looked at is none of theirs.
  }
}

/** Where a refusal keeps its issues: in yup's error itself, or in a list of Fastify's, zod's, Joi's or async Ajv's. */
function findIssues(error: unknown): unknown {
  if (Array.isArray(read(error, "inner"))) return [error];
  return ["validation", "issues", "details", "errors"].map((key) => read(error, key)).find(Array.isArray);
}

/** `Validation.Failed` for a request that a route's schema refused with a 400. Anything else gives `undefined`. */
export function fromFastifyValidation(thrown: unknown): ValidationFailed | undefined {
  if (typeof read(thrown, "validationContext") !== "string" || read(thrown, "statusCode") !== 400) return;
  // A `schemaErrorFormatter` may give a declared error.
  if (fromThrown(thrown).name !== UNEXPECTED) return;
  try {
    const issues = findIssues(thrown);
    return issues ? fromIssues(issues as never) : undefined;
  } catch {
    // Issues of an unknown shape leave the plain 400 of `fromFastifyError`.
  }
}
