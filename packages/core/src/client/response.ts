import type { TaggedError } from "../errors/tagged.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import { fromAnswer, parseJson, toRejected } from "./answer.ts";
import { type ClientError, RequestError } from "./errors.ts";
import { fromNoAnswer } from "./no-answer.ts";

/** The part of `Response` that is read. Hono's `ClientResponse` has it too. */
type Answer = {
  readonly ok: boolean;
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  text(): Promise<string>;
  json(): Promise<unknown>;
};

/** A plain `Response` says `any`, which is no knowledge. */
type BodyOf<A extends Answer> = 0 extends 1 & Awaited<ReturnType<A["json"]>>
  ? unknown
  : Awaited<ReturnType<A["json"]>>;

type DataOf<A extends Answer> = A extends { ok: false }
  ? never
  : A extends { status: 204 | 205 }
    ? undefined
    : BodyOf<A>;

type ErrorOf<A extends Answer> = A extends { ok: true }
  ? never
  : BodyOf<A> extends { error: infer E extends TaggedError }
    ? E
    : never;

/**
 * Reads an HTTP answer as a Result, and never rejects. Given a call of Hono's `hc`, it infers both types.
 *
 * @example
 * const { data, error } = await fromResponse(client.users[":id"].$get({ param: { id } }));
 * const { data, error } = await fromResponse<User, ShopError>(fetch("/users/7"));
 */
export function fromResponse<T = never, E extends TaggedError = never, A extends Answer = never>(
  // With `T` written out, `A` is not inferred.
  response: [A] extends [never] ? Answer | PromiseLike<Answer> : A | PromiseLike<A>,
): Promise<Result<[T] extends [never] ? DataOf<A> : NoInfer<T>, NoInfer<E> | ErrorOf<A> | ClientError>>;
export async function fromResponse(
  pending: Answer | PromiseLike<Answer>,
): Promise<Result<unknown, TaggedError>> {
  try {
    const response = await pending;
    return parse(response, await response.text());
  } catch (cause) {
    return Err(fromNoAnswer(cause));
  }
}

function parse({ ok, status, headers }: Answer, text: string): Result<unknown, TaggedError> {
  if (!ok) return Err(fromAnswer(status, headers, parseJson(text)));
  try {
    return text === "" ? Ok() : Ok(JSON.parse(text));
  } catch {
    return Err(toRejected(status, text));
  }
}

/** `fetch`, giving a Result. It never rejects. */
export async function fetchResult<T = unknown, E extends TaggedError = never>(
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Result<T, E | ClientError>> {
  const result = await fromResponse<unknown, E>((async () => fetch(input, init))());
  // With a reason of its own, an aborted signal rejects with that reason and not with an AbortError.
  const signal = init?.signal ?? (input as Partial<Request> | undefined)?.signal;
  if (result.error?.name === "Request.Unreachable" && signal?.aborted) {
    return RequestError.Aborted({ cause: signal.reason });
  }
  return result as Result<T, E | ClientError>;
}
