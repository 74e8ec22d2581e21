// GraphQL's values by shape, since the app may not have `graphql`, or may have it twice.
import { isFromOtherService, isNativeError, quotesOutput, quotesThrownValue } from "@mishap/core/adapter";
import type { Call } from "./internals.ts";

export type GraphqlError = Error & {
  readonly path?: readonly (string | number)[];
  readonly nodes?: readonly { readonly kind: string }[];
  readonly originalError?: unknown;
};
export type OutputType = {
  readonly [Symbol.toStringTag]: string;
  readonly ofType?: OutputType;
  getFields?(): object;
};

/** Data cannot pass: it is no `Error`, and has no symbols. */
function isGraphqlError(value: unknown): value is GraphqlError {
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

/** The type of the field that a resolver is called for. */
export function typeOf({ args }: Call): OutputType | undefined {
  return (args.at(-1) as { returnType?: OutputType } | undefined)?.returnType;
}

function withoutNonNull(type: OutputType | undefined): OutputType | undefined {
  return type?.[Symbol.toStringTag] === "GraphQLNonNull" ? type.ofType : type;
}

/** The type of a list's items. Any other type has none. */
export function itemTypeOf(type: OutputType | undefined): OutputType | undefined {
  return withoutNonNull(type)?.ofType;
}

/** Whether a value of this type is sent whole, as that of a JSON scalar is. */
export function isLeaf(type: OutputType | undefined): boolean {
  return withoutNonNull(type)?.[Symbol.toStringTag] === "GraphQLScalarType";
}

/** Whether a client could read this half of a Result from a value of the type. */
export function carries(type: OutputType | undefined, half: "data" | "error"): boolean {
  const bare = withoutNonNull(type);
  const isUnion = bare?.[Symbol.toStringTag] === "GraphQLUnionType";
  return isLeaf(bare) || isUnion || half in (bare?.getFields?.() ?? {});
}

/** A type with the fields `data` and `error` is the schema's own way to send a Result, which then stays whole. */
export function takesResults(type: OutputType | undefined): boolean {
  const fields = withoutNonNull(type)?.getFields?.() ?? {};
  return "data" in fields && "error" in fields;
}

/** Whether graphql-js would carry a thrown value to the response whole, and as the error of its own field. */
export function arrivesIntact(thrown: unknown): boolean {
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
