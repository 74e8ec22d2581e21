// A client's failure is read in two steps: libraries.ts or holders.ts extracts the call's status, body and cause,
// and this file chooses the error.
import { isNativeError, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { fromThrown } from "../result/bridge.ts";
import { errorInside } from "../result/failure.ts";
import { parseBody, readBody } from "./body.ts";
import { fromDigest } from "./digest.ts";
import { toAborted } from "./errors.ts";
import { fromFailedResponse, withRetryAdvice } from "./failed-response.ts";
import { findHeldCall, findHeldProblem } from "./holders.ts";
import { type Call, findCall } from "./libraries.ts";
import { afterStatus, fromNoResponse } from "./no-response.ts";

function findGraphqlError(errors: unknown): TaggedError | undefined {
  return Array.isArray(errors) ? errors.map((one) => one?.extensions?.error).find(isTaggedError) : undefined;
}

/** The public error if one came, then the response that failed, then the reason why there was none. */
function fromCall(call: Call): TaggedError | undefined {
  const { error, status, headers, cause, signal, method } = call;
  const body = parseBody(call.body);
  const sent = isTaggedError(error) ? error : findGraphqlError(call.graphqlErrors ?? read(body, "errors"));
  if (sent) return withRetryAdvice(sent, headers);
  if (status !== undefined && (status >= 300 || call.isUnreadable)) {
    // With its status lost, the response may well have been a gateway's 502.
    return { ...fromFailedResponse(status, headers, body), ...(status === 0 && { retryable: true }) };
  }
  if (cause === undefined) return;
  return afterStatus(
    signal?.aborted ? toAborted(cause, signal.reason) : fromNoResponse(cause),
    status,
    method,
  );
}

function readCall(thrown: unknown): Call {
  const inner = errorInside(thrown);
  if (!isNativeError(inner)) return findHeldCall(inner);
  const error = fromDigest(read(inner, "digest"));
  return error ? { error } : findCall(inner);
}

/** A tagged error stays itself, even if it keeps another service's problem in a field. */
function fromOther(thrown: unknown): TaggedError {
  const error = fromThrown(thrown);
  const inner = errorInside(thrown);
  return (error.name === "Unexpected" && !isTaggedError(inner) && findHeldProblem(inner)) || error;
}

/**
 * The public error inside what a client or a router hands over:
 *
 * - what tRPC, Apollo Client, urql, graphql-request, axios or ofetch threw;
 * - React Router's `useRouteError()`, SvelteKit's `page.error` and `HttpError`, and a Next.js `digest`;
 * - a failed `Response`, or the `{ error, response }` of openapi-fetch.
 *
 * If one of those had no response, or one that is not Mishap's, it is a `Request` error. Mishap's problem is also found
 * on its own, and in the error of another client, such as ky or got. Anything else is as `fromThrown` gives it.
 * Of a body that is a `Blob` or a stream it gives only the status: `fromClientErrorAsync` reads those.
 *
 * @example
 * ```ts
 * import { Err, tryAsync } from "@mishap/core";
 * import { fromClientError } from "@mishap/core/client";
 * import axios from "axios";
 *
 * const { data: response, error } = await tryAsync({
 *   try: () => axios.get("/users/7"),
 *   catch: (thrown) => Err(fromClientError(thrown)),
 * });
 * ```
 */
export function fromClientError(thrown: unknown): TaggedError {
  try {
    return fromCall(readCall(thrown)) ?? fromOther(thrown);
  } catch {
    return fromThrown(thrown);
  }
}

/**
 * `fromClientError` for a call whose `responseType` is `blob` or `stream`. It reads the failed response's body, which
 * uses a stream up. It never rejects.
 *
 * @example
 * ```ts
 * import { Err, tryAsync } from "@mishap/core";
 * import { fromClientErrorAsync } from "@mishap/core/client";
 * import axios from "axios";
 *
 * const { data: response, error } = await tryAsync({
 *   try: () => axios.get<Blob>("/invoices/7.pdf", { responseType: "blob" }),
 *   catch: async (thrown) => Err(await fromClientErrorAsync(thrown)),
 * });
 * ```
 */
export async function fromClientErrorAsync(thrown: unknown): Promise<TaggedError> {
  try {
    const call = readCall(thrown);
    return fromCall({ ...call, body: await readBody(call.body) }) ?? fromOther(thrown);
  } catch {
    return fromThrown(thrown);
  }
}
