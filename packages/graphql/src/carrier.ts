import { standFor, toStandIn } from "@mishap/core/adapter";
import { GraphQLError } from "graphql";
import type { Place } from "./copy-error.ts";

/**
 * The `Error` that carries a thrown value through the executor, and that error trackers see: the value itself, if it can.
 * Yoga's executor would drop an object's fields, split an AggregateError, and take an Error with a `path` list for its own.
 */
export function toCarrier(thrown: unknown, place: Place = {}): Error {
  let carrier: Error;
  try {
    const error = toStandIn(thrown) as Error & { path?: unknown };
    const { message, path, stack = "" } = error;
    // The executor reads these, and would fail on a getter that throws.
    void { ...error };
    if (typeof message !== "string" || typeof stack !== "string") throw new TypeError("No text");
    const survivesExecutor = error instanceof Error && !("errors" in error) && !Array.isArray(path);
    if (survivesExecutor && error === thrown) return error;
    carrier =
      survivesExecutor && error !== (thrown as { error?: unknown } | null)?.error
        ? error
        : new GraphQLError(message, { ...place, originalError: error, extensions: {} });
  } catch {
    carrier = new Error("A value that cannot be read was thrown");
  }
  standFor(carrier, thrown);
  return carrier;
}
