import type { BuiltInError, RequestRejected } from "../errors/built-ins.ts";
import { defineErrors, type ErrorFactory } from "../sets/define.ts";

/** No answer came, or only part of one. The server may have done the work all the same. */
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
  readonly cause: unknown;
};

/** What any call can fail with, besides the errors of its own route. */
export type ClientError = BuiltInError | RequestUnreachable | RequestAborted;

/** The errors that a client makes about a request. */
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

/** What a rejection of `fetch` means. */
export function fromFetchError(cause: unknown): RequestUnreachable | RequestAborted {
  const name = (cause as Partial<Error> | null | undefined)?.name;
  const wasAborted = name === "AbortError" || name === "TimeoutError";
  return (wasAborted ? RequestError.Aborted : RequestError.Unreachable)({ cause }).error;
}
