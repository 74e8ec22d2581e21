import type { DbVariant } from "./db.ts";

export type Source = "postgres" | "mysql" | "sqlite" | "prisma" | "mongodb" | "driver" | "socket";

/**
 * Each variant's codes. PostgreSQL's are SQLSTATEs, or a class of them; MySQL's and MariaDB's are `errno`s;
 * SQLite's are extended result codes, as numbers (`node:sqlite`) and names (other drivers).
 * MongoDB's are its server's codes and its driver's classes. Prisma's are its own codes and its driver adapters' kinds.
 * A `driver` code comes from the client library itself, and a `socket` code from Node.
 */
const CODES: Partial<Record<DbVariant, Partial<Record<Source, string>>>> = {
  ConnectionFailed: {
    postgres: "08 28 3D000",
    mysql: "1042 1043 1044 1045 1049",
    sqlite: "14 26 SQLITE_CANTOPEN SQLITE_NOTADB",
    prisma:
      "P1000 P1001 P1003 P1010 P1011 AuthenticationFailed DatabaseNotReachable DatabaseDoesNotExist DatabaseAccessDenied TlsConnectionError",
    mongodb: "MongoServerSelectionError MongooseServerSelectionError",
    socket: "ENOTFOUND EAI_AGAIN EHOSTUNREACH",
  },
  ConnectionRefused: {
    postgres: "08004 53300 57P03",
    mysql: "1040 1203 1226",
    prisma: "P2037 TooManyConnections",
    driver: "POOL_CONNLIMIT POOL_ENQUEUELIMIT",
    socket: "ECONNREFUSED",
  },
  ConnectionLost: {
    postgres: "08003 08006 57P01 57P02 57P05",
    mysql: "1053 1152 1927 4031 45009 45013 45019",
    prisma: "P1017 ConnectionClosed",
    driver: "PROTOCOL_CONNECTION_LOST CONNECTION_CLOSED",
    mongodb: "91 11600 MongoNetworkError MongoNetworkTimeoutError MongoPoolClearedError",
    socket: "ECONNRESET",
  },
  ConnectionTimedOut: {
    prisma: "P1002 P2024",
    mysql: "45012 45028",
    mongodb: "MongoWaitQueueTimeoutError",
    driver: "CONNECT_TIMEOUT",
  },
  QueryTimedOut: {
    postgres: "55P03 57014",
    mysql: "1205 1969 3024",
    prisma: "P1008 SocketTimeout",
    driver: "PROTOCOL_SEQUENCE_TIMEOUT",
  },
  // The app's own bugs: a missing parameter, and a query in an aborted transaction.
  QueryFailed: { postgres: "08P01 25P02" },
  BadSyntax: { postgres: "42601", mysql: "1064 1149" },
  UniqueViolation: {
    postgres: "23505 23P01",
    mysql: "1022 1062 1169 1586",
    sqlite: "1555 2067 SQLITE_CONSTRAINT_PRIMARYKEY SQLITE_CONSTRAINT_UNIQUE",
    prisma: "P2002 UniqueConstraintViolation",
    mongodb: "11000 11001",
  },
  ForeignKeyViolation: {
    postgres: "23001 23503",
    mysql: "1216 1217 1451 1452",
    sqlite: "787 SQLITE_CONSTRAINT_FOREIGNKEY",
    prisma: "P2003 P2014 ForeignKeyConstraintViolation",
  },
  NotNullViolation: {
    postgres: "23502",
    mysql: "1048 1364",
    sqlite: "1299 SQLITE_CONSTRAINT_NOTNULL",
    prisma: "P2011 NullConstraintViolation",
  },
  CheckViolation: { postgres: "23514", mysql: "3819 4025", sqlite: "275 SQLITE_CONSTRAINT_CHECK" },
  TransactionFailed: {
    postgres: "25P03 25P04 40000 40001",
    mysql: "1020",
    sqlite: "5 6 261 517 SQLITE_BUSY SQLITE_LOCKED SQLITE_BUSY_RECOVERY SQLITE_BUSY_SNAPSHOT",
    prisma: "P2034 TransactionWriteConflict",
  },
  Deadlock: { postgres: "40P01", mysql: "1213" },
  NotFound: { postgres: "P0002", prisma: "P2025" },
};

/** The failures that have no code, by library. Each is an error's whole message, or its name. */
const UNCODED: Readonly<Record<string, Readonly<Record<string, DbVariant>>>> = {
  pg: {
    "Connection terminated unexpectedly": "ConnectionLost",
    "Client has encountered a connection error and is not queryable": "ConnectionLost",
    "Connection terminated due to connection timeout": "ConnectionTimedOut",
    "timeout exceeded when trying to connect": "ConnectionTimedOut",
    "timeout expired": "ConnectionTimedOut",
    "Query read timeout": "QueryTimedOut",
  },
  mysql2: {
    "Can't add new command when connection is in closed state": "ConnectionLost",
    // Older versions give a full pool no code.
    "No connections available.": "ConnectionRefused",
    "Queue limit reached.": "ConnectionRefused",
  },
  "better-sqlite3": { "Cannot open database because the directory does not exist": "ConnectionFailed" },
  Sequelize: { SequelizeConnectionAcquireTimeoutError: "ConnectionTimedOut" },
};

/** How D1's messages for an outage start, after `D1_ERROR: `. */
export const D1_MESSAGES: readonly { readonly start: string; readonly variant: DbVariant }[] = [
  { start: "Network connection lost", variant: "ConnectionLost" },
  { start: "Replica disconnected from primary", variant: "ConnectionLost" },
  { start: "internal error; reference", variant: "ConnectionLost" },
  { start: "D1 DB reset because", variant: "ConnectionLost" },
  { start: "Internal error in D1 DB storage", variant: "ConnectionLost" },
  { start: "Internal error while starting up D1 DB storage", variant: "ConnectionFailed" },
  { start: "Cannot resolve D1 DB", variant: "ConnectionFailed" },
  { start: "D1 DB is overloaded", variant: "ConnectionFailed" },
  { start: "D1 DB storage operation exceeded timeout", variant: "QueryTimedOut" },
];

export function lookUp(source: Source, code: unknown): DbVariant | undefined {
  return (Object.keys(CODES) as DbVariant[]).find((variant) =>
    CODES[variant]?.[source]?.split(" ").includes(String(code)),
  );
}

export function lookUpUncoded(text: string): DbVariant | undefined {
  return Object.values(UNCODED).find((failures) => Object.hasOwn(failures, text))?.[text];
}
