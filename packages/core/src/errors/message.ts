/** A value's `message`, or the value itself if it is a string. It never prints an object's fields, which may be secret. */
export function readMessage(value: unknown): string | undefined {
  try {
    const message = (value as { message?: unknown } | null)?.message ?? value;
    if (typeof message === "string") return message;
  } catch {}
}

/** The messages inside an `AggregateError`. Node raises one with no message when each of a host's addresses refuses. */
function readReasons(value: unknown, levelsLeft = 3): string[] {
  // By name, to match one from another realm too. If plain data matches, its messages are merely shown in place of its JSON.
  const { name, errors } = Object(value) as Partial<AggregateError>;
  if (levelsLeft === 0 || name !== "AggregateError" || !Array.isArray(errors)) return [];
  return errors.slice(0, 10).flatMap((error) => readMessage(error) || readReasons(error, levelsLeft - 1));
}

/**
 * A message for any value: its `message`, the string itself, or its JSON. For an `AggregateError` with no message, it
 * is the messages of its first ten errors. Never throws.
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
    return (
      readMessage(value) ||
      [...new Set(readReasons(value))].join("; ") ||
      (isData && JSON.stringify(value)) ||
      String(value)
    );
  } catch {
    return "Unknown error";
  }
}
