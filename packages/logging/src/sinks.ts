import { deserializeError, escapeControls, formatError } from "@mishap/core/inspect";
import { accepts, type LogEntry, type Sink, writeSafely } from "./entry.ts";
import { errorOf } from "./stored-error.ts";

/**
 * Prints for people: one line, then the error's tree, indented. No text in an entry can start a line of its own.
 *
 * @example
 * ```ts
 * import { consoleSink, createLogger } from "@mishap/logging";
 *
 * const log = createLogger(consoleSink({ color: true }));
 * ```
 */
export function consoleSink({ color = false }: { readonly color?: boolean | undefined } = {}): Sink {
  return {
    write(entry) {
      const { level, message, source, ...rest } = entry;
      const err = errorOf(entry);
      const fields: Record<string, unknown> = rest;
      if (err) delete fields.err;
      const details = Object.keys(fields).length > 0 && JSON.stringify(fields);
      const heading = [
        new Date().toISOString(),
        level.toUpperCase(),
        source && `[${source}]`,
        message,
        details,
      ];
      const tree = err ? formatError(deserializeError(err), { stack: true, color }).split("\n") : [];
      // console.trace would add a stack of its own.
      console[level === "trace" ? "debug" : level](
        [escapeControls(heading.filter(Boolean).join(" ")), ...tree].join("\n    "),
      );
    },
  };
}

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
