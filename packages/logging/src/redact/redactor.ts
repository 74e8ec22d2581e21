import { type Json, type SerializedError, serializeError, serializeValue } from "@mishap/core/inspect";
import { toData } from "./documents.ts";
import { allFieldsOf, fieldsOf } from "./error-fields.ts";
import { createNames, nameInList, REDACTED, type RedactOptions } from "./names.ts";
import { createShorten } from "./shorten.ts";
import { createTextRedactor } from "./text.ts";

export type Redactor = {
  /**
   * The text with its secrets hidden.
   *
   * @example
   * ```ts
   * import { createRedactor } from "@mishap/logging";
   *
   * createRedactor().text("token=abc"); // "token=[Redacted]"
   * ```
   */
  text(text: string): string;
  /**
   * A JSON-safe copy of any value, with its secrets hidden.
   *
   * @example
   * ```ts
   * import { createRedactor } from "@mishap/logging";
   *
   * createRedactor().value({ password: "abc" }); // { password: "[Redacted]" }
   * ```
   */
  value(value: unknown): Json;
  /**
   * `serializeError`, with its secrets hidden.
   *
   * @example
   * ```ts
   * import { createRedactor } from "@mishap/logging";
   *
   * createRedactor().error(new Error("token=abc")).message; // "token=[Redacted]"
   * ```
   */
  error(error: unknown): SerializedError;
};

/** For `redact: false`: it makes values JSON-safe, and hides nothing. */
function createSerializer(): Redactor {
  const settings = { replace: (_key: unknown, value: unknown) => toData(value), fieldsOf: allFieldsOf };
  return {
    text: (text) => text,
    value: (given) => serializeValue(toData(given), settings),
    error: (given) => serializeError(given, settings),
  };
}

/**
 * The logger's redaction, for text and values of your own.
 *
 * @example
 * ```ts
 * import { createRedactor } from "@mishap/logging";
 *
 * createRedactor({ redact: ["ssn"] }).text("GET /?ssn=123"); // "GET /?ssn=[Redacted]"
 * ```
 */
export function createRedactor(options?: RedactOptions): Redactor {
  if (options?.redact === false) return createSerializer();
  const names = createNames(options);
  const { isSecret } = names;
  const { text, message, stack } = createTextRedactor(names);
  const shorten = createShorten(text);

  function replace(key: string | number, given: unknown, holder: object): unknown {
    if (given == null) return given;
    const isField = typeof key === "string";
    if (isSecret(isField ? key : nameInList(holder as unknown[], key), given)) return REDACTED;
    const value = toData(isField ? shorten(key, given, holder) : given);
    if (typeof value !== "string") return value;
    if (key === "message") return message(value, holder);
    return key === "stack" ? stack(value, holder) : text(value);
  }

  const settings = { replace, fieldsOf };
  return {
    text,
    value(given) {
      const data = toData(given);
      return serializeValue(typeof data === "string" ? text(data) : data, settings);
    },
    error: (given) => serializeError(given, settings),
  };
}
