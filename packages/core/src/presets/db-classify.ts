// Decides which `DbError` a single error is. `fromDatabaseError` asks for each error in a chain of causes.
import { read } from "../read.ts";
import type { DbVariant } from "./db.ts";
import { lookUp, lookUpUncoded } from "./db-codes.ts";
import { classifyD1, classifySqlite } from "./db-sqlite.ts";

/** The first of these fields that is a string. */
export function text(error: unknown, ...keys: string[]): string | undefined {
  return keys.map((key) => read(error, key)).find((value): value is string => typeof value === "string");
}

/** The first failed write of a MongoDB client's `bulkWrite`, which has the code and the message. Otherwise the error itself. */
export function firstFailure(error: unknown): unknown {
  const failed = read(error, "writeErrors");
  return failed instanceof Map && failed.size > 0 ? failed.values().next().value : error;
}

/** Reads the `cause` of a Prisma driver adapter's error: the server's own code if it is there, or else the `kind`. */
function classifyAdapter(cause: unknown): DbVariant | undefined {
  const [kind, code] = [text(cause, "kind"), text(cause, "originalCode") ?? ""];
  if (kind === "sqlite") return classifySqlite(code, text(cause, "originalMessage") ?? "");
  return lookUp("postgres", code.length === 5 && code) ?? lookUp("mysql", code) ?? lookUp("prisma", kind);
}

/** Prisma has one code, P2028, for a full pool, for a transaction whose time ran out, and for the use of a closed one. */
function classifyPrismaTransaction(message: string): DbVariant | undefined {
  // The lines before the last quote the app's source.
  const reason = message.trimEnd().split("\n").at(-1) ?? "";
  if (reason.includes("Unable to start a transaction in the given time")) return "ConnectionTimedOut";
  // Prisma has rolled it back.
  if (reason.includes("cannot be executed on an expired transaction")) return "TransactionFailed";
}

/** An error, with its three fields as text. */
type Fields = {
  readonly error: unknown;
  readonly name: string;
  readonly message: string;
  readonly code: string;
};

type Library = { owns(fields: Fields): boolean; classify(fields: Fields): DbVariant | undefined };

const KNEX_MESSAGE =
  /^\s*(select|insert|update|delete|with|call|begin|commit|rollback|savepoint|release)\b.* - /is;

/** How to know each library's error, and how to read it. The first row that owns an error decides. */
const LIBRARIES: Readonly<Record<string, Library>> = {
  "Prisma's driver adapters": {
    owns: ({ name }) => name === "DriverAdapterError",
    classify: ({ error }) => classifyAdapter(read(error, "cause")) ?? "QueryFailed",
  },
  "MongoDB and Mongoose": {
    owns: ({ name }) => name.startsWith("Mongo"),
    classify: ({ error, name, message }) =>
      lookUp("mongodb", read(firstFailure(error), "code")) ??
      lookUp("mongodb", name) ??
      // Mongoose holds a query back while it has no connection.
      (/^Operation `[^`]+` buffering timed out/.test(message) ? "ConnectionTimedOut" : undefined),
  },
  "node:sqlite, better-sqlite3 and sqlite3": {
    owns: ({ code }) => code === "ERR_SQLITE_ERROR" || code.startsWith("SQLITE_"),
    classify: ({ error, code, message }) => classifySqlite(read(error, "errcode") ?? code, message),
  },
  "a socket of mysql2 or mariadb": {
    owns: ({ error }) => read(error, "fatal") === true && text(error, "syscall") !== undefined,
    classify: ({ error }) => classifyAmbiguous(error) ?? "ConnectionLost",
  },
  // A bare EPIPE may be any pipe's, such as a child process's. It counts only beside a sign of a query.
  "a broken pipe under Prisma, Drizzle, Knex, Sequelize or TypeORM": {
    owns: ({ error, name, code, message }) =>
      [code, text(read(error, "cause"), "code")].includes("EPIPE") &&
      (name.startsWith("PrismaClient") ||
        text(error, "query", "sql") !== undefined ||
        KNEX_MESSAGE.test(message)),
    classify: () => "ConnectionLost",
  },
  "mysql2 and mariadb": {
    owns: ({ error }) => text(error, "sqlState") !== undefined,
    classify: ({ error }) => lookUp("mysql", read(error, "errno")) ?? "QueryFailed",
  },
  Prisma: {
    owns: ({ code }) => /^P[12]\d{3}$/.test(code),
    classify: ({ code, message }) =>
      (code === "P2028" ? classifyPrismaTransaction(message) : lookUp("prisma", code)) ?? "QueryFailed",
  },
  "pg, postgres.js and PGlite": {
    owns: ({ code }) => /^(\d[\dA-Z]|P0|XX)[\dA-Z]{3}$/.test(code),
    classify: ({ error, code }) =>
      lookUp("postgres", code) ??
      // A five-digit code could be anyone's. Only PostgreSQL's come with a severity.
      (text(error, "severity") ? (lookUp("postgres", code.slice(0, 2)) ?? "QueryFailed") : undefined),
  },
  "Knex's timeouts": {
    owns: ({ name }) => name === "KnexTimeoutError",
    classify: ({ message }) =>
      /acquiring a connection/i.test(message) ? "ConnectionTimedOut" : "QueryTimedOut",
  },
  "Knex, which puts the statement before a driver's message": {
    owns: ({ code, message }) => code === "" && KNEX_MESSAGE.test(message),
    classify: ({ message }) => lookUpUncoded(message.slice(message.lastIndexOf(" - ") + 3)),
  },
};

/** The variant for an error that only a database's client raises. */
export function classify(error: unknown): DbVariant | undefined {
  const [name = "", message = "", code = ""] = [
    text(error, "name"),
    text(error, "message"),
    text(error, "code", "errorCode"),
  ];
  const fields = { error, name, message, code };
  const library = Object.values(LIBRARIES).find(({ owns }) => owns(fields));
  if (library) return library.classify(fields);
  return lookUpUncoded(message) ?? lookUpUncoded(name) ?? lookUp("driver", code);
}

/** Errors that need not be from our database: a socket's, or a message of D1's, which another service may pass on. */
export function classifyAmbiguous(error: unknown): DbVariant | undefined {
  const [code, message = ""] = [text(error, "code"), text(error, "message")];
  // Only a timeout before the connection was made is sure to have left nothing half done.
  if (code === "ETIMEDOUT") return message.startsWith("connect") ? "ConnectionTimedOut" : "ConnectionLost";
  // A server that stops removes its Unix socket.
  if (code === "ENOENT" && message.includes("connect ENOENT")) return "ConnectionRefused";
  // workerd has this one message, and no code, for any socket that fails.
  if (message === "Network connection lost.") return "ConnectionLost";
  return lookUp("socket", code) ?? classifyD1(message);
}
