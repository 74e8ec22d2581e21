import type { RedactOptions } from "../redact.ts";
import { createSerializer, isFailure } from "../serializer.ts";

type PinoSerializers = Record<"err" | "error" | "req" | "res", (value: unknown) => unknown>;

/** `pinoSerializers`, with more names to redact. */
export function createPinoSerializers(options?: RedactOptions): PinoSerializers {
  const serialize = createSerializer(options);

  function error(value: unknown): unknown {
    // pino-http runs pino's own serializer first, which keeps the original as `raw`.
    const { raw, type } = (value ?? {}) as { raw?: unknown; type?: unknown };
    const original = type && !(value instanceof Error) && isFailure(raw) ? raw : value;
    return isFailure(original) ? serialize.error(original) : serialize.value(original);
  }

  return { err: error, error, req: serialize.value, res: serialize.value };
}

/** For people who keep their own pino calls: `pino({ serializers: pinoSerializers })`. pino-http takes them too. */
export const pinoSerializers: PinoSerializers = /* @__PURE__ */ createPinoSerializers();
