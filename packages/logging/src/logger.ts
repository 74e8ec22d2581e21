import type { Level } from "@mishap/core/catalog";
import { type Arguments, readArguments } from "./arguments.ts";
import { withCall } from "./call.ts";
import { accepts, type LogEntry, type Sink, writeSafely } from "./entry.ts";
import { isSevere, LEVELS } from "./levels.ts";
import type { Log, Logger } from "./logger-type.ts";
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
const RESERVED = ["level", "message", "msg", "time", "timestamp", "pid", "hostname", "__proto__"];

/** A report's fields that give way to the app's own of the same name, on which its queries may rely. */
const REPLACEABLE = ["route", "errorName"];

function isTaken(key: string, own: readonly string[]): boolean {
  return RESERVED.includes(key) || (own.includes(key) && !REPLACEABLE.includes(key));
}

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
  const isRedacted = options.redact !== false;

  const isOn = (level: Level): boolean => levels.includes(level) && accepts(sink, level);

  function write(
    level: Level,
    { message, thrown, fields }: Arguments,
    bound: unknown[],
    report?: Fields,
  ): void {
    const entry: Record<string, unknown> = thrown
      ? { level, ...describe(thrown.error, redactor) }
      : { level };
    if (message !== undefined) entry.message = redactor.value(message);
    if (source !== undefined) entry.source = source;
    if (report) {
      const { publicName, ...reported } = toFields(report, redactor);
      Object.assign(entry, reported);
      // The client saw the error's own name, or none at all, unless a converter or an adapter gave it another.
      if (publicName && publicName !== "Unexpected" && publicName !== (entry as LogEntry).err?.name)
        entry.publicName = publicName;
    }

    const own = Object.keys(entry);
    const layers = [shared[STORAGE]?.getStore(), ...bound, ...fields];
    for (const layer of layers) {
      if (layer === undefined) continue;
      const stored = toFields(layer, redactor);
      for (const key of Object.keys(stored)) entry[isTaken(key, own) ? `_${key}` : key] = stored[key];
    }
    writeSafely(
      sink,
      withCall(entry as LogEntry, { isReport: report !== undefined, isRedacted, layers, redactor }),
    );
  }

  function create(bound: unknown[]): Logger {
    const at =
      (level: Level): Log =>
      (first, second) => {
        if (isOn(level)) write(level, readArguments(first, second, isSevere(level)), bound);
      };
    return {
      trace: at("trace"),
      debug: at("debug"),
      info: at("info"),
      warn: at("warn"),
      error: at("error"),
      child: (fields) => create([...bound, fields]),
      report({ level, cause, error, errorId, status, transport, method, path, route, name }) {
        if (!isOn(level)) return;
        // pino writes the logger's own name under `name`.
        const report = {
          errorId,
          status,
          transport,
          method,
          path,
          route,
          errorName: name,
          publicName: error?.name,
        };
        write(level, { thrown: { error: cause }, fields: [] }, bound, report);
      },
    };
  }

  return create([]);
}
