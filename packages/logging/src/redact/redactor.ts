import { createValueFilter } from "@mishap/core/adapter";
import { type Json, type SerializedError, serializeError, serializeValue } from "@mishap/core/inspect";
import { toData } from "./documents.ts";
import { fieldsOf } from "./error-fields.ts";
import { startOfFrames } from "./frames.ts";
import { createNames, nameInList, REDACTED, type RedactOptions } from "./names.ts";
import { hideOptions } from "./options.ts";
import { hidePairs } from "./pairs.ts";
import { hideParameters } from "./parameters.ts";
import { hideShapes } from "./shapes.ts";
import { createShorten } from "./shorten.ts";
import { withoutLiterals } from "./sql.ts";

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

/** Every shape has one of these in it. Most short texts have none. */
const MAY_HOLD_SECRET = /[:='"`]|Bearer |Basic |eyJ|KEY-|Failing row| -|--/;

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
  const { isSecret, isKept } = createNames(options);
  const withoutValues = createValueFilter({
    hideLiterals: withoutLiterals,
    hideNamed: (given) => hideOptions(hidePairs(hideShapes(given), isSecret), isSecret),
    hideQuery: (query) => hideParameters(query, isKept),
  });
  const shorten = createShorten(text);

  function text(given: string, error?: object): string {
    if (!error && !MAY_HOLD_SECRET.test(given)) return given;
    const end = startOfFrames(given);
    return withoutValues(given.slice(0, end), error) + given.slice(end);
  }

  function replace(key: string | number, given: unknown, holder: object): unknown {
    if (given == null) return given;
    const isField = typeof key === "string";
    if (isSecret(isField ? key : nameInList(holder as unknown[], key), given)) return REDACTED;
    const value = toData(isField ? shorten(key, given, holder) : given);
    if (typeof value !== "string") return value;
    return text(value, key === "message" || key === "stack" ? holder : undefined);
  }

  const settings = { replace, fieldsOf };
  return {
    text: (given) => text(given),
    value(given) {
      const data = toData(given);
      return serializeValue(typeof data === "string" ? text(data) : data, settings);
    },
    error: (given) => serializeError(given, settings),
  };
}
