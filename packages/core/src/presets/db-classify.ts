// Reads one link of a chain as a database's error.
import { read } from "../read.ts";
import type { DbDetails, DbVariant } from "./db.ts";
import { lookUp, UNCODED } from "./db-codes.ts";

function text(error: unknown, ...keys: string[]): string | undefined {
  return keys.map((key) => read(error, key)).find((value): value is string => typeof value === "string");
}

const SQLSTATE = /^(\d[\dA-Z]|P0|XX)[\dA-Z]{3}$/;

function classifySqlite(code: unknown, message: string): DbVariant {
  // `ON DELETE RESTRICT` has the code of any trigger's refusal.
  if (message.includes("FOREIGN KEY constraint failed")) return "ForeignKeyViolation";
  const isSyntax = /syntax error|incomplete input|unrecognized token/.test(message);
  return lookUp("sqlite", code) ?? (isSyntax ? "BadSyntax" : "QueryFailed");
}

/** What a Prisma driver adapter says: the server's own code if it passes that on, and else its kind. */
function classifyAdapter(cause: unknown): DbVariant | undefined {
  const [kind, code] = [text(cause, "kind"), text(cause, "originalCode") ?? ""];
  if (kind === "sqlite") return classifySqlite(code, text(cause, "originalMessage") ?? "");
  return lookUp("postgres", code.length === 5 && code) ?? lookUp("mysql", code) ?? lookUp("prisma", kind);
}

/** The error itself, but for a MongoDB client's `bulkWrite`, whose codes and messages are in a map of failed writes. */
function firstFailure(error: unknown): unknown {
  const failed = read(error, "writeErrors");
  return failed instanceof Map && failed.size > 0 ? failed.values().next().value : error;
}

export function classify(error: unknown): DbVariant | undefined {
  const [name = "", message = ""] = [text(error, "name"), text(error, "message")];
  const code = text(error, "code", "errorCode") ?? "";
  if (name === "DriverAdapterError") return classifyAdapter(read(error, "cause")) ?? "QueryFailed";
  if (name.startsWith("Mongo")) return lookUp("mongodb", read(firstFailure(error), "code"));
  if (code === "ERR_SQLITE_ERROR" || code.startsWith("SQLITE_"))
    return classifySqlite(read(error, "errcode") ?? code, message);
  if (text(error, "sqlState") !== undefined) return lookUp("mysql", read(error, "errno")) ?? "QueryFailed";
  if (/^P[12]\d{3}$/.test(code)) return lookUp("prisma", code) ?? "QueryFailed";
  if (SQLSTATE.test(code)) {
    // A five-digit code could be anyone's. Only PostgreSQL's come with a severity.
    const byClass = text(error, "severity")
      ? (lookUp("postgres", code.slice(0, 2)) ?? "QueryFailed")
      : undefined;
    return lookUp("postgres", code) ?? byClass;
  }
  const uncoded = [message, name].find((key) => Object.hasOwn(UNCODED, key));
  return uncoded ? UNCODED[uncoded] : lookUp("driver", code);
}

/** A socket's error, whoever was called. */
export function classifySocket(error: unknown): DbVariant | undefined {
  const code = text(error, "code");
  if (code !== "ETIMEDOUT") return lookUp("socket", code);
  // Only a timeout before the connection was made is sure to have left nothing half done.
  return text(error, "message")?.startsWith("connect") ? "ConnectionTimedOut" : "ConnectionLost";
}

/**
 * How PostgreSQL, MySQL, MariaDB and MongoDB name a constraint in a message. A value stands before a MySQL key's name,
 * so that pattern matches from the start, ahead of any that the value could imitate.
 */
const CONSTRAINT =
  /violates [\w -]{1,20} constraint "([^"]+)"|^[\s\S]*' for key '([^']+)'$|CONSTRAINT `([^`]+)`|^Check constraint '([^']+)'|(?:^|:: )E11000 .{0,300}? index: (\S+)/;

export function detailsOf(error: unknown): DbDetails {
  const adapter = text(error, "name") === "DriverAdapterError" ? read(error, "cause") : undefined;
  const message =
    text(adapter, "originalMessage") ?? text(firstFailure(error), "sqlMessage", "message") ?? "";
  const [, table, column] = /constraint failed: (\w+)\.(\w+)$/.exec(message) ?? [];
  const details = {
    table:
      text(error, "table", "table_name") ??
      text(read(error, "meta"), "modelName") ??
      text(adapter, "table") ??
      table,
    column:
      text(error, "column", "column_name") ?? column ?? /^Column '([^']+)' cannot be null/.exec(message)?.[1],
    constraint:
      text(error, "constraint", "constraint_name") ?? CONSTRAINT.exec(message)?.slice(1).find(Boolean),
  };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}
