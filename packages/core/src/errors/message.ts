/** A value's own words, if it has any. It never prints an object's fields, which may be secret. */
export function readMessage(value: unknown): string | undefined {
  try {
    const message = (value as { message?: unknown } | null)?.message ?? value;
    if (typeof message === "string") return message;
  } catch {}
}

/**
 * A message for any value: its `message`, the string itself, or its JSON. Never throws.
 *
 * @example
 * ```ts
 * import { extractErrorMessage } from "@mishap/core";
 *
 * extractErrorMessage(new Error("Timed out")); // "Timed out"
 * ```
 */
export function extractErrorMessage(value: unknown): string {
  try {
    const isData = typeof value === "object" && !(value instanceof Error);
    return readMessage(value) || (isData && JSON.stringify(value)) || String(value);
  } catch {
    return "Unknown error";
  }
}
