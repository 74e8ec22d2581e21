import { fromResponse } from "@mishap/core/client";

type Fetch = typeof globalThis.fetch;

const ENVELOPE_KEY = /^(id|jsonrpc|error|result)$/;

/** Whether a body has only tRPC's keys. Its `error` is not checked, since a transformer may have encoded it. */
function isEnvelope(json: unknown): boolean {
  const keys = typeof json === "object" && json !== null ? Object.keys(json) : [];
  const { result = {} } = Object(json);
  return keys.length > 0 && keys.every((key) => ENVELOPE_KEY.test(key)) && Object(result) === result;
}

/** Whether tRPC's link would itself keep a failed response on its error. */
function isKeptByLink(json: unknown, init: RequestInit | undefined): boolean {
  if (Array.isArray(json)) return json.length > 0 && json.every(isEnvelope);
  if (isEnvelope(json)) return true;
  // The other links report any object that has no `result`, and apps read their `error.meta.response`.
  const headers = new Headers(init?.headers);
  const isStreamLink = (headers.get("trpc-accept") ?? headers.get("accept")) === "application/jsonl";
  return !isStreamLink && json !== undefined && !("result" in Object(json));
}

/**
 * A `fetch` for tRPC's HTTP links, which drop a response that is not tRPC's, such as a gateway's or a rate limiter's.
 * With it, `fromTrpc` and `fromClientError` give that response's status, body and `Retry-After`.
 *
 * @param send A `fetch` of your own, if you have one.
 * @example
 * ```ts
 * import { createTrpcFetch } from "@mishap/trpc/client";
 * import { httpBatchLink } from "@trpc/client";
 *
 * const link = httpBatchLink({ url: "/trpc", fetch: createTrpcFetch() });
 * ```
 */
export function createTrpcFetch(
  send?: Fetch,
): (input: Parameters<Fetch>[0], init?: object) => Promise<Response> {
  // tRPC's type of `init` has `undefined`s that `RequestInit` refuses under `exactOptionalPropertyTypes`.
  return async (input, init?: RequestInit) => {
    const response = await (send ?? fetch)(input, init);
    // A sign-in page or a captive portal comes as a 200.
    if (response.ok && !response.headers.get("content-type")?.startsWith("text/html")) return response;

    const json: unknown = await response
      .clone()
      .json()
      .catch(() => undefined);
    if (response.ok ? json !== undefined : isKeptByLink(json, init)) return response;
    const { error } = await fromResponse(response);
    const message = `The response (status ${response.status}) is not tRPC's`;
    throw Object.assign(new Error(message), { responseError: error });
  };
}
