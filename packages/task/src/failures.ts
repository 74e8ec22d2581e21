import { markSettled, standFor } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { causeChain } from "@mishap/core/inspect";
import type { TaskOptions } from "./types.ts";

/** The `Error` for a failure that has been reported. Hosts often keep only a message, so that has the `errorId`. */
export function toThrown(resolution: Resolution): Error {
  const { name, message, errorId } = resolution.error;
  const thrown = new Error(errorId ? `${message} (errorId: ${errorId})` : message);
  thrown.name = name;
  standFor(thrown, resolution.error);
  return markSettled(thrown, resolution);
}

/** Throws the host's signal on, also one that `tryAsync` caught and kept as a `cause`. */
export function throwIfSignal(thrown: unknown, isSignal: TaskOptions["isSignal"]): undefined {
  const signal = causeChain(thrown).find((link) => {
    try {
      return isSignal?.(link);
    } catch {
      // A host's test may throw for a value that it does not expect, such as `null`.
      return false;
    }
  });
  if (signal) throw signal;
}
