import { type Boundary, markSettled, type Occasion, standFor } from "@mishap/core/adapter";

/** Reports a failure, and gives the `Error` for it. Hosts often keep only a message, so that has the `errorId`. */
export function toThrown(boundary: Boundary, failure: unknown, occasion: Occasion): Error {
  const resolution = boundary.fail(failure, occasion);
  const { name, message, errorId } = resolution.error;
  const thrown = new Error(errorId ? `${message} (errorId: ${errorId})` : message);
  thrown.name = name;
  // The app or an outer adapter may take the public error out of the `Error`, so it is marked as reported too.
  standFor(thrown, boundary.show(resolution));
  return markSettled(thrown, resolution);
}
