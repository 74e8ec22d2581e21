// Finds the table, column and constraint that a database's error is about.
import { read } from "../read.ts";
import type { DbDetails } from "./db.ts";
import { firstFailure, text } from "./db-classify.ts";
import { sqliteDetails } from "./db-sqlite.ts";

/**
 * How each server names a constraint in a message. A message can quote a user's value, which could match another
 * server's pattern. So each pattern is anchored at the start of the message.
 */
const CONSTRAINT_IN_MESSAGE = {
  PostgreSQL:
    /^(?:duplicate key|conflicting key|new row|insert or update|update or delete) .*?violates [\w -]{1,50} constraint "([^"]+)"/,
  "MySQL and MariaDB, a duplicate": /^Duplicate entry '.*' for key '([^']+)'$/s,
  "MySQL and MariaDB, a foreign key": /^Cannot (?:add|delete) or update a .*?CONSTRAINT `([^`]+)`/,
  "MySQL, a check": /^Check constraint '([^']+)'/,
  "MariaDB, a check": /^CONSTRAINT `([^`]+)`/,
  MongoDB: /^(?:(?:Plan executor|Index build|Executor).*?:: )?E11000 .{0,300}? index: (\S+)/,
};

function constraintIn(message: string): string | undefined {
  return Object.values(CONSTRAINT_IN_MESSAGE)
    .map((pattern) => pattern.exec(message)?.[1])
    .find(Boolean);
}

export function detailsOf(error: unknown): DbDetails {
  const adapter = text(error, "name") === "DriverAdapterError" ? read(error, "cause") : undefined;
  const message =
    text(adapter, "originalMessage") ?? text(firstFailure(error), "sqlMessage", "message") ?? "";
  const named = constraintIn(message);
  const sqlite = named ? {} : sqliteDetails(message);
  const details = {
    table:
      text(error, "table", "table_name") ??
      text(read(error, "meta"), "modelName") ??
      text(adapter, "table") ??
      sqlite.table,
    column:
      text(error, "column", "column_name") ??
      sqlite.column ??
      /^Column '([^']+)' cannot be null/.exec(message)?.[1],
    constraint: text(error, "constraint", "constraint_name") ?? named ?? sqlite.constraint,
  };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}
