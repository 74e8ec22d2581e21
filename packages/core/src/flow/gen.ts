import { type Err, isResult, Ok, type Result, type UnwrapErr, type UnwrapOk } from "../result/result.ts";
import type { Resolved } from "../result/unwrap.ts";
import { isThenable } from "../thenable.ts";
import { type AnyResult, after } from "./awaitable.ts";

/** Results have no methods, so `$` gives `yield*` something to iterate. */
type SyncBind = <R extends AnyResult>(result: R) => Generator<Err<UnwrapErr<R>>, UnwrapOk<R>, unknown>;
type Bind = SyncBind &
  (<R extends AnyResult>(result: PromiseLike<R>) => AsyncGenerator<Err<UnwrapErr<R>>, UnwrapOk<R>, unknown>);

type Outcome<Failure, Returned> = Result<Resolved<Returned>, UnwrapErr<Failure | Returned>>;

type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;

function* open(result: AnyResult): Generator<unknown, unknown> {
  if (!isResult(result)) throw new TypeError("$ takes a Result, or a promise of one");
  if (result.error !== null) yield result;
  return result.data;
}

async function* openLater(result: PromiseLike<AnyResult>): AsyncGenerator<unknown, unknown> {
  return yield* open(await result);
}

function bind(result: AnyResult | PromiseLike<AnyResult>): Body {
  return isThenable(result) ? openLater(result) : open(result);
}

/** Ends the body through its `finally` blocks and disposers. One of them may fail too; the first error stands. */
function close(body: Body, failure: unknown): unknown {
  return after(body.return(undefined), (step) => (step.done ? failure : close(body, failure)));
}

/**
 * Early return, like Rust's `?`: `yield* $(result)` gives the data, or ends the function with the error.
 *
 * @example
 * ```ts
 * import { gen } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const names = await gen(async function* ($) {
 *   const buyer = yield* $(findUser("1"));
 *   const seller = yield* $(findUser("2"));
 *   return [buyer.name, seller.name];
 * });
 * ```
 */
export function gen<Failure extends Err<unknown> = never, Returned = never>(
  body: ($: Bind) => AsyncGenerator<Failure, Returned, unknown>,
): Promise<Outcome<Failure, Returned>>;
export function gen<Failure extends Err<unknown> = never, Returned = never>(
  body: ($: Bind) => Generator<Failure, Returned, unknown>,
): Outcome<Failure, Returned>;
export function gen(start: ($: Bind) => Body): unknown {
  const body = start(bind as Bind);
  return after(body.next(), ({ done, value }) => {
    if (done) return isResult(value) ? value : Ok(value);
    if (isResult(value) && value.error !== null) return close(body, value);
    return after(close(body, value), () => {
      throw new TypeError("Write `yield* $(result)`, with the star and the $");
    });
  });
}
