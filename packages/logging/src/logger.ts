import type { Level } from "@mishap/core/catalog";
import { accepts, type LogEntry, type Sink, writeSafely } from "./entry.ts";
import { LEVELS } from "./levels.ts";
import type { Log, Logger } from "./logger-type.ts";
import { withOrigin } from "./origin.ts";
import type { RedactOptions } from "./redact/names.ts";
import { createRedactor } from "./redact/redactor.ts";
import { type Fields, STORAGE, shared } from "./scope.ts";
import { describe, toFields } from "./serializer.ts";

export type LoggerOptions = RedactOptions & {
  /** Names the service or module in each entry. */
  readonly source?: string | undefined;
  /** The lowest level to write. Without it the sink decides. */
  readonly level?: Level | undefined;
};

/** The keys that an entry, pino or winston writes. A field with such a name is kept as `_name`. */
const TAKEN = ["level", "message", "msg", "time", "timestamp", "pid", "hostname", "__proto__"];

/**
 * Makes a logger whose entries are complete, redacted and the same under every sink.
 *
 * @example
 * ```ts
 * import { consoleSink, createLogger } from "@mishap/logging";
 *
 * const log = createLogger(consoleSink(), { source: "shop", redact: ["ssn"] });
 * log.warn(new Error("Disk full"), { orderId: 7 });
 * ```
 */
export function createLogger(sink: Sink, options: LoggerOptions = {}): Logger {
  const { source, level: lowest = "trace" } = options;
  if (typeof sink?.write !== "function")
    throw new TypeError("createLogger takes a sink, such as pinoSink(pino()) or consoleSink()");
  if (!LEVELS.includes(lowest))
    throw new TypeError(`createLogger: level must be one of ${LEVELS.join(", ")}`);
  const levels = LEVELS.slice(LEVELS.indexOf(lowest));
  const redactor = createRedactor(options);

  function write(level: Level, subject: unknown, given: unknown[], report?: Fields): void {
    if (!levels.includes(level) || !accepts(sink, level)) return;
    const isMessage = report === undefined && typeof subject === "string";
    const entry: Record<string, unknown> = isMessage
      ? { level, message: redactor.value(subject) }
      : { level, ...describe(subject, redactor) };
    if (source !== undefined) entry.source = source;
    if (report) {
      const { publicName, ...fields } = toFields(report, redactor);
      Object.assign(entry, fields);
      // The client saw the error's own name, or none at all, unless a converter or an adapter gave it another.
      if (publicName && publicName !== "Unexpected" && publicName !== (entry as LogEntry).err?.name)
        entry.publicName = publicName;
    }

    const own = Object.keys(entry);
    const layers = [shared[STORAGE]?.getStore(), ...given];
    for (const layer of layers) {
      if (layer === undefined) continue;
      const fields = toFields(layer, redactor);
      for (const key of Object.keys(fields))
        entry[TAKEN.includes(key) || own.includes(key) ? `_${key}` : key] = fields[key];
    }
    writeSafely(sink, withOrigin(entry as LogEntry, { isReport: report !== undefined, layers, redactor }));
  }

  function create(bound: unknown[]): Logger {
    const at =
      (level: Level): Log =>
      (subject, fields) =>
        write(level, subject, [...bound, fields]);
    return {
      trace: at("trace"),
      debug: at("debug"),
      info: at("info"),
      warn: at("warn"),
      error: at("error"),
      child: (fields) => create([...bound, fields]),
      report({ level, cause, error, errorId, status, transport, method, path }) {
        write(level, cause, bound, { errorId, status, transport, method, path, publicName: error?.name });
      },
    };
  }

  return create([]);
}
