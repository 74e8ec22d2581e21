// How to tell the error of an HTTP client or an SDK from the app's own. Its status, its message and its socket are
// another service's, so they say nothing about the request that we serve or about our database.
import { isNativeError } from "../errors/guards.ts";
import { read } from "../read.ts";

/** Headers that a server has sent, and that no app would ask to send. */
const RECEIVED_HEADERS = ["date", "server", "content-length", "transfer-encoding"];

function readPath(holder: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => read(value, key), holder);
}

function matches(pattern: RegExp, text: unknown): boolean {
  return typeof text === "string" && pattern.test(text);
}

/** Whether the error's `name` matches, or the name of a class that it extends. Many SDKs leave `name` as "Error". */
function isNamed(error: object, pattern: RegExp): boolean {
  let prototype = Object.getPrototypeOf(error);
  while (prototype && !matches(pattern, readPath(prototype, "constructor", "name")))
    prototype = Object.getPrototypeOf(prototype);
  return prototype !== null || matches(pattern, read(error, "name"));
}

/** Whether a value has each of some fields. One counts even if it is `undefined`, as most are when the connection failed. */
function has(holder: unknown, ...keys: string[]): boolean {
  return typeof holder === "object" && holder !== null && keys.every((key) => key in holder);
}

/** Whether a value is a response that was received, and not a body that the app means to send. */
function isReceived(response: unknown): boolean {
  return has(response, "headers") || has(response, "statusText") || has(response, "status", "data");
}

/**
 * An app's own errors have fields such as `request_id`, `response` and `ok` too. So a row asks for a name that only
 * its library uses, or for several fields together.
 */
const SIGNS: Record<string, (error: Record<string, unknown>) => boolean> = {
  // Signs that many clients share.
  "ky, ofetch, superagent, wretch, graphql-request, Octokit, Azure": (error) =>
    // NestJS's `HttpException` is the app's own, and keeps the body to send in `response`.
    !has(error, "getStatus") && (isReceived(error.response) || has(error, "request", "response")),
  "a connection that failed, in ky or superagent": (error) =>
    (has(error, "request") || has(error, "response")) && (error.status ?? error.statusCode) === undefined,
  "a thrown Response": ({ ok, headers }) => typeof ok === "boolean" && headers !== undefined,
  "an error with the headers that it received": ({ headers }) =>
    RECEIVED_HEADERS.some((name) =>
      typeof read(headers, "get") === "function"
        ? (headers as Headers).get(name)
        : Object.keys(headers ?? {}).some((key) => key.toLowerCase() === name),
    ),
  "SDKs that Fern or Speakeasy generated": (error) =>
    isReceived(error.rawResponse) || has(error, "rawResponse", "body"),
  "SDKs that Stainless generated, such as OpenAI's and Anthropic's": (error) =>
    has(error, "status", "headers", "error") || isNamed(error, /^APIConnection/),

  // HTTP clients
  fetch: ({ name, message }) => name === "TypeError" && matches(/^(fetch failed|terminated)$/, message),
  "node:http": ({ message }) => message === "socket hang up",
  "node-fetch": (error) => isNamed(error, /^FetchError/),
  undici: ({ code }) => matches(/^UND_ERR_RESPONSE/, code),
  axios: (error) => "isAxiosError" in error,
  got: (error) => has(error, "timings", "options"),
  wreck: ({ isBoom, data, trace }) =>
    read(data, "isResponseError") === true || (isBoom === true && Array.isArray(trace)),
  "Hono's client": (error) => error.name === "DetailedError" && "log" in error,

  // RPC and GraphQL clients
  tRPC: ({ name }) => name === "TRPCClientError",
  "Apollo Client 4": ({ name }) => matches(/^Combined(GraphQL|Protocol)Errors$/, name),
  "Apollo Client 3, urql": (error) => "graphQLErrors" in error,
  "Apollo's RESTDataSource": ({ extensions }) =>
    ["url", "status"].every((key) => readPath(extensions, "response", key) !== undefined),
  // Under schema stitching and GraphQL Mesh. It has `response` too, unless the connection failed.
  "@graphql-tools/executor-http": ({ extensions }) =>
    matches(/^(GET|POST)$/, readPath(extensions, "request", "method")),

  // SDKs
  Algolia: (error) => Array.isArray(error.stackTrace) && isNamed(error, /^AlgoliaError$/),
  "the AI SDK": (error) => has(error, "responseBody", "url"),
  AWS: (error) => "$metadata" in error || "$response" in error,
  Clerk: (error) => "clerkError" in error,
  Discord: (error) => has(error, "requestBody", "method", "url"),
  Elasticsearch: ({ meta }) => readPath(meta, "meta", "request") !== undefined,
  // Many apps have an `ApiError` with a `status`. Only this one's message is the body of a response.
  "@google/genai": ({ name, message }) => name === "ApiError" && matches(/^(got status: .*)?\{"/, message),
  Mailgun: ({ type }) => type === "MailgunAPIError",
  Notion: (error) => has(error, "request_id", "headers", "body"),
  Ollama: (error) => error.name === "ResponseError" && has(error, "status_code"),
  PocketBase: (error) => has(error, "response", "isAbort"),
  Postmark: (error) => isNamed(error, /^PostmarkError$/),
  // Its error is the body of the response, with a name such as `missing_api_key`.
  Resend: (error) =>
    Object.keys(error).sort().join() === "message,name,statusCode" &&
    matches(/^[a-z]+(_[a-z]+)+$/, error.name) &&
    !isNativeError(error),
  Stripe: (error) => has(error, "rawType", "raw"),
  Supabase: (error) =>
    "__isAuthError" in error || "__isStorageError" in error || isNamed(error, /^FunctionsError$/),
  Twilio: (error) => has(error, "moreInfo") && isNamed(error, /^RestException$/),
  Typesense: (error) => isNamed(error, /^TypesenseError$/),
  WorkOS: (error) => has(error, "requestID") && !has(error, "getStatus") && matches(/Exception$/, error.name),

  // Clients of other protocols
  ioredis: ({ name, command }) =>
    name === "MaxRetriesPerRequestError" || Array.isArray(read(command, "args")),
  Nodemailer: ({ code, command }) => typeof command === "string" && matches(/^E[A-Z]+$/, code),
};

/**
 * Whether an HTTP client or an SDK raised this very value. Its `cause` is not read: an app that wraps such an error in
 * one of its own has decided what it means.
 */
export function isFromOtherService(thrown: unknown): boolean {
  if (typeof thrown !== "object" || thrown === null) return false;
  return Object.values(SIGNS).some((hasSign) => {
    try {
      return hasSign(thrown as Record<string, unknown>);
    } catch {
      // A getter threw. Another row may still know the error.
      return false;
    }
  });
}
