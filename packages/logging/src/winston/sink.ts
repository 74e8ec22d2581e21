import type { Level } from "@mishap/core/catalog";
import type { Logger } from "winston";
import type { Sink } from "../entry.ts";
import { findLevel, sortLevels } from "../levels.ts";
import { errorOf } from "../stored-error.ts";
import { SERIALIZED, stackFields } from "./info.ts";

/** Writes through a winston logger, with its levels, formats and transports. */
export function winstonSink(logger: Logger): Sink {
  // winston's numbers fall as the severity rises.
  const nameOf = (level: Level): string =>
    level in logger.levels ? level : findLevel(level, sortLevels(logger.levels).reverse());
  return {
    isEnabled: (level) => !logger.silent && logger.isLevelEnabled(nameOf(level)),
    write(entry) {
      const err = "stack" in entry ? undefined : errorOf(entry);
      logger.log({
        ...entry,
        ...(err && stackFields(err)),
        level: nameOf(entry.level),
        [SERIALIZED]: Boolean(err),
      });
    },
  };
}
