import type { BuiltInError, RequestRejected } from "../errors/built-ins.ts";
import { isNativeError } from "../errors/guards.ts";
import { isTimeout } from "../fault/timeout.ts";
import { read } from "../read.ts";
import { defineErrors, type ErrorFactory } from "../sets/define.ts";

/** No response came, or only part of one. The server may have done the work all the same. */
export type RequestUnreachable = {
  readonly name: "Request.Unreachable";
  readonly message: string;
  readonly retryable: true;
  readonly cause: unknown;
};

/** The caller's signal ended the request. */
export type RequestAborted = {
  readonly name: "Request.Aborted";
  readonly message: string;
  /** For a timeout, and not for a cancel. */
  readonly retryable?: true;
  readonly cause: unknown;
};

/** What any call can fail with, besides the errors of its own route. */
export type ClientError = BuiltInError | RequestUnreachable | RequestAborted;

/**
 * The errors that a client makes about a request.
 *
 * @example
 * ```ts
 * import { isErrorOf } from "@mishap/core";
 * import { fetchResult, RequestError } from "@mishap/core/client";
 *
 * const { error } = await fetchResult("/users/7");
 * if (isErrorOf(error, RequestError)) console.log("Check your connection");
 * ```
 */
export const RequestError: {
  readonly Unreachable: ErrorFactory<[{ cause: unknown }], RequestUnreachable>;
  readonly Aborted: ErrorFactory<[{ cause: unknown }], RequestAborted>;
  readonly Rejected: ErrorFactory<[{ status: number }], RequestRejected>;
} = /* @__PURE__ */ defineErrors("Request", {
  Unreachable: ({ cause }: { cause: unknown }) => ({
    message: "The server could not be reached",
    retryable: true as const,
    cause,
  }),
  Aborted: ({ cause }: { cause: unknown }) => ({ message: "The request was aborted", cause }),
  Rejected: ({ status }: { status: number }) => ({
    message: `The server's answer (status ${status}) could not be understood`,
    status,
  }),
});

/** `Request.Aborted`, which is retryable if the signal's `reason` is a timeout. */
export function toAborted(cause: unknown, reason: unknown = cause): RequestAborted {
  const { error } = RequestError.Aborted({ cause });
  // Node.js's own `AbortError` has the reason as its cause.
  const hasTimedOut = isTimeout(reason) || isTimeout(read(reason, "cause"));
  return hasTimedOut ? { ...error, message: "The request timed out", retryable: true } : error;
}

/** `fetch` rejects with a signal's reason as it is. Its own failures are always `Error`s. */
export function isAbort(thrown: unknown): boolean {
  return (
    read(thrown, "name") === "AbortError" || isTimeout(thrown) || (thrown != null && !isNativeError(thrown))
  );
}

/**
 * What a rejection of `fetch` means, as a lost connection or an abort. `fetchResult` and `fromResponse` also know the
 * failures that no second try can mend, such as a redirect loop, so prefer them under `retry`.
 *
 * @example
 * ```ts
 * import { Err, tryAsync } from "@mishap/core";
 * import { fromFetchError } from "@mishap/core/client";
 *
 * const { data: response, error } = await tryAsync({
 *   try: () => fetch("/health"),
 *   catch: (thrown) => Err(fromFetchError(thrown)),
 * });
 * ```
 */
export function fromFetchError(cause: unknown): RequestUnreachable | RequestAborted {
  return isAbort(cause) ? toAborted(cause) : RequestError.Unreachable({ cause }).error;
}
