import { isTaggedError } from "@mishap/core";
import { isFailure, isNativeError } from "@mishap/core/adapter";
import type { RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";
import type { Fields } from "../scope.ts";
import { findErrorKey, isMeantAsFailure, isRecord } from "../subject.ts";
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

const isObjectAfterFirst = (argument: unknown, index: number): boolean =>
  index > 0 && typeof argument === "object";

/** The failure that an argument is, or that it has under `err` or `error`. */
function errorIn(argument: unknown, isSevere: boolean): unknown {
  try {
    if (isMeantAsFailure(argument, isSevere)) return argument;
    const key = findErrorKey(argument);
    return key && (argument as Fields)[key];
  } catch {
    // Stock pino would not have read this argument, so a getter that throws must not break the call.
  }
}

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

  /** Redacts fields with a `name` and a `message`, in case they are an error. One with a serializer of the app's stays. */
  function redactInPlace(logger: Logger, fields: Fields): object {
    const serialized = Object.keys(logger[SERIALIZERS] ?? {}).filter((key) => Object.hasOwn(fields, key));
    const stored = redactor.value(fields) as object;
    return { ...stored, ...Object.fromEntries(serialized.map((key) => [key, fields[key]])) };
  }

  /** With no message, pino writes the error's own. If that holds a secret, the redacted text is passed instead. */
  function withMessage(fields: object, error: unknown, rest: unknown[]): unknown[] {
    if (rest[0] !== undefined) return [fields, ...rest];
    const { message } = redactor.error(error);
    return message === (error as Partial<Error>).message ? [fields] : [fields, message];
  }

  function toErrorField(logger: Logger, error: unknown): object {
    return { [readErrorKey(logger)]: isTaggedError(error) ? applyRedactPaths(logger, error) : error };
  }

  /** pino takes what follows the message for its placeholders, and drops the rest. An error there joins the fields. */
  function liftError(logger: Logger, args: readonly unknown[], isSevere: boolean): readonly unknown[] {
    const start = typeof args[0] === "string" ? 0 : 1;
    const fields = start === 0 ? {} : (args[0] ?? {});
    const rest = args.slice(start);
    const error = rest.map((argument) => errorIn(argument, isSevere)).find(Boolean);
    if (!error || !isRecord(fields) || isFailure(fields) || readErrorKey(logger) in fields) return args;
    const lifted = { ...fields, ...toErrorField(logger, error) };
    return rest[0] === error ? [lifted] : [lifted, ...rest];
  }

  function rewrite(logger: Logger, args: readonly unknown[], level: number): readonly unknown[] {
    const isSevere = level >= (logger.levels?.values.warn ?? 40);
    const call = args.some(isObjectAfterFirst) ? liftError(logger, args, isSevere) : args;
    const [first, ...rest] = call;
    if (typeof first !== "object" || first === null) return call;
    if (isNativeError(first)) return withMessage(first, first, rest);
    if (isMeantAsFailure(first, isSevere)) return withMessage(toErrorField(logger, first), first, rest);
    const fields = first as Fields;
    if (isTaggedError(first)) return [redactInPlace(logger, fields), ...rest];
    if (rest[0] !== undefined || fields[readMessageKey(logger)] !== undefined) return call;
    const error = fields[readErrorKey(logger)];
    return isFailure(error) ? withMessage(fields, error, rest) : call;
  }

  return {
    logMethod(args, method, level = 0) {
      Reflect.apply(method, this, rewrite(this, args, level));
    },
  };
}

/**
 * Makes `logger.error(taggedError)` and `logger.error("Saving failed", error)` log the error under `err`.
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
