import type { SerializedError } from "@mishap/core/inspect";
import type { Attributes } from "@opentelemetry/api";
import { toStackTrace, typeOf } from "../stored-error.ts";

/** As OpenTelemetry's own SDK has it: a native error's `code`, such as `ENOENT`, comes before its name. */
export function toErrorType(err: SerializedError): string {
  const isNative = err.$native ?? err.stack !== undefined;
  return isNative && typeof err.code === "string" ? err.code : typeOf(err);
}

export function toExceptionAttributes(err: SerializedError): Attributes {
  return {
    "exception.type": toErrorType(err),
    "exception.message": err.message,
    "exception.stacktrace": toStackTrace(err),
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
