import type { SerializedError } from "@mishap/core/inspect";
import type { Attributes } from "@opentelemetry/api";
import type { LogEntry } from "../entry.ts";
import { toStackTrace, typeOf, wasNative } from "../stored-error.ts";

/** As OpenTelemetry's own SDK has it: a native error's `code`, such as `ENOENT`, comes before its name. */
export function toErrorType(err: SerializedError): string {
  return wasNative(err) && typeof err.code === "string" ? err.code : typeOf(err);
}

export function toExceptionAttributes(err: SerializedError): Attributes {
  return {
    "exception.type": toErrorType(err),
    "exception.message": err.message,
    "exception.stacktrace": toStackTrace(err),
  };
}

/** A report's name and route, as the semantic conventions call them. A procedure's path or a task's name is no URL's. */
export function toReportAttributes({ errorName, route }: LogEntry): Attributes {
  const isUrl = typeof route === "string" && route.startsWith("/");
  return toAttributes({ "error.type": errorName, "http.route": isUrl ? route : undefined });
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
