import { isTaggedError } from "@mishap/core";
import { isFailure } from "@mishap/core/adapter";

/** `User.NotFound` or `NotFound`, but not `Ada`. */
const ERROR_NAME = /^(?:[A-Za-z]\w{0,64}\.[A-Z]|[A-Z][a-z\d]{1,64}[A-Z])[\w.]*$/;

/** `Locked` or `NOT_FOUND`, but also `Ada`. */
const CAPITALISED_WORD = /^[A-Z]\w*$/;

/**
 * Whether an object that stands where a logger's fields go is a failure. A contact form has a `name` and a `message`
 * too, so a name of one word counts only in a call at level `warn` or above.
 */
export function isMeantAsFailure(value: unknown, isSevere: boolean): boolean {
  if (!isTaggedError(value)) return isFailure(value);
  if (isSevere && CAPITALISED_WORD.test(value.name)) return true;
  return ERROR_NAME.test(value.name) || "cause" in value || "stack" in value;
}
