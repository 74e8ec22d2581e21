import { type Json, type SerializedError, serializeError, serializeValue } from "@mishap/core/inspect";
import { fieldsOf } from "./error-fields.ts";
import { startOfFrames } from "./frames.ts";
import { shorten } from "./libraries.ts";
import { createIsSecret, nameInList, REDACTED, type RedactOptions } from "./names.ts";
import { hidePairs } from "./pairs.ts";
import { hideShapes } from "./shapes.ts";

export type Redactor = {
  /** The text with its secrets hidden. */
  text(text: string): string;
  /** A JSON-safe copy of any value, with its secrets hidden. */
  value(value: unknown): Json;
  /** `serializeError`, with its secrets hidden. */
  error(error: unknown): SerializedError;
};

/** Every shape has one of these in it. Most short texts have none. */
const MAY_HOLD_SECRET = /[:='"]|Bearer |Basic |eyJ|KEY-|Failing row| - /;

/**
 * The logger's redaction, for text and values of your own.
 *
 * @example
 * createRedactor({ redact: ["ssn"] }).text("GET /?ssn=123"); // "GET /?ssn=[Redacted]"
 */
export function createRedactor(options?: RedactOptions): Redactor {
  const isSecret = createIsSecret(options);

  function text(given: string): string {
    if (!MAY_HOLD_SECRET.test(given)) return given;
    const end = startOfFrames(given);
    return hidePairs(hideShapes(given.slice(0, end)), isSecret) + given.slice(end);
  }

  function replace(key: string | number, given: unknown, holder: object): unknown {
    if (given == null) return given;
    const isField = typeof key === "string";
    if (isSecret(isField ? key : nameInList(holder as unknown[], key), given)) return REDACTED;
    const value = isField ? shorten(key, given, holder) : given;
    return typeof value === "string" ? text(value) : value;
  }

  const settings = { replace, fieldsOf };
  return {
    text,
    value: (given) => serializeValue(typeof given === "string" ? text(given) : given, settings),
    error: (given) => serializeError(given, settings),
  };
}
