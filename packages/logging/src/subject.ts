import { isTaggedError } from "@mishap/core";
import { isFailure } from "@mishap/core/adapter";
import type { Fields } from "./scope.ts";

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

/** Whether a value is an object literal, whose fields can be copied without losing anything. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The key under which a call's fields hold a failure. */
export function findErrorKey(fields: unknown): "err" | "error" | undefined {
  if (!isRecord(fields)) return;
  return isFailure(fields.err) ? "err" : isFailure(fields.error) ? "error" : undefined;
}

/** Where a tagged error was made. It is not enumerable, so no JSON has one, and a spread loses it. */
export function originOf(value: unknown): string | undefined {
  const isHidden = isRecord(value) && !Object.prototype.propertyIsEnumerable.call(value, "stack");
  return isHidden && typeof value.stack === "string" ? value.stack : undefined;
}
