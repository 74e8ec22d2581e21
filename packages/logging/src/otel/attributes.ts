import { deserializeError, formatError, type SerializedError } from "@mishap/core/inspect";
import type { Attributes } from "@opentelemetry/api";

/** OpenTelemetry's exception attributes. A tagged error has no stack, so its tree stands in, causes included. */
export function toExceptionAttributes(err: SerializedError): Attributes {
  const isSimple = err.stack !== undefined && err.cause === undefined && err.errors === undefined;
  return {
    "exception.type": err.name,
    "exception.message": err.message,
    "exception.stacktrace": isSimple ? err.stack : formatError(deserializeError(err), { stack: true }),
  };
}

/** Attributes are flat, so anything nested becomes JSON. */
export function toAttributes(fields: Readonly<Record<string, unknown>>): Attributes {
  const entries = Object.entries(fields).filter(([, value]) => value != null);
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      typeof value === "object" ? JSON.stringify(value) : (value as string),
    ]),
  );
}
