import type { Level } from "@mishap/core/catalog";
import { type Attributes, type Span, trace } from "@opentelemetry/api";
import { reportedStatus } from "../call.ts";
import type { LogEntry, Sink } from "../entry.ts";
import { isSevere } from "../levels.ts";
import { errorOf } from "../stored-error.ts";
import { toAttributes, toExceptionAttributes, toReportAttributes } from "./attributes.ts";
import { markFailed } from "./record.ts";

/** The part of a logger from OpenTelemetry's Logs API that is used. */
type OtelLogger = {
  emit(record: {
    severityNumber: number;
    severityText: string;
    body: string;
    attributes: Attributes;
    eventName?: string;
  }): void;
};

const SEVERITY: Record<Level, number> = { trace: 1, debug: 5, info: 9, warn: 13, error: 17 };

function writeTo(span: Span | undefined, logger: OtelLogger | undefined, entry: LogEntry): void {
  const { level, message, ...fields } = entry;
  const err = errorOf(entry);
  const exception = err && toExceptionAttributes(err);
  const status = reportedStatus(entry);
  const report = status === undefined ? undefined : toReportAttributes(entry);
  // The SDK keeps only the first 128 attributes, so ours stand first. No field replaces the exception's.
  const attributes = { ...exception, ...report, ...toAttributes(fields), ...exception };
  if (span && err && (status ?? 0) >= 500) markFailed(span, err);
  if (!logger) {
    // Many back ends search a span's attributes, and not its events'.
    if (typeof entry.errorId === "string") span?.setAttribute("errorId", entry.errorId);
    span?.addEvent(err ? "exception" : message, { ...attributes, level, message });
    return;
  }
  logger.emit({
    severityNumber: SEVERITY[level],
    severityText: level.toUpperCase(),
    body: message,
    attributes,
    ...(err && { eventName: "exception" }),
  });
}

/**
 * Emits each entry as a log record, through a logger from the Logs API. Without one it writes events on the active span,
 * and a failure with an `errorId` gets a span of its own if none is recording. A report of a 5xx marks the span as failed.
 *
 * @example
 * ```ts
 * import { createLogger } from "@mishap/logging";
 * import { otelSink } from "@mishap/logging/otel";
 *
 * const log = createLogger(otelSink());
 * ```
 */
export function otelSink(logger?: OtelLogger): Sink {
  return {
    // A severe entry may have an `errorId`, which gets a span of its own.
    isEnabled: (level) =>
      logger !== undefined || isSevere(level) || (trace.getActiveSpan()?.isRecording() ?? false),
    write(entry) {
      const active = trace.getActiveSpan();
      if (logger || active?.isRecording() || entry.errorId === undefined)
        return writeTo(active, logger, entry);
      // The child of a span that was not sampled would not be sampled either.
      const links = active ? [{ context: active.spanContext() }] : [];
      const span = trace.getTracer("@mishap/logging").startSpan("exception", { root: true, links });
      writeTo(span, undefined, entry);
      span.end();
    },
  };
}
