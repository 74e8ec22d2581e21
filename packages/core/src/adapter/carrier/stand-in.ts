// A stand-in is a carrier that still holds the private failure, for hooks and error trackers.
import { isNativeError } from "../../errors/guards.ts";
import { originOf } from "../../errors/origin.ts";
import { flattenErrors } from "../../inspect/walk.ts";
import { read } from "../../read.ts";
import { BRIDGED, fromThrown, toError } from "../../result/bridge.ts";
import { errorInside } from "../../result/failure.ts";
import { findRecord, recordOf } from "./record.ts";
import { withoutStack } from "./stackless.ts";

/** Gives an error the two fields by which trackers skip a 4xx, unless it has a status of its own. */
export function addStatus(error: Error, value: number): void {
  if (read(error, "status") !== undefined || read(error, "statusCode") !== undefined) return;
  for (const key of ["status", "statusCode"])
    Reflect.defineProperty(error, key, { value, writable: true, configurable: true });
}

/** The first stack in a failure's chain. A tagged error's origin comes last: a tracker would miss the driver's frames. */
function findStack(failure: unknown): string | undefined {
  const causes = read(failure, "cause") === undefined ? [] : flattenErrors(failure).slice(1);
  const links = originOf(Object(failure)) ? [...causes, failure] : [failure, ...causes];
  for (const link of links) {
    const stack = read(link, "stack");
    if (typeof stack === "string") return stack;
  }
}

/**
 * `toError`, for a framework's hooks and the error trackers on them. It holds the private failure.
 * Its stack is the first in the failure's chain, since a new one would show only the adapter.
 * Given the resolution's status, it has `status` and `statusCode`. The app's own `Error` gets only a 4xx.
 */
export function toStandIn(failure: unknown, status?: number): Error {
  const inner = errorInside(failure);
  if (isNativeError(inner)) {
    if (status && status < 500) addStatus(inner, status);
    return inner;
  }
  const error: Error & { status?: number; statusCode?: number } = withoutStack(() => toError(inner));
  const stack = findStack(inner);
  if (stack) error.stack = stack;
  if (status) error.status = error.statusCode = status;
  recordOf(error).original = { failure: inner };
  return error;
}

/** Makes a framework's own error a stand-in: `fromThrown`, `failureOf` and every catalog then read it as the failure. */
export function standFor(error: Error, failure: unknown): void {
  Reflect.defineProperty(error, BRIDGED, { value: fromThrown(failure), configurable: true });
  recordOf(error).original = { failure };
}

/** The way back from a stand-in: the value that was thrown or returned. Any other value comes back as it is. */
export function failureOf(thrown: unknown): unknown {
  const original = findRecord(thrown)?.original;
  return original ? original.failure : thrown;
}
