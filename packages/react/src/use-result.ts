import { type Result, type UnwrapOk, unwrap } from "@mishap/core";
import { findSignal } from "./signals.ts";

/** How to end a render, for each promise. React 18 has no `use`, and both versions wait for a thrown promise. */
const outcomes = /* @__PURE__ */ new WeakMap<object, () => unknown>();

function raise(value: unknown): () => never {
  return () => {
    throw value;
  };
}

/**
 * Suspends until the Result is there, and gives its data. An `Err` goes to the boundary.
 * The promise must be the same in each render: make it in a parent, above the `Suspense`, or in a cache.
 *
 * @example
 * ```tsx
 * import { useResult } from "@mishap/react";
 * import type { findUser } from "./users.ts";
 *
 * export function Name({ user }: { user: ReturnType<typeof findUser> }) {
 *   return <p>{useResult(user).name}</p>;
 * }
 * ```
 */
export function useResult<R extends Result<unknown, unknown>>(promise: PromiseLike<R>): UnwrapOk<R> {
  if (!outcomes.has(promise)) {
    const settled = Promise.resolve(promise).then(
      (result) => {
        const signal = result?.error && findSignal(result);
        outcomes.set(promise, signal ? raise(signal) : () => unwrap(result));
      },
      (thrown) => outcomes.set(promise, raise(thrown)),
    );
    outcomes.set(promise, raise(settled));
  }
  return outcomes.get(promise)?.() as UnwrapOk<R>;
}
