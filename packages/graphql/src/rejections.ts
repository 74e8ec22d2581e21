import { failureOf, quotesOutput, quotesThrownValue, standFor, toStandIn } from "@mishap/core/adapter";
import { GraphQLError } from "graphql";
import type { Place } from "./copy-error.ts";

/** By shape, because `graphql` may be loaded twice, as CommonJS and as ESM. */
export function isGraphqlError(value: unknown): value is GraphQLError {
  try {
    const { name, [Symbol.toStringTag]: tag } = value as GraphQLError;
    return value instanceof Error && (tag === "GraphQLError" || name === "GraphQLError");
  } catch {
    return false;
  }
}

/** An error about the request, such as a scalar's, quotes what was thrown. A field's keeps its message. */
function isWrapper({ message, originalError, path }: GraphQLError): boolean {
  if (originalError == null) return false;
  if (typeof originalError.message !== "string") return true;
  return path ? message === originalError.message : message.includes(originalError.message);
}

/** What is inside the wrappers of a response's error. `isDeliberate` marks a `GraphQLError` that was made to be sent. */
export function findThrown(error: unknown): { thrown: unknown; isDeliberate?: boolean } {
  let inner = error;
  try {
    while (failureOf(inner) === inner && isGraphqlError(inner) && isWrapper(inner))
      inner = inner.originalError;
    if (failureOf(inner) !== inner) return { thrown: failureOf(inner) };
    if (isGraphqlError(inner)) {
      const { path } = error as GraphQLError;
      const isBadOutput = path && quotesOutput(inner.message);
      return { thrown: inner, isDeliberate: !isBadOutput && !quotesThrownValue(inner.message) };
    }
    if (inner instanceof Error && inner.name === "NonErrorThrown" && "thrownValue" in inner)
      return { thrown: inner.thrownValue };
  } catch {
    // A value that throws when it is looked at is a crash.
  }
  return { thrown: inner };
}

/**
 * A thrown value as an Error that reaches the response whole, and that an error tracker knows: itself, if it can.
 * Yoga's executor would drop an object's fields, split an AggregateError, and take an Error with a `path` list for its own.
 */
export function pack(thrown: unknown, place: Place = {}): Error {
  let carrier: Error;
  try {
    const error = toStandIn(thrown) as Error & { path?: unknown };
    const { message, path, stack = "" } = error;
    // The executor reads these, and would fail on a getter that throws.
    void { ...error };
    if (typeof message !== "string" || typeof stack !== "string") throw new TypeError("No text");
    const isSafe = error instanceof Error && !("errors" in error) && !Array.isArray(path);
    if (isSafe && error === thrown) return error;
    carrier =
      isSafe && error !== (thrown as { error?: unknown } | null)?.error
        ? error
        : new GraphQLError(message, { ...place, originalError: error, extensions: {} });
  } catch {
    carrier = new Error("A value that cannot be read was thrown");
  }
  standFor(carrier, thrown);
  return carrier;
}
