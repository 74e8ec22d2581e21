import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import { parseJson } from "./body.ts";
import { type ClientError, toAborted } from "./errors.ts";
import { fromFailedResponse, toRejected } from "./failed-response.ts";
import { afterStatus, fromNoResponse, fromUnreadableBody, isInterruption } from "./no-response.ts";

/** The part of `Response` that is read. Hono's `ClientResponse` has it too. */
type ResponseLike = {
  readonly ok: boolean;
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  text(): Promise<string>;
  json(): Promise<unknown>;
};

/** A plain `Response` types its JSON as `any`, which becomes `unknown` here. */
type BodyOf<A extends ResponseLike> = 0 extends 1 & Awaited<ReturnType<A["json"]>>
  ? unknown
  : Awaited<ReturnType<A["json"]>>;

type DataOf<A extends ResponseLike> = A extends { ok: false }
  ? never
  : A extends { status: 204 | 205 }
    ? undefined
    : BodyOf<A>;

type ErrorOf<A extends ResponseLike> = A extends { ok: true }
  ? never
  : BodyOf<A> extends { error: infer E extends TaggedError }
    ? E
    : never;

/** The responses that `read` can be given. With `T` written out, `A` is not inferred. */
type SuccessOf<A> = [A] extends [never] ? Response : Exclude<A, { ok: false }>;

/** The data if neither `T` nor a reader names it. An overload for `read` would cost `.then(fromResponse)` its types. */
type JsonOf<A extends ResponseLike, T, Read> = unknown extends Read
  ? [T] extends [never]
    ? DataOf<A>
    : never
  : never;

type Reader = (response: ResponseLike) => unknown;

/**
 * Reads a response as a Result, and never rejects. Given a call of Hono's `hc`, it infers both types.
 *
 * @param read Makes the data of a successful response, which is otherwise read as JSON. If it throws at what the body
 * holds, the error is `Request.Rejected`. A number, such as the index in `responses.map(fromResponse)`, is ignored.
 * @example
 * ```ts
 * import { fromResponse } from "@mishap/core/client";
 *
 * const user = await fromResponse<{ name: string }>(fetch("/users/7"));
 * const invoice = await fromResponse(fetch("/invoices/7.pdf"), (response) => response.blob());
 * ```
 */
export function fromResponse<
  T = never,
  E extends TaggedError = never,
  A extends ResponseLike = never,
  Read = unknown,
>(
  response: [A] extends [never] ? ResponseLike | PromiseLike<ResponseLike> : A | PromiseLike<A>,
  read?: (((response: SuccessOf<A>) => T | PromiseLike<T>) & Read) | number,
): Promise<Result<NoInfer<T> | JsonOf<A, T, Read>, NoInfer<E> | ErrorOf<A> | ClientError>>;
export async function fromResponse(
  pending: ResponseLike | PromiseLike<ResponseLike>,
  reader?: unknown,
): Promise<Result<unknown, TaggedError>> {
  return readResponse(pending, typeof reader === "function" ? (reader as Reader) : undefined);
}

type Outcome = Result<unknown, TaggedError>;

/** `request` is known only to `fetchResult`. */
async function readResponse(
  pending: ResponseLike | PromiseLike<ResponseLike>,
  reader?: Reader,
  request?: { method: string; signal: AbortSignal | null | undefined },
): Promise<Outcome> {
  const signal = request?.signal;
  // Only the signal shows that an `Error` was its reason, and older browsers reject with no reason at all.
  const toLost = (cause: unknown): TaggedError =>
    signal?.aborted ? toAborted(signal.reason) : fromNoResponse(cause);
  let response: ResponseLike;
  try {
    response = await pending;
  } catch (cause) {
    return Err(fromThrownResponse(cause) ?? toLost(cause));
  }
  const status = (read(response, "status") ?? 0) as number;
  try {
    if (!response.ok)
      return Err(fromFailedResponse(status, response.headers, parseJson(await response.text())));
    return reader ? Ok(await reader(response)) : parseSuccess(status, await response.text());
  } catch (cause) {
    const wasInterrupted = signal?.aborted || isInterruption(cause);
    const error = wasInterrupted ? toLost(cause) : fromUnreadableBody(status, cause);
    if (status < 300 || error.name === "Request.Aborted")
      return Err(afterStatus(error, status, request?.method));
    // Without its body, a failure still has its status, which says whether to try again.
    return Err({ ...fromFailedResponse(status, response.headers, undefined), cause });
  }
}

/** A wrapper of `fetch`, such as ky, rejects for a failed response, and keeps the response on its error. */
function fromThrownResponse(thrown: unknown): TaggedError | undefined {
  const response = read(thrown, "response");
  const status = read(response, "status");
  if (typeof status !== "number" || status < 300) return;
  return fromFailedResponse(status, read(response, "headers"), read(thrown, "data"));
}

function parseSuccess(status: number, text: string): Outcome {
  try {
    return text === "" ? Ok() : Ok(JSON.parse(text));
  } catch {
    return Err(toRejected(status, text));
  }
}

/**
 * `fetch`, giving a Result. It never rejects.
 *
 * @example
 * ```ts
 * import { fetchResult } from "@mishap/core/client";
 *
 * const signal = AbortSignal.timeout(5000);
 * const { data: user, error } = await fetchResult<{ name: string }>("/users/7", { signal });
 * ```
 */
export async function fetchResult<T = unknown, E extends TaggedError = never>(
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Result<T, E | ClientError>> {
  const given = input as Partial<Request> | undefined;
  const request = { method: init?.method ?? given?.method ?? "GET", signal: init?.signal ?? given?.signal };
  const result = await readResponse((async () => fetch(input, init))(), undefined, request);
  return result as Result<T, E | ClientError>;
}
