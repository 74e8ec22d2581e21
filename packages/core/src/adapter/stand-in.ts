import { isNativeError } from "../errors/guards.ts";
import { flattenErrors } from "../inspect/walk.ts";
import { read } from "../read.ts";
import { BRIDGED, fromThrown, toError } from "../result/bridge.ts";
import { errorInside } from "../result/failure.ts";
import { withoutStack } from "./stackless.ts";

/**
 * `toError`, for a framework's hooks and the error trackers on them.
 * Its stack is the first in the failure's chain, since a new one would show only the adapter.
 */
export function toStandIn(failure: unknown): Error {
  const inner = errorInside(failure);
  if (isNativeError(inner)) return inner;
  const error = withoutStack(() => toError(inner));
  const links = read(inner, "cause") === undefined ? [inner] : flattenErrors(inner);
  const stack = links.map((link) => read(link, "stack")).find((found) => typeof found === "string");
  if (stack) error.stack = stack;
  return error;
}

/** Makes `fromThrown`, and so every catalog, read a framework's error as the failure that it was made for. */
export function standFor(error: Error, failure: unknown): void {
  Object.defineProperty(error, BRIDGED, { value: fromThrown(failure), configurable: true });
}
