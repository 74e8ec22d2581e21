// A signal is what a host throws for control flow, such as a redirect. It is not a failure.
import { causeChain } from "@mishap/core/inspect";
import type { TaskOptions } from "./types.ts";

/** `JSON.parse` and a database's driver make plain objects, and never an instance of a host's class. */
function isPlain(value: unknown): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The signal that was thrown, also one that `tryAsync` caught and kept as a `cause`. */
export function findSignal(thrown: unknown, isSignal: TaskOptions["isSignal"]): unknown {
  if (!isSignal) return undefined;
  return causeChain(thrown).find((link, depth, chain) => {
    try {
      // A plain cause may be another service's JSON, unless it is under `Unexpected`, which holds what was thrown.
      const wasThrown = depth === 0 || (depth === 1 && (chain[0] as Error).name === "Unexpected");
      return (wasThrown || !isPlain(link)) && isSignal(link);
    } catch {
      // A getter, a proxy or `isSignal` threw, so the value is treated as a failure.
      return false;
    }
  });
}
