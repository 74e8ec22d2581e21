import type { SerializedError } from "@mishap/core/inspect";
import { type Span, SpanStatusCode } from "@opentelemetry/api";
import type { RedactOptions } from "../redact.ts";
import { createSerializer } from "../serializer.ts";
import { toExceptionAttributes } from "./attributes.ts";

export function markFailed(span: Span, { name, message }: SerializedError): void {
  span.setAttribute("error.type", name);
  span.setStatus({ code: SpanStatusCode.ERROR, message });
}

/** Adds an `exception` event for any error, redacted, and marks the span as failed. Without a span it does nothing. */
export function recordError(span: Span | undefined, error: unknown, options?: RedactOptions): void {
  if (!span?.isRecording()) return;
  const err = createSerializer(options).error(error);
  span.addEvent("exception", toExceptionAttributes(err));
  markFailed(span, err);
}
