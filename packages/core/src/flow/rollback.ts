// A transaction rolls back only when its callback throws. So, in order:
// 1. `throwing(work)` runs the work, and throws an `Error` in place of its `Err`.
// 2. The library rolls back, and rethrows that `Error`.
// 3. `rollbackOnErr` catches it, and returns the `Err`.

import { causeChain, flattenErrors } from "../inspect/walk.ts";
import { toError } from "../result/bridge.ts";
import type { Err } from "../result/result.ts";
import { settle } from "./awaitable.ts";
import { isErrNotRow } from "./rows.ts";

/** Wraps a function so that it throws in place of returning an `Err`. `rollbackOnErr` hands one out. */
export type Throwing = <Args extends unknown[], Returned>(
  work: (...args: Args) => Returned,
) => (...args: Args) => Returned;

/**
 * Makes a transaction roll back when its callback returns an `Err`, and returns that same `Err`.
 * It works with any library that rolls back only on a throw, and is synchronous where the library is.
 * An `Err` has just the keys `data` and `error`, so a row with those among its columns commits.
 * Any other throw goes through. If the rollback itself fails, an `AggregateError` of both failures is thrown.
 *
 * @example
 * ```ts
 * import { PGlite } from "@electric-sql/pglite";
 * import { rollbackOnErr } from "@mishap/core/flow";
 * import { findUser } from "./users.ts";
 *
 * const db = new PGlite();
 * const { data, error } = await rollbackOnErr((throwing) =>
 *   db.transaction(
 *     throwing(async (tx) => {
 *       await tx.query("insert into visits values ($1)", ["7"]);
 *       return findUser("7");
 *     }),
 *   ),
 * );
 * ```
 */
export function rollbackOnErr<R>(start: (throwing: Throwing) => R): R {
  /** Each `Error` that `throwing` threw, with the `Err` that it stands for. */
  const errs = new Map<unknown, Err<unknown>>();
  /** The `Error` that the library is rolling back for. A retry, or work that ends in another way, clears it. */
  let rollingBackFor: Error | undefined;

  function throwIfErr(value: unknown): unknown {
    rollingBackFor = undefined;
    if (!isErrNotRow(value)) return value;
    rollingBackFor = toError(value.error);
    errs.set(rollingBackFor, value);
    throw rollingBackFor;
  }

  function rethrow(thrown: unknown): never {
    // A savepoint's `Error` passes through the work around it.
    rollingBackFor = errs.has(thrown) ? (thrown as Error) : undefined;
    throw thrown;
  }

  function throwing(work: (...args: unknown[]) => unknown) {
    if (typeof work !== "function")
      throw new TypeError("throwing takes a function, as in db.transaction(throwing(async (tx) => …))");
    return function (this: unknown, ...args: unknown[]): unknown {
      rollingBackFor = undefined;
      return settle(() => work.apply(this, args), throwIfErr, rethrow);
    };
  }

  /** A library may swallow the throw and return nothing, which must not read as a success. */
  function restoreSwallowed(value: unknown): unknown {
    return value === undefined ? errs.get(rollingBackFor) : value;
  }

  function restoreThrown(thrown: unknown): unknown {
    const err = errs.get(causeChain(thrown).find((link) => errs.has(link)));
    if (err) return err;
    if (!rollingBackFor || flattenErrors(thrown).includes(rollingBackFor)) throw thrown;
    throw new AggregateError([thrown, rollingBackFor], "The rollback after an Err failed");
  }

  return settle(() => start(throwing as Throwing), restoreSwallowed, restoreThrown) as R;
}
