// How to tell the error of an HTTP client or an SDK from the app's own. Its status, its message and its socket are
// another service's, so they say nothing about the request that we serve or about our database.
import { isNativeError } from "../errors/guards.ts";
import { read } from "../read.ts";

/** Headers that a server has sent, and that no app would ask to send. */
const RECEIVED_HEADER = /^(date|server|connection|content-length|transfer-encoding)$/i;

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

/** A field counts even if it is `undefined`, as most are when the connection failed. */
const SIGNS: Record<string, (error: Record<string, unknown>) => boolean> = {
  // Signs that many clients share.
  "ky, ofetch, superagent, wretch, graphql-request, Octokit, PocketBase, Azure": (error) =>
    // NestJS's `HttpException` is the app's own, and keeps the body to send in `response`.
    ("response" in error && !("getStatus" in error)) || "request" in error,
  "a thrown Response, or an error with its headers": ({ ok, headers }) =>
    typeof ok === "boolean" ||
    typeof read(headers, "get") === "function" ||
    Object.keys(headers ?? {}).some((header) => RECEIVED_HEADER.test(header)),
  "generated SDKs": (error) => "rawResponse" in error,

  // HTTP clients
  "fetch, node:http": ({ message }) => matches(/^(fetch failed|terminated|socket hang up)$/, message),
  "node-fetch": (error) => isNamed(error, /^FetchError/),
  "undici, Ollama": ({ name }) => name === "ResponseError",
  axios: (error) => "isAxiosError" in error,
  got: (error) => "timings" in error,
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
  "the AI SDK": (error) => "responseBody" in error,
  AWS: (error) => "$metadata" in error || "$response" in error,
  Clerk: (error) => "clerkError" in error,
  Discord: (error) => "requestBody" in error && "method" in error && "url" in error,
  Elasticsearch: ({ meta }) => readPath(meta, "meta", "request") !== undefined,
  // Many apps have an `ApiError` with a `status`. Only this one's message is the body of a response.
  "@google/genai": ({ name, message }) => name === "ApiError" && matches(/^(got status: .*)?\{"/, message),
  Mailgun: ({ type }) => type === "MailgunAPIError",
  Notion: (error) => "request_id" in error,
  "OpenAI, Anthropic": (error) => "requestID" in error || isNamed(error, /^APIConnection/),
  Postmark: (error) => isNamed(error, /^PostmarkError$/),
  // Its error is the body of the response, with a name such as `missing_api_key`.
  Resend: (error) =>
    Object.keys(error).sort().join() === "message,name,statusCode" &&
    matches(/^[a-z]+(_[a-z]+)+$/, error.name) &&
    !isNativeError(error),
  Stripe: (error) => "rawType" in error,
  Supabase: (error) =>
    "__isAuthError" in error || "__isStorageError" in error || isNamed(error, /^FunctionsError$/),
  Twilio: (error) => "moreInfo" in error,
  Typesense: (error) => isNamed(error, /^TypesenseError$/),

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
