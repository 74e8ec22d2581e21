import { isTaggedError } from "@mishap/core";
import { isFailure, isNativeError } from "@mishap/core/adapter";
import type { RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";
import { isMeantAsFailure } from "../subject.ts";
import { readErrorKey } from "./internals.ts";

export type PinoHooks = {
  logMethod(this: object, args: readonly unknown[], method: (...args: never) => void): void;
};

/** `pinoHooks`, with names to redact or to keep. */
export function createPinoHooks(options?: RedactOptions): PinoHooks {
  const redactor = createRedactor(options);

  function rewrite(logger: object, args: readonly unknown[]): readonly unknown[] {
    const [first, ...rest] = args;
    if (typeof first !== "object" || first === null) return args;
    const isSubject = isMeantAsFailure(first);
    if (!isSubject && isTaggedError(first)) return [redactor.value(first), ...rest];
    if (!isSubject && (rest.length > 0 || "msg" in first)) return args;
    const key = readErrorKey(logger);
    const error: unknown = isSubject ? first : (first as Record<string, unknown>)[key];
    if (!isFailure(error)) return args;
    const fields = isSubject && !isNativeError(first) ? { [key]: first } : first;
    // With no message, pino would write the error's own, unredacted.
    return rest.length > 0 ? [fields, ...rest] : [fields, redactor.error(error).message];
  }

  return {
    logMethod(args, method) {
      Reflect.apply(method, this, rewrite(this, args));
    },
  };
}

/** Makes `logger.error(taggedError)` log it under `err`: `pino({ serializers: pinoSerializers, hooks: pinoHooks })`. */
export const pinoHooks: PinoHooks = /* @__PURE__ */ createPinoHooks();
