// Reads a failed response as an error.
import type { RequestRejected } from "../errors/built-ins.ts";
import { isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { isTransientStatus } from "../fault/transient.ts";
import { read } from "../read.ts";
import { RequestError } from "./errors.ts";

const LIMITS = { body: 4096, message: 500 };

/** A header of a `Headers`, or of a record in lower case. */
function readHeader(headers: unknown, name: string): string {
  const { get } = Object(headers);
  return String((typeof get === "function" ? get.call(headers, name) : read(headers, name)) ?? "");
}

/** Adds what a response says about trying again. The error's own `retryAfter` stays. */
export function withRetryAdvice<E extends TaggedError>(error: E, headers: unknown): E {
  const value = readHeader(headers, "retry-after");
  // It is whole seconds, or a date.
  const retryAfter = /^[\d.]+$/.test(value)
    ? Number(value)
    : Math.ceil((Date.parse(value) - Date.now()) / 1000);
  const isTransient = error.name === "Request.Rejected" && isTransientStatus(read(error, "status"));
  return {
    ...error,
    ...(isTransient && { retryable: true }),
    ...(retryAfter > Number.NEGATIVE_INFINITY &&
      !("retryAfter" in error) && { retryAfter: Math.max(retryAfter, 0) }),
  };
}

/** A response that is not Mishap's. A long body is kept as the start of its text. */
export function toRejected(status: number, body: unknown): RequestRejected {
  const { error } = RequestError.Rejected({ status });
  const words = [read(body, "detail"), read(body, "title")].find((text) => text && typeof text === "string");
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return {
    ...error,
    ...(typeof words === "string" && { message: words.slice(0, LIMITS.message) }),
    ...(text && { body: text.length > LIMITS.body ? text.slice(0, LIMITS.body) : body }),
  };
}

/** The public error in a failed response, or `Request.Rejected`. `body` is parsed if it was JSON. */
export function fromFailedResponse(status: number, headers: unknown, body: unknown): TaggedError {
  const error = read(body, "error");
  const isProblem =
    read(body, "status") === status || readHeader(headers, "content-type").includes("problem+json");
  return withRetryAdvice(isProblem && isTaggedError(error) ? error : toRejected(status, body), headers);
}
