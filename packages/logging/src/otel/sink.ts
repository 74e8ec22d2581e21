import type { Level } from "@mishap/core/catalog";
import { type Attributes, trace } from "@opentelemetry/api";
import type { Sink } from "../entry.ts";
import { reportedStatus } from "../origin.ts";
import { errorOf } from "../stored-error.ts";
import { toAttributes, toExceptionAttributes } from "./attributes.ts";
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

/**
 * Emits each entry as a log record, through a logger from the Logs API. Without one it writes events on the active span.
 * A report of a 5xx also marks the active span as failed.
 */
export function otelSink(logger?: OtelLogger): Sink {
  return {
    isEnabled: () => logger !== undefined || (trace.getActiveSpan()?.isRecording() ?? false),
    write(entry) {
      const { level, message, ...fields } = entry;
      const [err, span] = [errorOf(entry), trace.getActiveSpan()];
      const attributes = { ...toAttributes(fields), ...(err && toExceptionAttributes(err)) };
      if (span && err && (reportedStatus(entry) ?? 0) >= 500) markFailed(span, err);
      if (!logger) return span?.addEvent(err ? "exception" : message, { ...attributes, level, message });
      logger.emit({
        severityNumber: SEVERITY[level],
        severityText: level.toUpperCase(),
        body: message,
        attributes,
        ...(err && { eventName: "exception" }),
      });
    },
  };
}
