// The sqlite3 driver and D1 may give one code for every kind of constraint, so SQLite's message is read too.
import type { DbDetails, DbVariant } from "./db.ts";
import { D1_MESSAGES, lookUp } from "./db-codes.ts";

const VIOLATIONS: Readonly<Record<string, DbVariant>> = {
  UNIQUE: "UniqueViolation",
  "NOT NULL": "NotNullViolation",
  CHECK: "CheckViolation",
  // Also for `ON DELETE RESTRICT`, which has the code of any trigger's refusal.
  "FOREIGN KEY": "ForeignKeyViolation",
};

/** D1 ends a message with the code, as in `: SQLITE_CONSTRAINT (extended: SQLITE_CONSTRAINT_UNIQUE)`. */
const D1_CODE = /: (SQLITE_\w+)(?: \(extended: (\w+)\))?$/;

/** Knex and D1's `exec` put the statement before the message. A value in it could look like a violation, so the last match counts. */
function findViolation(message: string): { kind: string | undefined; subject: string | undefined } {
  const reason = message.replace(D1_CODE, "").replace(/^.*SQLITE_[A-Z]+: /s, "");
  const [, kind, subject] =
    /^.*(UNIQUE|NOT NULL|CHECK|FOREIGN KEY) constraint failed(?:: (.*))?/s.exec(reason) ?? [];
  return { kind, subject };
}

export function classifySqlite(code: unknown, message: string): DbVariant {
  const { kind = "" } = code === "SQLITE_ERROR" ? {} : findViolation(message);
  const isSyntax = /syntax error|incomplete input|unrecognized token/.test(message);
  return lookUp("sqlite", code) ?? VIOLATIONS[kind] ?? (isSyntax ? "BadSyntax" : "QueryFailed");
}

/** Cloudflare's D1 throws a plain `Error`, with everything in its message. */
export function classifyD1(message: string): DbVariant | undefined {
  const [, reason] = /^D1_(?:EXEC_)?ERROR: (.*)/s.exec(message) ?? [];
  if (reason === undefined) return;
  const [, code, extended] = D1_CODE.exec(reason) ?? [];
  const outage = D1_MESSAGES.find(({ start }) => reason.startsWith(start));
  return outage?.variant ?? classifySqlite(extended ?? code, reason);
}

/** A check's name, or the table and column of another violation that is about one column. */
export function sqliteDetails(message: string): Partial<Record<keyof DbDetails, string | undefined>> {
  const { kind, subject = "" } = findViolation(message);
  // A check with no name is given by its expression.
  if (kind === "CHECK") return { constraint: /^\w+$/.exec(subject)?.[0] };
  const [, table, column] = /^(\w+)\.(\w+)$/.exec(subject) ?? [];
  return { table, column };
}
