import type { Rejection } from "../catalog/resolution.ts";
import type { HeaderValues } from "../catalog/rules.ts";
import { isErrorStatus } from "../catalog/status.ts";

type Carrier = {
  readonly name?: unknown;
  readonly message?: string;
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly headers?: HeaderValues;
  readonly expose?: unknown;
  readonly type?: unknown;
  readonly isBoom?: unknown;
  readonly data?: { readonly isResponseError?: unknown };
  readonly output?: { statusCode: number; headers: HeaderValues; payload: { message?: string } };
};

/** Fields that only an error about another service's answer has. */
const FOREIGN_FIELDS = [
  "response", // axios, got, ky, ofetch, superagent, Octokit, Google, Azure
  "request",
  "isAxiosError",
  "$metadata", // AWS
  "$response",
  "requestID", // OpenAI, Anthropic
  "request_id",
  "rawType", // Stripe
  "responseBody", // the AI SDK
  "rawResponse", // generated SDKs
  "moreInfo", // Twilio
  "__isAuthError", // Supabase
  "__isStorageError",
];

/** Headers that a server has sent, and that no app would ask to send. */
const RECEIVED = /^(date|server|connection|content-length|transfer-encoding)$/i;

function isAboutAnotherService(error: Carrier): boolean {
  const { name, headers, data } = error;
  return (
    FOREIGN_FIELDS.some((field) => field in error) ||
    (headers != null && ("get" in headers || Object.keys(headers).some((header) => RECEIVED.test(header)))) ||
    // undici's and Elasticsearch's, and a tagged error such as a client's `Request.Rejected`.
    /^ResponseError$|\./.test(String(name)) ||
    // A thrown `Response`, and the Boom of hapi's client.
    "ok" in error ||
    data?.isResponseError === true
  );
}

/**
 * Trusts an error's `status`, `statusCode` or Boom `output`, with its `headers`, as stock Express does.
 * It never trusts an HTTP client's or an SDK's error, whose status is another service's.
 * The message is the status text, unless the error has `expose: true` or is a Boom.
 *
 * @example
 * createExpressAdapter(catalog, { rejections: [fromStatus] });
 */
export function fromStatus(thrown: unknown): Rejection | undefined {
  try {
    const error = thrown as Carrier;
    if (typeof thrown !== "object" || thrown === null || isAboutAnotherService(error)) return;
    if (error.isBoom && error.output) {
      const { statusCode: status, headers, payload } = error.output;
      return { status, headers, message: payload.message };
    }
    const status = [error.status, error.statusCode].find(isErrorStatus);
    // body-parser marks its errors with a `type`, and their messages quote the request.
    const message = error.expose === true && !error.type ? error.message : undefined;
    return status === undefined ? undefined : { status, message, headers: error.headers };
  } catch {}
}
