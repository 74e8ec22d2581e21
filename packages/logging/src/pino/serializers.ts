import { isFailure, isNativeError } from "@mishap/core/adapter";
import type { RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";

export type PinoSerializers = Record<"err" | "error" | "req" | "res", (value: unknown) => unknown>;

/** `pinoSerializers`, with names to redact or to keep. */
export function createPinoSerializers(options?: RedactOptions): PinoSerializers {
  const redactor = createRedactor(options);

  function error(value: unknown): unknown {
    // pino-http runs pino's own serializer first, which keeps the original as `raw`.
    const { raw, type } = (value ?? {}) as { raw?: unknown; type?: unknown };
    const original = type && !isNativeError(value) && isFailure(raw) ? raw : value;
    return isFailure(original) ? redactor.error(original) : redactor.value(original);
  }

  return { err: error, error, req: redactor.value, res: redactor.value };
}

/** For people who keep their own pino calls: `pino({ serializers: pinoSerializers })`. pino-http takes them too. */
export const pinoSerializers: PinoSerializers = /* @__PURE__ */ createPinoSerializers();
