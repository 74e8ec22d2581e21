// Routers and some clients hand a failed response over as a plain value, and not as an `Error` of their own.
import { isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { holdsError } from "../result/failure.ts";
import { parseBody, parseJson } from "./body.ts";
import { toRejected, withRetryAdvice } from "./failed-response.ts";
import type { Call, Thrown } from "./libraries.ts";

const isFailedStatus = (status: unknown): status is number => typeof status === "number" && status >= 400;

/** Data cannot pass: JSON holds no function. */
function isFailedResponse(value: Thrown | undefined): value is Response {
  return value?.ok === false && typeof value.headers?.get === "function";
}

/**
 * The error in Mishap's problem. With no response to confirm it, the value must have every member, and its `detail`
 * must be its error's `message`. A row with a `status` and an `error` does not pass, nor does another service's problem.
 */
function readProblem(value: unknown): TaggedError | undefined {
  const { type, title, status, detail, error } = Object(value);
  const hasMembers = typeof type === "string" && typeof title === "string" && isFailedStatus(status);
  return hasMembers && isTaggedError(error) && detail === error.message ? error : undefined;
}

/** What the app gave its router to throw. A form's `{ name, message }` has neither a namespace nor an `errorId`. */
function readRouterData(data: unknown): unknown {
  if (holdsError(data)) return data.error;
  return isTaggedError(data) && (/^[A-Z]\w*(\.\w+)+$/.test(data.name) || "errorId" in data)
    ? data
    : undefined;
}

/** A router's own failure, such as a URL with no route, whose words were written for the visitor. */
function toRouterRejection(status: number, body: unknown, message: string): TaggedError {
  return { ...toRejected(status, body), ...(message && { message }) };
}

/** The first row that knows a value reads it. */
const HOLDERS: Record<string, (value: Thrown) => Call | false> = {
  "a Response": (value) =>
    isFailedResponse(value) && { status: value.status, headers: value.headers, body: value.body },

  "openapi-fetch": ({ error, response }) =>
    isFailedResponse(response) && { status: response.status, headers: response.headers, body: error },

  // The router's own test, `isRouteErrorResponse`. It cannot ask for a class, since the value crosses the network.
  "React Router"(value) {
    const { status, statusText, internal, data } = value;
    if (!isFailedStatus(status) || typeof statusText !== "string") return false;
    if (typeof internal !== "boolean" || !("data" in value)) return false;
    // The router leaves `application/problem+json` as text.
    const body = parseJson(data);
    const error = readProblem(body) ?? readRouterData(body);
    return { error: error ?? (statusText && toRouterRejection(status, body, statusText)), status, body };
  },

  // Data cannot pass: its `toString` is `Object`'s.
  "SvelteKit's HttpError"(value) {
    const { status, body, toString: print } = value;
    if (!isFailedStatus(status) || typeof body?.message !== "string") return false;
    if (typeof print !== "function" || print.call(value) !== JSON.stringify(body)) return false;
    return { error: isTaggedError(body) ? body : toRouterRejection(status, undefined, body.message) };
  },

  // One that holds a public error is a tagged error already. A row has more than these two keys.
  "SvelteKit's page.error": ({ status, message, ...others }) =>
    isFailedStatus(status) &&
    typeof message === "string" &&
    Object.keys(others).length === 0 && { error: toRouterRejection(status, undefined, message) },
};

/** What a value that is no `Error` says of the call that failed. */
export function findHeldCall(value: unknown): Call {
  if (typeof value !== "object" || value === null || isTaggedError(value)) return {};
  for (const readCall of Object.values(HOLDERS)) {
    const call = readCall(value);
    if (call) return call;
  }
  return {};
}

/** Where other clients keep a failed response's body. */
const BODIES: Record<string, (value: Thrown) => unknown> = {
  "the problem itself, parsed or as text": (value) => value,
  "ky, and any { status, data }": ({ data }) => data,
  got: ({ response }) => response?.body,
  superagent: ({ response }) => response?.text,
  "Hono's parseResponse": ({ detail }) => detail?.data,
  "wretch, and new Error(await response.text())": ({ message }) => message,
};

/** The error in Mishap's problem, wherever a client that has no row of its own keeps it. */
export function findHeldProblem(value: unknown): TaggedError | undefined {
  if (value == null) return;
  for (const findBody of Object.values(BODIES)) {
    const error = readProblem(parseBody(findBody(value as Thrown)));
    if (error) return withRetryAdvice(error, read(read(value, "response"), "headers"));
  }
}
