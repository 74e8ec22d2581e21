import { Err, Ok, type Result, type TaggedError } from "@mishap/core";
import { type ClientError, fromClientError } from "@mishap/core/client";
import type * as Client from "@trpc/client";

// A call carries its errors' type only in the versions of tRPC that have `safe()`.
// biome-ignore lint/suspicious/noTsIgnore: as JSDoc it reaches the declaration file, where this type is one line
/** @ts-ignore One branch names what an older tRPC lacks. */
type TypedCall<T, Shape> = "safe" extends keyof typeof Client ? Client.TRPCPromise<T, Shape> : never;

type ErrorOf<Shape> = Shape extends { data: { error: infer E extends TaggedError } } ? E : never;

/**
 * A tRPC call as a Result, with that procedure's errors. It never rejects.
 *
 * @example
 * ```ts
 * import { fromTrpc } from "@mishap/trpc/client";
 * import { createTRPCClient, httpLink } from "@trpc/client";
 * import { initTRPC } from "@trpc/server";
 *
 * const t = initTRPC.create();
 * const router = t.router({ greet: t.procedure.query(() => "Hello") });
 *
 * const client = createTRPCClient<typeof router>({ links: [httpLink({ url: "/trpc" })] });
 * const { data, error } = await fromTrpc(client.greet.query());
 * ```
 */
export function fromTrpc<T, Shape>(
  call: TypedCall<T, Shape>,
): Promise<Result<T, ErrorOf<Shape> | ClientError>>;
/** For `createCaller` and a tRPC before 11.22, whose promises carry no error type. */
export function fromTrpc<T, E extends TaggedError = TaggedError>(
  call: PromiseLike<T>,
): Promise<Result<T, NoInfer<E> | ClientError>>;
export async function fromTrpc(call: PromiseLike<unknown>): Promise<Result<unknown, TaggedError>> {
  try {
    return Ok(await call);
  } catch (thrown) {
    return Err(fromClientError(isLocal(thrown) ? (thrown.data?.error ?? thrown) : thrown));
  }
}

/** What `createCaller` throws. No network was involved, and the adapter's middleware puts the public error in `data`. */
function isLocal(thrown: unknown): thrown is Error & { data?: { error?: unknown } } {
  return thrown instanceof Error && thrown.name === "TRPCError";
}
