import { markSettled, standFor } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";

/** The `Error` for a failure that has been reported. Hosts often keep only a message, so that has the `errorId`. */
export function toThrown(resolution: Resolution): Error {
  const { name, message, errorId } = resolution.error;
  const thrown = new Error(errorId ? `${message} (errorId: ${errorId})` : message);
  thrown.name = name;
  standFor(thrown, resolution.error);
  return markSettled(thrown, resolution);
}
