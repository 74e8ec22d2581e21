import { defineErrors, type ErrorFactory } from "../sets/define.ts";
import type { Flatten } from "../type-tools.ts";

/** What is known about a database's failure. All of it is private, unless your own rule exposes it. */
export type DbDetails = {
  readonly table?: string;
  readonly column?: string;
  readonly constraint?: string;
  readonly cause?: unknown;
};

/** The messages are fixed, because a 4xx's message is public and the database's own names the schema and the data. */
const MESSAGES = {
  ConnectionFailed: "Could not connect to the database",
  ConnectionRefused: "The database refused the connection",
  ConnectionLost: "The connection to the database was lost",
  ConnectionTimedOut: "Connecting to the database timed out",
  QueryFailed: "The query failed",
  QueryTimedOut: "The query timed out",
  BadSyntax: "The query is not valid",
  UniqueViolation: "It already exists",
  ForeignKeyViolation: "A related record is missing, or still depends on this one",
  NotNullViolation: "A required value is missing",
  CheckViolation: "A value is not allowed",
  TransactionFailed: "The transaction failed",
  Deadlock: "The transaction met a deadlock",
  NotFound: "The record was not found",
} as const;

export type DbVariant = keyof typeof MESSAGES;

function variants(): Record<string, (details?: DbDetails) => { message: string }> {
  return Object.fromEntries(
    Object.entries(MESSAGES).map(([key, message]) => [key, (details) => ({ message, ...details })]),
  );
}

/**
 * The ways a database fails. `fromDatabaseError` makes these of a driver's errors.
 *
 * @example
 * ```ts
 * import { isErrorOf } from "@mishap/core";
 * import { DbError, fromDatabaseError } from "@mishap/core/presets";
 *
 * const isTaken = (thrown: unknown) => isErrorOf(fromDatabaseError(thrown), DbError.UniqueViolation);
 * ```
 */
export const DbError: {
  readonly [Key in DbVariant]: ErrorFactory<
    [details?: { [Key in keyof DbDetails]?: DbDetails[Key] | undefined }],
    Flatten<{ name: `Db.${Key}`; message: string } & DbDetails>
  >;
} = /* @__PURE__ */ defineErrors("Db", /* @__PURE__ */ variants()) as never;

/**
 * The rules for `DbError`. Only failures that left nothing half done are retryable.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { DbError, dbRules } from "@mishap/core/presets";
 *
 * const catalog = defineCatalog({ errors: [DbError], rules: { ...dbRules, "Db.NotFound": "internal" } });
 * ```
 */
export const dbRules = {
  "Db.ConnectionFailed": 503,
  "Db.ConnectionRefused": { status: 503, retryable: true },
  "Db.ConnectionLost": 503,
  "Db.ConnectionTimedOut": { status: 503, retryable: true },
  "Db.QueryFailed": "internal",
  "Db.QueryTimedOut": 504,
  "Db.BadSyntax": "internal",
  "Db.UniqueViolation": 409,
  "Db.ForeignKeyViolation": 409,
  "Db.NotNullViolation": 422,
  "Db.CheckViolation": 422,
  "Db.TransactionFailed": { status: 503, retryable: true },
  "Db.Deadlock": { status: 503, retryable: true },
  "Db.NotFound": 404,
} as const;
