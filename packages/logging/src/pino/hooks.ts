import { isTaggedError } from "@mishap/core";
import { isFailure, isNativeError } from "@mishap/core/adapter";
import type { RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";
import { isMeantAsFailure } from "../subject.ts";
import {
  applyRedactPaths,
  readErrorKey,
  readMessageKey,
  SERIALIZERS,
  type Serializers,
} from "./internals.ts";

export type PinoHooks = {
  logMethod(this: object, args: readonly unknown[], method: (...args: never) => void, level?: number): void;
};

type Logger = { readonly levels?: { values: Record<string, number> }; readonly [SERIALIZERS]?: Serializers };
type Fields = Readonly<Record<string, unknown>>;

/**
 * `pinoHooks`, with names to redact or to keep.
 *
 * @example
 * ```ts
 * import { createPinoHooks, createPinoSerializers } from "@mishap/logging/pino";
 * import { pino } from "pino";
 *
 * const options = { redact: ["ssn"] };
 * pino({ serializers: createPinoSerializers(options), hooks: createPinoHooks(options) });
 * ```
 */
export function createPinoHooks(options?: RedactOptions): PinoHooks {
  const redactor = createRedactor(options);

  /** Fields with a `name` and a `message` may yet be an error. What the app has a serializer for is left to it. */
  function redactInPlace(logger: Logger, fields: Fields): object {
    const serialized = Object.keys(logger[SERIALIZERS] ?? {}).filter((key) => Object.hasOwn(fields, key));
    const stored = redactor.value(fields) as object;
    return { ...stored, ...Object.fromEntries(serialized.map((key) => [key, fields[key]])) };
  }

  /** With no message, pino writes the error's own. If that holds a secret, the call gets a message. */
  function withMessage(fields: object, error: unknown, rest: unknown[]): unknown[] {
    if (rest[0] !== undefined) return [fields, ...rest];
    const { message } = redactor.error(error);
    return message === (error as Partial<Error>).message ? [fields] : [fields, message];
  }

  function rewrite(logger: Logger, args: readonly unknown[], level: number): readonly unknown[] {
    const [first, ...rest] = args;
    if (typeof first !== "object" || first === null) return args;
    if (isNativeError(first)) return withMessage(first, first, rest);
    if (isMeantAsFailure(first, level >= (logger.levels?.values.warn ?? 40))) {
      const error = isTaggedError(first) ? applyRedactPaths(logger, first) : first;
      return withMessage({ [readErrorKey(logger)]: error }, error, rest);
    }
    const fields = first as Fields;
    if (isTaggedError(first)) return [redactInPlace(logger, fields), ...rest];
    if (rest[0] !== undefined || fields[readMessageKey(logger)] !== undefined) return args;
    const error = fields[readErrorKey(logger)];
    return isFailure(error) ? withMessage(fields, error, rest) : args;
  }

  return {
    logMethod(args, method, level = 0) {
      Reflect.apply(method, this, rewrite(this, args, level));
    },
  };
}

/**
 * Makes `logger.error(taggedError)` log it under `err`.
 *
 * @example
 * ```ts
 * import { pinoHooks, pinoSerializers } from "@mishap/logging/pino";
 * import { pino } from "pino";
 *
 * pino({ serializers: pinoSerializers, hooks: pinoHooks });
 * ```
 */
export const pinoHooks: PinoHooks = /* @__PURE__ */ createPinoHooks();
