import { accepts, type LogEntry, type Sink, writeSafely } from "./entry.ts";

/**
 * Keeps the entries in `entries`, for tests.
 *
 * @example
 * ```ts
 * import { createLogger, memorySink } from "@mishap/logging";
 *
 * const sink = memorySink();
 * createLogger(sink).info("Order placed");
 * sink.entries; // [{ level: "info", message: "Order placed" }]
 * ```
 */
export function memorySink(): Sink & { readonly entries: LogEntry[] } {
  const entries: LogEntry[] = [];
  return { entries, write: (entry) => entries.push(entry) };
}

/**
 * Writes to several sinks, each at its own level. One that fails does not stop the others.
 *
 * @example
 * ```ts
 * import { composeSinks, consoleSink, createLogger } from "@mishap/logging";
 * import { otelSink } from "@mishap/logging/otel";
 *
 * const log = createLogger(composeSinks(consoleSink(), otelSink()));
 * ```
 */
export function composeSinks(...sinks: Sink[]): Sink {
  return {
    isEnabled: (level) => sinks.some((sink) => accepts(sink, level)),
    write(entry) {
      for (const sink of sinks) if (accepts(sink, entry.level)) writeSafely(sink, entry);
    },
  };
}
