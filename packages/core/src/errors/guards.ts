import type { ErrorFactory, ErrorSet, InferError, InferErrors } from "./define.ts";
import type { TaggedError } from "./tagged.ts";

/** Whether a value is an `Error` of this realm or another (a `vm` context, an iframe). */
export function isNativeError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/** Whether a value is data with a string `name` and `message`. An `Error` instance is not. */
export function isTaggedError(value: unknown): value is TaggedError {
  try {
    return (
      typeof value === "object" &&
      typeof (value as TaggedError).name === "string" &&
      typeof (value as TaggedError).message === "string" &&
      !isNativeError(value)
    );
  } catch {
    return false;
  }
}

/** The error of one factory, or the errors of a set. */
export type ErrorsOf<Source> = Source extends ErrorFactory ? InferError<Source> : InferErrors<Source>;

/**
 * Whether a value has the name of a factory's error, or of any error in a set.
 *
 * @example
 * if (isErrorOf(error, UserError.NotFound)) console.log(error.id);
 */
export function isErrorOf<Source extends ErrorFactory | ErrorSet>(
  value: unknown,
  source: Source,
): value is ErrorsOf<Source> {
  const factories: ErrorFactory[] = typeof source === "function" ? [source] : Object.values(source);
  return isTaggedError(value) && factories.some((factory) => factory.errorName === value.name);
}
