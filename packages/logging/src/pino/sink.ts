import type { BaseLogger, ChildLoggerOptions } from "pino";
import type { Sink } from "../entry.ts";

/** The part of a pino logger that is used, whatever its custom levels. */
type Logger = {
  isLevelEnabled(level: string): boolean;
  child(bindings: object, options: Pick<ChildLoggerOptions, "level" | "serializers">): BaseLogger;
};

const keep = (value: unknown): unknown => value;

/** Writes through a pino logger, at its level and with its bindings. */
export function pinoSink(logger: Logger): Sink {
  // pino's own `err` serializer would flatten the causes of an error that is already serialized.
  const writer = logger.child({}, { level: "trace", serializers: { err: keep, error: keep } });
  return {
    isEnabled: (level) => logger.isLevelEnabled(level),
    write: ({ level, message, ...fields }) => writer[level](fields, message),
  };
}
