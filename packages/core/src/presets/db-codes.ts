import { causeChain, flattenErrors } from "../inspect/walk.ts";
import { read } from "../read.ts";
import type { InferErrors } from "../sets/define.ts";
import { isErrorOf } from "../sets/is-error-of.ts";
import { type DbDetails, DbError, type DbVariant } from "./db.ts";

type Source = "postgres" | "mysql" | "sqlite" | "prisma" | "socket";

/**
 * Each variant's codes. PostgreSQL's are SQLSTATEs, or a class of them; MySQL's are `errno`s;
 * SQLite's are extended result codes, as numbers (`node:sqlite`) and names (other drivers).
 */
const CODES: Partial<Record<DbVariant, Partial<Record<Source, string>>>> = {
  ConnectionFailed: {
    postgres: "08 28 3D000",
    mysql: "1042 1043 1044 1045 1049",
    sqlite: "14 26 SQLITE_CANTOPEN SQLITE_NOTADB",
    prisma: "P1000 P1001 P1003 P1010 P1011",
    socket: "ENOTFOUND EAI_AGAIN EHOSTUNREACH",
  },
  ConnectionRefused: {
    postgres: "08004 53300 57P03",
    mysql: "1040",
    prisma: "P2037",
    socket: "ECONNREFUSED",
  },
  ConnectionLost: {
    postgres: "08003 08006 57P01 57P02 57P05",
    mysql: "1053 1152 4031",
    prisma: "P1017",
    socket: "ECONNRESET PROTOCOL_CONNECTION_LOST",
  },
  ConnectionTimedOut: { prisma: "P1002 P2024" },
  QueryTimedOut: {
    postgres: "55P03 57014",
    mysql: "1205 3024",
    prisma: "P1008",
    socket: "PROTOCOL_SEQUENCE_TIMEOUT",
  },
  BadSyntax: { postgres: "42601", mysql: "1064 1149" },
  UniqueViolation: {
    postgres: "23505",
    mysql: "1022 1062 1169 1586",
    sqlite: "1555 2067 SQLITE_CONSTRAINT_PRIMARYKEY SQLITE_CONSTRAINT_UNIQUE",
    prisma: "P2002",
  },
  ForeignKeyViolation: {
    postgres: "23001 23503",
    mysql: "1216 1217 1451 1452",
    sqlite: "787 SQLITE_CONSTRAINT_FOREIGNKEY",
    prisma: "P2003",
  },
  NotNullViolation: {
    postgres: "23502",
    mysql: "1048 1364",
    sqlite: "1299 SQLITE_CONSTRAINT_NOTNULL",
    prisma: "P2011",
  },
  CheckViolation: { postgres: "23514", mysql: "3819", sqlite: "275 SQLITE_CONSTRAINT_CHECK" },
  TransactionFailed: {
    postgres: "25P02 25P03 25P04 40000 40001",
    sqlite: "5 6 261 517 SQLITE_BUSY SQLITE_LOCKED SQLITE_BUSY_RECOVERY SQLITE_BUSY_SNAPSHOT",
    prisma: "P2028 P2034",
  },
  Deadlock: { postgres: "40P01", mysql: "1213" },
  NotFound: { postgres: "P0002", prisma: "P2025" },
};

/** The failures that node-postgres gives no code. */
const MESSAGES: Record<string, DbVariant> = {
  "Connection terminated unexpectedly": "ConnectionLost",
  "Connection terminated due to connection timeout": "ConnectionTimedOut",
  "timeout exceeded when trying to connect": "ConnectionTimedOut",
  "Query read timeout": "QueryTimedOut",
};

function lookUp(source: Source, code: unknown): DbVariant | undefined {
  return (Object.keys(CODES) as DbVariant[]).find((variant) =>
    CODES[variant]?.[source]?.split(" ").includes(String(code)),
  );
}

function text(error: unknown, ...keys: string[]): string | undefined {
  return keys.map((key) => read(error, key)).find((value) => typeof value === "string");
}

function classify(error: unknown): DbVariant | undefined {
  const code = text(error, "code", "errorCode") ?? "";
  const message = text(error, "message") ?? "";
  if (code === "ERR_SQLITE_ERROR" || code.startsWith("SQLITE_")) {
    const isSyntax = /syntax error|incomplete input|unrecognized token/.test(message);
    return lookUp("sqlite", read(error, "errcode") ?? code) ?? (isSyntax ? "BadSyntax" : "QueryFailed");
  }
  if (text(error, "sqlState") !== undefined) return lookUp("mysql", read(error, "errno")) ?? "QueryFailed";
  if (/^P[12]\d{3}$/.test(code)) return lookUp("prisma", code) ?? "QueryFailed";
  if (/^(\d[\dA-Z]|P0|XX)[\dA-Z]{3}$/.test(code)) {
    // A five-digit code could be anyone's. Only PostgreSQL's come with a severity.
    const variant = lookUp("postgres", code);
    return (
      variant ??
      (text(error, "severity") ? (lookUp("postgres", code.slice(0, 2)) ?? "QueryFailed") : undefined)
    );
  }
  // Only a timeout before the connection was made is sure to have left nothing half done.
  if (code === "ETIMEDOUT") return message.startsWith("connect") ? "ConnectionTimedOut" : "ConnectionLost";
  return Object.hasOwn(MESSAGES, message) ? MESSAGES[message] : lookUp("socket", code);
}

function detailsOf(error: unknown): DbDetails {
  const [, table, column] = /constraint failed: (\w+)\.(\w+)$/.exec(text(error, "message") ?? "") ?? [];
  const details = {
    table: text(error, "table", "table_name") ?? text(read(error, "meta"), "modelName") ?? table,
    column: text(error, "column", "column_name") ?? column,
    constraint: text(error, "constraint", "constraint_name"),
  };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}

function isHttpClients(error: unknown): boolean {
  return read(error, "isAxiosError") === true || read(error, "message") === "fetch failed";
}

/**
 * The `DbError` for an error of PostgreSQL, MySQL, SQLite or Prisma, also inside an ORM's wrapper,
 * and `undefined` for anything else. A socket's error does not say who was called, so it counts
 * as the database's, unless `fetch` or axios raised it.
 *
 * @example
 * defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });
 */
export function fromDatabaseError(thrown: unknown): InferErrors<typeof DbError> | undefined {
  if (causeChain(thrown).some(isHttpClients)) return;
  let fallback: InferErrors<typeof DbError> | undefined;
  for (const error of flattenErrors(thrown)) {
    if (isErrorOf(error, DbError)) return error;
    const variant = classify(error);
    const found = variant && DbError[variant]({ ...detailsOf(error), cause: thrown }).error;
    // A wrapper's general code must not hide the exact one beneath it.
    if (found && variant !== "QueryFailed") return found;
    fallback ??= found;
  }
  return fallback;
}
