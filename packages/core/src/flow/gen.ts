import { type Err, isResult, Ok, type Result, type UnwrapErr, type UnwrapOk } from "../result/result.ts";
import type { Resolved } from "../result/unwrap.ts";
import { isVerbatim } from "../result/verbatim.ts";
import { isThenable } from "../thenable.ts";
import type { Mistake } from "../type-tools.ts";
import { type AnyResult, after, settle } from "./awaitable.ts";
import { type CleanUp, type Failure, passOn, runLate, unwind } from "./clean-up.ts";

/** Results have no methods, so `$` gives `yield*` something to iterate. */
type SyncBind = <R extends AnyResult>(result: R) => Generator<Err<UnwrapErr<R>>, UnwrapOk<R>, unknown>;
type Bind = SyncBind &
  (<R extends AnyResult>(
    result: PromiseLike<R>,
  ) => AsyncGenerator<Err<UnwrapErr<R>>, UnwrapOk<R>, unknown>) & {
    /**
     * Undoes a step if the body later ends with an `Err` or a throw. Then that failure goes on.
     * Clean-ups run last first, after the body's `finally` blocks and disposers, and each runs even if another failed.
     * If one throws or returns an `Err`, an `AggregateError` of every failure is thrown.
     * In a synchronous `gen` they must be synchronous.
     */
    readonly onErr: (cleanUp: () => unknown) => void;
  };

type Outcome<Yielded, Returned> = Result<Resolved<Returned>, UnwrapErr<Yielded | Returned>>;

type Advice = "Give gen a function*, and write each step with the star: yield* $(result)";

type Body = Generator<unknown, unknown> | AsyncGenerator<unknown, unknown>;

function* step(result: AnyResult): Generator<unknown, unknown> {
  if (!isResult(result)) throw new TypeError("$ takes a Result, or a promise of one");
  if (result.error !== null) yield result;
  return result.data;
}

async function* stepAsync(result: PromiseLike<AnyResult>): AsyncGenerator<unknown, unknown> {
  return yield* step(await result);
}

/** Ends the body through its `finally` blocks and disposers. A step that fails inside one ends that block. */
function close(body: Body): unknown {
  return after(body.return(undefined), ({ done }) => done || close(body));
}

/**
 * Early return, like Rust's `?`: `yield* $(result)` gives the data, or ends the function with the error.
 * `$.onErr(cleanUp)` undoes a step if a later one fails. The body returns a Result or plain data. Wrap a row with
 * `data` and `error` columns in `Ok`, since a Result may have more keys too.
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
export function gen<Yielded extends Err<unknown> = never, Returned = never>(
  body: ($: Bind) => AsyncGenerator<Yielded, Returned, unknown>,
): Promise<Outcome<Yielded, Returned>>;
export function gen<Yielded extends Err<unknown> = never, Returned = never>(
  body: ($: Bind) => Generator<Yielded, Returned, unknown>,
): Outcome<Yielded, Returned>;
// No call matches these two. With four overloads, TypeScript's error shows only the last, which carries the advice.
export function gen(this: Mistake<Advice>, body: never): never;
export function gen(
  this: Mistake<Advice>,
  body: ($: Bind) => Generator<Err<unknown>, unknown, unknown>,
): Result<unknown, unknown>;
export function gen(start: ($: Bind) => Body): unknown {
  const cleanUps: CleanUp[] = [];
  const failures: Failure[] = [];
  let hasFailed = false;

  function $(result: AnyResult | PromiseLike<AnyResult>): Body {
    return isThenable(result) ? stepAsync(result) : step(result);
  }

  $.onErr = (cleanUp: CleanUp): void => {
    if (typeof cleanUp !== "function")
      throw new TypeError("$.onErr takes a function, as in $.onErr(() => release(held))");
    // A parallel step may finish after another has failed the flow.
    if (hasFailed) runLate(cleanUp);
    else cleanUps.push(cleanUp);
  };

  const body = (typeof start === "function" && start($ as Bind)) as Body;
  if (typeof body?.next !== "function")
    throw new TypeError("gen takes a generator function, as in gen(async function* ($) { … })");

  function fail(): unknown {
    return unwind(cleanUps, Symbol.asyncIterator in body, failures, () => {
      hasFailed = true;
      return passOn(failures);
    });
  }

  function onThrow(thrown: unknown): unknown {
    failures.push({ thrown });
    return fail();
  }

  /** Only a failed step yields, so the body's first `next` runs it to its end, or to its first `Err`. */
  function onEnd(end: unknown): unknown {
    const { done, value } = end as IteratorResult<unknown, unknown>;
    if (done) {
      if (!isResult(value) || isVerbatim(value)) return Ok(value);
      if (value.error === null) return value;
    }
    failures.push(
      isResult(value) && value.error !== null
        ? { err: value }
        : { thrown: new TypeError("Write `yield* $(result)`, with the star and the $") },
    );
    return settle(() => close(body), fail, onThrow);
  }

  return settle(() => body.next(), onEnd, onThrow);
}
