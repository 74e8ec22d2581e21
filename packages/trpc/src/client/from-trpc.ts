import { Err, isTaggedError, Ok, type Result, type TaggedError } from "@mishap/core";
import { type ClientError, fromFetchError, RequestError } from "@mishap/core/client";
import type { TRPCPromise } from "@trpc/client";

type ClientFailure = {
  readonly data?: { readonly error?: unknown; readonly httpStatus?: number };
  readonly meta?: { readonly response?: { readonly status: number } };
  readonly cause?: unknown;
};

type ErrorOf<Shape> = Shape extends { data: { error: infer E extends TaggedError } } ? E : never;

/**
 * A tRPC call as a Result, with that procedure's errors. It never rejects.
 *
 * @example
 * const { data, error } = await fromTrpc(client.user.query("7"));
 */
export function fromTrpc<T, Shape>(
  call: TRPCPromise<T, Shape>,
): Promise<Result<T, ErrorOf<Shape> | ClientError>>;
/** For `createCaller`, whose promises carry no error type. */
export function fromTrpc<T, E extends TaggedError = TaggedError>(
  call: PromiseLike<T>,
): Promise<Result<T, NoInfer<E> | ClientError>>;
export async function fromTrpc(call: PromiseLike<unknown>): Promise<Result<unknown, TaggedError>> {
  try {
    return Ok(await call);
  } catch (thrown) {
    const { data, meta, cause = thrown } = (thrown ?? {}) as ClientFailure;
    if (isTaggedError(data?.error)) return Err(data.error);
    const failure = fromFetchError(cause);
    // tRPC's links drop the response when its body is no JSON, so that status is unknown: 0.
    const status =
      data?.httpStatus ?? meta?.response?.status ?? (cause instanceof SyntaxError ? 0 : undefined);
    // `fetch` fails with a TypeError, also when the connection drops after the headers.
    const wasAnswered =
      status !== undefined && failure.name !== "Request.Aborted" && !(cause instanceof TypeError);
    return wasAnswered ? RequestError.Rejected({ status }) : Err(failure);
  }
}
