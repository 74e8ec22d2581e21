import { Err, Ok, type Result, type TaggedError } from "@mishap/core";
import { type ClientError, fromClientError } from "@mishap/core/client";
import type { TRPCPromise } from "@trpc/client";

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
    // What `createCaller` throws has the same fields under another name.
    const { data, meta, cause = thrown } = Object(thrown);
    return Err(fromClientError(Object.assign(new Error(), { name: "TRPCClientError", data, meta, cause })));
  }
}
