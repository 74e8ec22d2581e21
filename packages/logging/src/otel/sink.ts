import type { Level } from "@mishap/core/catalog";
import { type Attributes, trace } from "@opentelemetry/api";
import type { LogEntry, Sink } from "../entry.ts";
import { toAttributes, toExceptionAttributes } from "./attributes.ts";
import { markFailed } from "./record.ts";

/** The part of a logger from OpenTelemetry's Logs API that is used. */
type OtelLogger = {
  emit(record: { severityNumber: number; severityText: string; body: string; attributes: Attributes }): void;
};

const SEVERITY: Record<Level, number> = { trace: 1, debug: 5, info: 9, warn: 13, error: 17 };

function attributesOf({ level: _level, message: _message, err, ...fields }: LogEntry): Attributes {
  return { ...toAttributes(fields), ...(err && { ...toExceptionAttributes(err), err: JSON.stringify(err) }) };
}

/**
 * Writes each entry as an event on the active span; an error at level `error` also marks the span as failed.
 * Given a logger from the Logs API, it emits log records instead, which need no span.
 */
export function otelSink(logger?: OtelLogger): Sink {
  return {
    isEnabled: () => logger !== undefined || (trace.getActiveSpan()?.isRecording() ?? false),
    write(entry) {
      const { level, message, err } = entry;
      const attributes = attributesOf(entry);
      if (logger)
        return logger.emit({
          severityNumber: SEVERITY[level],
          severityText: level.toUpperCase(),
          body: message,
          attributes,
        });
      const span = trace.getActiveSpan();
      span?.addEvent(err ? "exception" : message, { ...attributes, level });
      if (span && err && level === "error") markFailed(span, err);
    },
  };
}
