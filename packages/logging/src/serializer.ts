import { isNativeError } from "@mishap/core/adapter";
import { fingerprint, type Json, type SerializedError } from "@mishap/core/inspect";
import type { Redactor } from "./redact/redactor.ts";

/** The part of an entry that is about its error. */
export function describe(
  error: unknown,
  redactor: Redactor,
): { message: string; err: SerializedError; fingerprint: string } {
  const err = redactor.error(error);
  return { message: err.message || err.name, err, fingerprint: fingerprint(error) };
}

/** A call's fields. Anything that is no record of fields is kept under `detail`. */
export function toFields(given: unknown, redactor: Redactor): Record<string, Json> {
  if (given === undefined) return {};
  const stored = redactor.value(given);
  const isRecord = typeof stored === "object" && stored !== null && !Array.isArray(stored);
  return isRecord && !isNativeError(given) ? stored : { detail: stored };
}
