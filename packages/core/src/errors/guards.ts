import type { TaggedError } from "./tagged.ts";

/**
 * Whether a value is an `Error` of this realm or another (a `vm` context, an iframe).
 * Data cannot pass: that takes a prototype, an internal slot or a symbol, and JSON makes none of them.
 */
export function isNativeError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/**
 * Whether a value is data with a string `name` and `message`. An `Error` instance is not.
 *
 * @example
 * ```ts
 * import { isTaggedError } from "@mishap/core";
 *
 * isTaggedError({ name: "User.NotFound", message: "No user 7" }); // true
 * isTaggedError(new Error("No user 7")); // false
 * ```
 */
export function isTaggedError(value: unknown): value is TaggedError {
  // An error is plain data, so a row can pass too. Ask this of a failure, and never to find out whether something failed.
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

/** Whether a value is an error of either kind, tagged or native. */
export function isError(value: unknown): value is TaggedError {
  return isTaggedError(value) || isNativeError(value);
}
