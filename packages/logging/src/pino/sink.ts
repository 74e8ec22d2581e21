import type { Logger } from "pino";
import type { Sink } from "../entry.ts";

const keep = (value: unknown): unknown => value;

/** Writes through a pino logger, at its level and with its bindings. */
export function pinoSink<Levels extends string>(logger: Logger<Levels>): Sink {
  // pino's own `err` serializer would flatten the causes of an error that is already serialized.
  const writer = logger.child({}, { level: "trace", serializers: { err: keep, error: keep } });
  return {
    isEnabled: (level) => logger.isLevelEnabled(level),
    write: ({ level, message, ...fields }) => writer[level](fields, message),
  };
}
