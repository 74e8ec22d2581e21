import type { SerializedError } from "@mishap/core/inspect";
import { type Span, SpanStatusCode } from "@opentelemetry/api";
import type { RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";
import { toErrorType, toExceptionAttributes } from "./attributes.ts";

export function markFailed(span: Span, err: SerializedError): void {
  span.setAttribute("error.type", toErrorType(err));
  span.setStatus({ code: SpanStatusCode.ERROR, message: err.message });
}

/**
 * Adds an `exception` event for any error, redacted, and marks the span as failed. Without a span it does nothing.
 *
 * @example
 * ```ts
 * import { recordError } from "@mishap/logging/otel";
 * import { trace } from "@opentelemetry/api";
 *
 * recordError(trace.getActiveSpan(), new Error("Disk full"));
 * ```
 */
export function recordError(span: Span | undefined, error: unknown, options?: RedactOptions): void {
  if (!span?.isRecording()) return;
  const err = createRedactor(options).error(error);
  span.addEvent("exception", toExceptionAttributes(err));
  markFailed(span, err);
}
