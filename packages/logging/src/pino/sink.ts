import { isTaggedError } from "@mishap/core";
import type { Level } from "@mishap/core/catalog";
import { deserializeError } from "@mishap/core/inspect";
import type { BaseLogger, ChildLoggerOptions } from "pino";
import { callOf } from "../call.ts";
import type { LogEntry, Sink } from "../entry.ts";
import { findLevel, LEVELS, sortLevels } from "../levels.ts";
import { isStandard, readErrorKey, SERIALIZERS, type Serializers } from "./internals.ts";

/** The part of a pino logger that is used, whatever its custom levels. */
type Logger = {
  isLevelEnabled(level: string): boolean;
  child(bindings: object, options: Pick<ChildLoggerOptions, "level" | "serializers">): BaseLogger;
};

type Writer = Record<string, (fields: object, message: string) => void>;

/** Runs one of the app's serializers. It gets an error as a redacted copy, and any other field as it was given. */
function serialize(
  serializer: (value: unknown) => unknown,
  key: string,
  entry: LogEntry,
  isError: boolean,
): unknown {
  const stored = entry[key];
  if (isError && isTaggedError(stored))
    return isStandard(serializer) ? stored : serializer(deserializeError(stored));
  const call = callOf(entry);
  const layer = call?.layers.findLast((fields) => Object.hasOwn(Object(fields), key));
  if (!call || !layer) return serializer(stored);
  const { [key]: hidden } = call.redactor.value({
    [key]: serializer((layer as LogEntry)[key]),
  }) as LogEntry;
  return hidden;
}

/**
 * Writes through a pino logger, with its levels, bindings, serializers and `errorKey`.
 *
 * @example
 * ```ts
 * import { createLogger } from "@mishap/logging";
 * import { pinoSink } from "@mishap/logging/pino";
 * import { pino } from "pino";
 *
 * const log = createLogger(pinoSink(pino()));
 * ```
 */
export function pinoSink(logger: Logger): Sink {
  const { levels, [SERIALIZERS]: serializers = {} } = logger as {
    levels?: { values: Record<string, number> };
    [SERIALIZERS]?: Serializers;
  };
  const own = sortLevels(levels?.values ?? {});
  const names = Object.fromEntries(LEVELS.map((level) => [level, findLevel(level, own)])) as Record<
    Level,
    string
  >;
  const errorKey = readErrorKey(logger);
  // The logger without its serializers, which `write` runs itself. A child would miss later changes to the logger.
  const writer: Writer = Object.create(logger, { [SERIALIZERS]: { value: Object.create(null) } });

  return {
    isEnabled: (level) => logger.isLevelEnabled(names[level]),
    write(entry) {
      const fields: Record<string, unknown> = {};
      for (const key of Object.keys(entry)) {
        if (key === "level" || key === "message") continue;
        const name = key === "err" ? errorKey : key === errorKey && "err" in entry ? `_${key}` : key;
        const serializer = Object.hasOwn(serializers, name)
          ? serializers[name]
          : name === errorKey && serializers.err;
        const isError = name === errorKey || name === "err" || name === "error";
        fields[name] = serializer ? serialize(serializer, key, entry, isError) : entry[key];
      }
      writer[names[entry.level]]?.(fields, entry.message);
    },
  };
}
