import type { Level } from "@mishap/core/catalog";
import type { Logger } from "winston";
import type { Sink } from "../entry.ts";
import { SERIALIZED } from "./format.ts";

/** The nearest names in winston's own level sets, npm's and syslog's. */
const NEAREST: Partial<Record<Level, string[]>> = { trace: ["silly", "debug"], warn: ["warning"] };

/** Writes through a winston logger, at its level and with its formats and transports. */
export function winstonSink(logger: Logger): Sink {
  function nameOf(level: Level): string {
    return [level, ...(NEAREST[level] ?? [])].find((name) => name in logger.levels) ?? level;
  }
  return {
    isEnabled: (level) => !logger.silent && logger.isLevelEnabled(nameOf(level)),
    write: (entry) => void logger.log({ ...entry, level: nameOf(entry.level), [SERIALIZED]: true }),
  };
}
