import { failureOf, quotesOutput, quotesThrownValue } from "@mishap/core/adapter";
import type { GraphQLError } from "graphql";

/** By name, because `graphql` may be loaded twice, as CommonJS and as ESM. Data cannot pass: it must be a real `Error`. */
export function isGraphqlError(value: unknown): value is GraphQLError {
  try {
    const { name, [Symbol.toStringTag]: tag } = value as GraphQLError;
    return value instanceof Error && (tag === "GraphQLError" || name === "GraphQLError");
  } catch {
    return false;
  }
}

/** Whether graphql-js made an error around its `originalError`. A field's has the same message, and a request's quotes it. */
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
    // A getter or a proxy threw, so the value is treated as a crash.
  }
  return { thrown: inner };
}
