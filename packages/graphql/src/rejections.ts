import type { GraphQLError } from "graphql";

/** By shape, because `graphql` may be loaded twice, as CommonJS and as ESM. */
export function isGraphqlError(value: unknown): value is GraphQLError {
  try {
    const { name, [Symbol.toStringTag]: tag } = value as GraphQLError;
    return value instanceof Error && (tag === "GraphQLError" || name === "GraphQLError");
  } catch {
    return false;
  }
}

/** graphql-js's complaints about what a resolver returned. They quote the value. */
const BAD_OUTPUT =
  /^(\w+|Enum ".*") cannot represent |^(Expected (value of type|Iterable)|Abstract type|Runtime Object type|Subscription field must return) /;

/** What a resolver threw, if that is what a response's error stands for. An error made on purpose gives nothing. */
export function findThrown(error: unknown): { thrown: unknown } | undefined {
  let inner = error;
  // graphql-js wraps what is thrown, and keeps its message. A wrapper with words of its own is deliberate.
  while (isGraphqlError(inner) && inner.originalError?.message === inner.message) inner = inner.originalError;
  if (!isGraphqlError(inner)) return { thrown: unpack(inner) };
  return (error as GraphQLError).path && BAD_OUTPUT.test(inner.message) ? { thrown: inner } : undefined;
}

/**
 * Packs a thrown value as graphql-js does. Yoga's executor would drop an object's fields, split an
 * AggregateError into several errors, and take an Error with a `path` list for one of its own.
 */
export function pack(thrown: unknown): unknown {
  try {
    if (isGraphqlError(thrown)) return thrown;
    if (
      thrown instanceof Error &&
      typeof thrown.message === "string" &&
      !("errors" in thrown || "path" in thrown)
    )
      return thrown;
  } catch {}
  return Object.assign(new Error("A resolver threw"), { name: "NonErrorThrown", thrownValue: thrown });
}

function unpack(error: unknown): unknown {
  try {
    if (error instanceof Error && error.name === "NonErrorThrown" && "thrownValue" in error)
      return error.thrownValue;
  } catch {}
  return error;
}
