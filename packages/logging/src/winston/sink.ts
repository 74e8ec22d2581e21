import type { Level } from "@mishap/core/catalog";
import type { Logger } from "winston";
import type { Sink } from "../entry.ts";
import { findLevel, sortLevels } from "../levels.ts";
import { errorOf } from "../stored-error.ts";
import { SERIALIZED, topFields } from "./info.ts";

/**
 * Writes through a winston logger, with its levels, formats and transports. A `printf` finds `errorId` and `stack`
 * on its `info`.
 *
 * @example
 * ```ts
 * import { createLogger } from "@mishap/logging";
 * import { winstonSink } from "@mishap/logging/winston";
 * import winston from "winston";
 *
 * const logger = winston.createLogger({ transports: [new winston.transports.Console()] });
 * const log = createLogger(winstonSink(logger));
 * ```
 */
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
        ...(err && topFields(err)),
        level: nameOf(entry.level),
        [SERIALIZED]: Boolean(err),
      });
    },
  };
}
