import type { Report } from "@mishap/core/adapter";
import type { Level, Resolution } from "@mishap/core/catalog";
import { accepts, LEVELS, type Sink, writeSafely } from "./entry.ts";
import type { RedactOptions } from "./redact.ts";
import { type Fields, scope } from "./scope.ts";
import { createSerializer } from "./serializer.ts";

export type LoggerOptions = RedactOptions & {
  /** Names the service or module in each entry. */
  readonly source?: string | undefined;
  /** The lowest level to write. Without it the sink decides. */
  readonly level?: Level | undefined;
};

/** Takes a message, a tagged error, an `Err` or anything thrown. It never throws, and needs no `this`. */
type Log = (subject: unknown, fields?: object) => void;

export type Logger = { readonly [Name in Level]: Log } & {
  /** A logger that adds these fields to each entry. */
  child(fields: object): Logger;
  /** For an adapter's `onError`: logs the original failure at its rule's level, with its `errorId`. */
  report(report: Resolution & Partial<Report>): void;
};

/** The keys that an entry, pino or winston writes. A field with such a name is kept as `_name`. */
const TAKEN = ["level", "message", "msg", "time", "timestamp", "pid", "hostname"];

/**
 * Makes a logger whose entries are complete, redacted and the same under every sink.
 *
 * @example
 * const log = createLogger(pinoSink(pino()), { source: "shop", redact: ["ssn"] });
 * log.warn(error, { orderId });
 */
export function createLogger(sink: Sink, options: LoggerOptions = {}): Logger {
  const { source, level: lowest = "trace" } = options;
  if (typeof sink?.write !== "function")
    throw new TypeError("createLogger takes a sink, such as pinoSink(pino()) or consoleSink()");
  if (!LEVELS.includes(lowest))
    throw new TypeError(`createLogger: level must be one of ${LEVELS.join(", ")}`);
  const levels = LEVELS.slice(LEVELS.indexOf(lowest));
  const serialize = createSerializer(options);

  function write(level: Level, subject: unknown, layers: unknown[], report?: Fields): void {
    if (!levels.includes(level) || !accepts(sink, level)) return;
    const fields = Object.assign({}, ...[scope.storage?.getStore(), ...layers].map(serialize.fields));
    const isMessage = report === undefined && typeof subject === "string";
    const own = {
      ...(isMessage ? { message: serialize.value(subject) as string } : serialize.describe(subject)),
      ...serialize.fields({ source, ...report }),
    };
    const extra = Object.entries(fields).map(([key, value]) => [
      TAKEN.includes(key) || Object.hasOwn(own, key) ? `_${key}` : key,
      value,
    ]);
    writeSafely(sink, { level, ...own, ...Object.fromEntries(extra) });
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
      report({ level, cause, errorId, status, transport, method, path }) {
        write(level, cause, bound, { errorId, status, transport, method, path });
      },
    };
  }

  return create([]);
}
