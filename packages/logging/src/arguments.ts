import { isTaggedError } from "@mishap/core";
import { isFailure } from "@mishap/core/adapter";
import type { Fields } from "./scope.ts";
import { findErrorKey, isMeantAsFailure, isRecord } from "./subject.ts";

/** What a log call said. Anything can be thrown, `undefined` too, so the error is wrapped in an object. */
export type Arguments = {
  readonly message?: string | undefined;
  readonly thrown?: { readonly error: unknown };
  readonly fields: readonly unknown[];
};

/** Whether the second argument is the error. `{ data, error, orderId }` is fields, or `orderId` would be lost. */
function isError(second: unknown, isSevere: boolean): boolean {
  if (!isMeantAsFailure(second, isSevere)) return false;
  return !isRecord(second) || isTaggedError(second) || Object.keys(second).length <= 2;
}

/** `("Saving failed", error)`, `("Saving failed", { err })` or `("Order placed", { orderId })`. */
function readMessageFirst(message: string, second: unknown, isSevere: boolean): Arguments {
  if (isError(second, isSevere)) return { message, thrown: { error: second }, fields: [] };
  // A fingerprint of the caller's own stays as it is.
  if (findErrorKey(second) !== "err" || "fingerprint" in (second as Fields))
    return { message, fields: [second] };
  const { err, ...rest } = second as Fields;
  return { message, thrown: { error: err }, fields: [rest] };
}

/** pino's order: `({ err, orderId }, "Saving failed")`. Any other object that stands alone may have been thrown. */
function readFieldsFirst(first: Fields, second: unknown, isSevere: boolean): Arguments | undefined {
  const [text, more] = typeof second === "string" ? [second] : [undefined, second];
  const key = first.err === undefined ? findErrorKey(first) : "err";
  if (!key && isError(second, isSevere)) return { thrown: { error: second }, fields: [first] };
  if (!key) return text === undefined ? undefined : { message: text, fields: [first] };
  const { [key]: error, ...rest } = first;
  const messageKey = text === undefined && ["message", "msg"].find((name) => typeof rest[name] === "string");
  if (!messageKey) return { message: text, thrown: { error }, fields: [rest, more] };
  const { [messageKey]: message, ...others } = rest;
  return { message: message as string, thrown: { error }, fields: [others, more] };
}

/** Finds the message, the error and the fields, in the order of the console, of winston or of pino. Never throws. */
export function readArguments(first: unknown, second: unknown, isSevere: boolean): Arguments {
  try {
    if (typeof first === "string") return readMessageFirst(first, second, isSevere);
    const found = isRecord(first) && !isFailure(first) && readFieldsFirst(first, second, isSevere);
    if (found) return found;
  } catch {
    // A getter or a proxy threw. The serializer marks what it cannot read.
    if (typeof first === "string") return { message: first, fields: [second] };
  }
  const thrown = { error: first };
  return typeof second === "string" ? { message: second, thrown, fields: [] } : { thrown, fields: [second] };
}
