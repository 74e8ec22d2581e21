// Which of the errors that Fastify and its plugins raise carry a status that is meant for our client.
import type { Rejection } from "../../catalog/resolution.ts";
import { isErrorStatus } from "../../catalog/status.ts";
import { UNEXPECTED, type ValidationFailed } from "../../errors/built-ins.ts";
import { isNativeError } from "../../errors/guards.ts";
import { isFromOtherService } from "../../fault/other-services.ts";
import { read } from "../../read.ts";
import { fromThrown } from "../../result/bridge.ts";
import { errorInside } from "../../result/failure.ts";
import { fromIssues } from "../../validation/failed.ts";
import type { NodeRequest } from "../http/node-types.ts";
import { fromMiddlewareError } from "./middleware-errors.ts";

type Request = Pick<NodeRequest, "headers"> & { readonly body?: unknown; readonly raw?: unknown };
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
const QUOTES_REQUEST = /^FST_(ERR_|CP_ERR_INVALID_CONTENT_ENCODING|JWT_AUTHORIZATION_TOKEN_INVALID)/;

/** The errors that JavaScript itself throws. */
const BUILT_IN = /^(Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** Where a validation error keeps its issues: in yup's error itself, or in a list of Fastify's, zod's, Joi's or async Ajv's. */
function findIssues(error: unknown): unknown {
  const listOf = (...keys: string[]): unknown => keys.map((key) => read(error, key)).find(Array.isArray);
  // An `AggregateError` and many SDKs' errors have `errors` or `details` too, which are private.
  const isFromValidator = read(error, "ajv") === true || /validation/i.test(`${read(error, "name")}`);
  if (!isFromValidator || isFromOtherService(error)) return listOf("validation", "issues");
  return listOf("inner") ? [error] : listOf("validation", "issues", "details", "errors");
}

/**
 * Fastify gives a 400 to whatever an async validator rejects with, and its own `code` to an error that has none.
 * Without issues, such an error is a crash if it is JavaScript's own, an SDK's, or has a code such as `ECONNREFUSED`.
 */
function isValidatorCrash(error: Failure): boolean {
  const { name, code, statusCode, validationContext } = error;
  if (typeof validationContext !== "string" || statusCode !== 400 || findIssues(error)) return false;
  const isDeliberate = name === "FastifyError" || /validation/i.test(`${name} ${code}`);
  return !isDeliberate || BUILT_IN.test(`${name}`) || isFromOtherService(error);
}

/** When a parser fails, Fastify asks to close the connection. An app may set that header too, so the parsed body must also be missing. */
function hasParserFailed({ headers, body }: Request, reply: Reply): boolean {
  const hasBody = ["content-type", "content-length", "transfer-encoding"].some((name) => name in headers);
  return reply.getHeader("connection") === "close" && hasBody && body === undefined;
}

/** Whether something has begun to read the request's body. Before that, no parser can have failed on it. */
function wasRead({ raw }: Request): boolean {
  return read(raw, "readableDidRead") !== false || read(raw, "readableEnded") === true;
}

/** One of @fastify/rate-limit's headers, under its usual name or the IETF draft's. */
function rateLimitHeader(reply: Reply, name: string): unknown {
  return reply.getHeader(`x-ratelimit-${name}`) ?? reply.getHeader(`ratelimit-${name}`);
}

/**
 * Each row recognises one library's errors by their shape. A `statusCode` alone proves nothing: HTTP clients set one too.
 * An app may throw a body that another service sent, so a row passes on a message or headers only from an `Error`,
 * which JSON cannot be, or when the reply's own headers confirm the match.
 */
const RECOGNISERS: Record<string, Recogniser> = {
  // Only the app's `schemaErrorFormatter` gives a list of issues another status than 400, and it wrote the message too.
  "a route's schema": (error, status) =>
    typeof error.validationContext === "string" && {
      status,
      message: error.validation && status !== 400 && isNativeError(error) ? error.message : undefined,
    },

  "@fastify/error, and so Fastify, jwt, multipart, csrf-protection, compress and reply-from"(error, status) {
    const { name, code, message, headers } = error;
    if (!isNativeError(error) || !/^Fastify(Compress)?Error$/.test(`${name}`)) return false;
    const mayQuote = QUOTES_REQUEST.test(`${code}`);
    return !MISUSE.test(`${code}`) && { status, headers, message: mayQuote ? undefined : message };
  },

  "the JSON parser of early Fastify 5": (error, status) =>
    error.name === "SyntaxError" && error.status === undefined && status === 400 && { status },

  "a content type parser": ({ name }, status, request, reply) =>
    hasParserFailed(request, reply) && {
      status: status || (name === "SyntaxError" && wasRead(request) ? 400 : 0),
    },

  // Its `errorResponseBuilder` may make any object, so it is known by the headers that it sets first.
  "@fastify/rate-limit"(error, status, _request, reply) {
    const wait = reply.getHeader("retry-after");
    const isUsedUp = rateLimitHeader(reply, "remaining") === 0;
    // The app may set `retry-after` too. Only the plugin's refusal has the same number in both headers.
    const isCertain =
      (isUsedUp && typeof wait === "number" && wait === rateLimitHeader(reply, "reset")) ||
      (isNativeError(error) && /^Rate limit exceeded, retry in /.test(error.message));
    if (isCertain) return { status, message: error.message };
    return (wait !== undefined || (isUsedUp && status === 429)) && { status };
  },

  // It puts the status on whatever `validate` threw.
  "@fastify/basic-auth": (error, status, { headers }) =>
    error.status === undefined &&
    (status === 401 || status === 407) &&
    /^basic /i.test(`${headers[status === 401 ? "authorization" : "proxy-authorization"]}`) && { status },

  "@fastify/reply-from and http-proxy": ({ message }, status) =>
    message === "source/request contain invalid characters" && { status },

  // This fork's messages differ from busboy's. For an empty or overlong multipart boundary, it says "The needle cannot…".
  "@fastify/busboy": ({ message }, _status, { headers }) =>
    /unexpected end of multipart data$|^The needle cannot /i.test(message) &&
    /^multipart\//i.test(`${headers["content-type"]}`) && { status: 400 },
};

function recognise(error: Failure, request: Request, reply: Reply): Rejection | undefined {
  if (isValidatorCrash(error)) return;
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
  // Serializing the body failed, so the status was meant for that body and not for this error.
  const isSerializerError = read(error, "serialization") !== undefined;
  return mayBeCopied || isSerializerError ? undefined : { status };
}

/**
 * The status of an error that Fastify or a well-known plugin made on purpose, or else the one set on the reply.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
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
    // A getter or a proxy threw, so the value is not one of these errors.
  }
}

/**
 * `Validation.Failed` for a request that a route's schema refused with a 400. Anything else gives `undefined`.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
export function fromFastifyValidation(thrown: unknown): ValidationFailed | undefined {
  if (typeof read(thrown, "validationContext") !== "string" || read(thrown, "statusCode") !== 400) return;
  // JSON cannot be an `Error`. A `schemaErrorFormatter` may give a declared one.
  if (!isNativeError(thrown) || fromThrown(thrown).name !== UNEXPECTED) return;
  try {
    const issues = findIssues(thrown);
    return issues ? fromIssues(issues as never) : undefined;
  } catch {
    // Issues of an unknown shape leave the plain 400 of `fromFastifyError`.
  }
}
