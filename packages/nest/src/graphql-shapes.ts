// GraphQL's values by shape, since the app may not have `graphql`, or may have it twice.
import { isFromOtherService, isNativeError, quotesOutput, quotesThrownValue } from "@mishap/core/adapter";

export type GraphqlError = Error & {
  readonly path?: readonly (string | number)[];
  readonly originalError?: unknown;
};
export type OutputType = { readonly ofType?: OutputType; getFields?(): object };

export function isGraphqlError(value: unknown): value is GraphqlError {
  try {
    return isNativeError(value) && Object.prototype.toString.call(value) === "[object GraphQLError]";
  } catch {
    return false;
  }
}

/** What was thrown, inside the errors that graphql-js and Apollo wrap it in. */
export function unwrapError(error: unknown): unknown {
  const inner = isGraphqlError(error) ? error.originalError : undefined;
  return isNativeError(inner) && (error as Error).message.includes(inner.message)
    ? unwrapError(inner)
    : error;
}

/** A `GraphQLError` that the app made to be sent. */
export function isDeliberate(error: unknown): boolean {
  return (
    isGraphqlError(error) &&
    unwrapError(error) === error &&
    !quotesOutput(error.message) &&
    !quotesThrownValue(error.message) &&
    !isFromOtherService(error)
  );
}

export function isList(type: OutputType | undefined): boolean {
  return `${type}`.startsWith("[");
}

/** A type with the fields `data` and `error` is the schema's own way to send a Result, which then stays whole. */
export function takesResults(type: OutputType | undefined): boolean {
  if (type?.ofType) return takesResults(type.ofType);
  const fields = type?.getFields?.() ?? {};
  return "data" in fields && "error" in fields;
}

/** Whether graphql-js would carry a thrown value to the response whole, and as the error of its own field. */
export function isWhole(thrown: unknown): boolean {
  try {
    if (!(thrown instanceof Error)) return false;
    const { message, stack = "", path } = thrown as GraphqlError;
    // graphql-js reads the other fields too, and would fail on a getter that throws.
    void { ...thrown };
    return typeof message === "string" && typeof stack === "string" && !path;
  } catch {
    return false;
  }
}
