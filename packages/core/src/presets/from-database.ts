import { isFromOtherService } from "../fault/other-services.ts";
import { flattenErrors } from "../inspect/walk.ts";
import { read } from "../read.ts";
import type { InferErrors } from "../sets/define.ts";
import { isErrorOf } from "../sets/is-error-of.ts";
import { DbError, dbRules } from "./db.ts";
import { classify, classifyAmbiguous } from "./db-classify.ts";
import { detailsOf } from "./db-details.ts";

/** Sequelize, TypeORM and Prisma keep the driver's error somewhere else than `cause`. */
function withDriverErrors(link: unknown): unknown[] {
  const inner =
    read(link, "parent") ?? read(link, "driverError") ?? read(read(link, "meta"), "driverAdapterError");
  return inner ? [link, ...flattenErrors(inner)] : [link];
}

/** Whether an error holds several failures, such as a step's and its clean-up's. */
function holdsSeveral(link: unknown): boolean {
  return read(link, "name") === "AggregateError" && Number(read(read(link, "errors"), "length")) > 1;
}

function isClientFault({ name }: InferErrors<typeof DbError>): boolean {
  const rule = dbRules[name];
  return typeof rule === "number" && rule < 500;
}

/**
 * The `DbError` for an error of PostgreSQL, MySQL, MariaDB, SQLite, D1 or Prisma, also inside an ORM's wrapper, and for
 * MongoDB's duplicate key or outage. Anything else gives `undefined`. A socket's error does not say who was called, so
 * it counts as the database's, unless something on it shows that another client raised it.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
 *
 * const catalog = defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });
 * ```
 */
export function fromDatabaseError(thrown: unknown): InferErrors<typeof DbError> | undefined {
  const links = flattenErrors(thrown).flatMap(withDriverErrors);
  const isOtherService = links.some(isFromOtherService);
  // A 4xx for one of several failures would keep the others out of the log.
  const isSeveral = links.some(holdsSeveral);
  let fallback: InferErrors<typeof DbError> | undefined;
  for (const error of links) {
    if (isErrorOf(error, DbError)) {
      if (isSeveral && isClientFault(error)) continue;
      return error;
    }
    const variant = classify(error) ?? (isOtherService ? undefined : classifyAmbiguous(error));
    if (!variant) continue;
    const details = Object.assign({}, ...withDriverErrors(error).map(detailsOf).reverse());
    const found = DbError[variant]({ ...details, cause: thrown }).error;
    if (isSeveral && isClientFault(found)) continue;
    // A wrapper's general code must not hide the exact one beneath it.
    if (variant !== "QueryFailed") return found;
    fallback ??= found;
  }
  return fallback;
}
