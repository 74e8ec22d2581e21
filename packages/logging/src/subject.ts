import { isTaggedError } from "@mishap/core";
import { isFailure } from "@mishap/core/adapter";

/** `User.NotFound` or `NotFound`, but not `Ada`. */
const ERROR_NAME = /^(?:[A-Za-z]\w{0,64}\.[A-Z]|[A-Z][a-z\d]{1,64}[A-Z])[\w.]*$/;

/** Whether an object that stands where a logger's fields go is a failure. A contact form has a `name` and a `message` too. */
export function isMeantAsFailure(value: unknown): boolean {
  if (!isTaggedError(value)) return isFailure(value);
  return ERROR_NAME.test(value.name) || "cause" in value || "stack" in value;
}
