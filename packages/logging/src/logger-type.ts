import type { Report } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";

/**
 * Takes a message or a failure, and then a failure or an object of fields. A failure is a tagged error, an `Err` or
 * anything thrown, and may stand under `err` among the fields. It never throws, and needs no `this`.
 */
export type Log = (subject: unknown, fields?: object) => void;

export type Logger = {
  /**
   * Logs a message or any failure at level `trace`, with these fields.
   *
   * @example
   * ```ts
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * createLogger(consoleSink()).trace("Cache hit", { id: 7 });
   * ```
   */
  readonly trace: Log;
  /**
   * Logs a message or any failure at level `debug`, with these fields.
   *
   * @example
   * ```ts
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * createLogger(consoleSink()).debug("Retrying", { attempt: 2 });
   * ```
   */
  readonly debug: Log;
  /**
   * Logs a message or any failure at level `info`, with these fields.
   *
   * @example
   * ```ts
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * createLogger(consoleSink()).info("Order placed", { orderId: 7 });
   * ```
   */
  readonly info: Log;
  /**
   * Logs a message or any failure at level `warn`, with these fields.
   *
   * @example
   * ```ts
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * createLogger(consoleSink()).warn(new Error("Mail is slow"), { orderId: 7 });
   * ```
   */
  readonly warn: Log;
  /**
   * Logs a message or any failure at level `error`, with these fields.
   *
   * @example
   * ```ts
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * createLogger(consoleSink()).error("Saving failed", { err: new Error("Disk full"), orderId: 7 });
   * ```
   */
  readonly error: Log;
  /**
   * A logger that adds these fields to each entry.
   *
   * @example
   * ```ts
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * createLogger(consoleSink()).child({ orderId: 7 }).info("Order placed");
   * ```
   */
  child(fields: object): Logger;
  /**
   * For an adapter's `onError`: logs the original failure at its rule's level, with its `errorId`.
   *
   * @example
   * ```ts
   * import { defineCatalog } from "@mishap/core/catalog";
   * import { createHonoAdapter } from "@mishap/hono";
   * import { consoleSink, createLogger } from "@mishap/logging";
   *
   * const log = createLogger(consoleSink());
   * createHonoAdapter(defineCatalog({ errors: [], rules: {} }), { onError: log.report });
   * ```
   */
  report(report: Resolution & Partial<Report>): void;
};
