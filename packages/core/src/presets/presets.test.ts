import { STATUS_CODES } from "node:http";
import { DatabaseSync } from "node:sqlite";
import { PGlite } from "@electric-sql/pglite";
import { afterAll, describe, expect, test } from "vitest";
import { defineCatalog } from "../catalog/index.ts";
import { hostileValues } from "../fixtures.test-support.ts";
import { tryAsync } from "../index.ts";
import {
  DbError,
  DomainError,
  dbRules,
  domainRules,
  fromDatabaseError,
  HttpError,
  httpRules,
} from "./index.ts";

const catalog = defineCatalog({
  errors: [HttpError, DbError, DomainError],
  rules: { ...httpRules, ...dbRules, ...domainRules },
  convert: [fromDatabaseError],
});

test("HttpError has every registered status", () => {
  // Node also lists 418 and 509, which IANA does not assign.
  const registered = Object.keys(STATUS_CODES)
    .map(Number)
    .filter((status) => status >= 400 && status !== 418 && status !== 509);
  expect(Object.values(HttpError).map((make) => catalog.resolve(make()).status)).toEqual(registered);
  expect(catalog.resolve(HttpError.Forbidden({ message: "Not yours", cause: 1 })).error).toEqual({
    name: "Http.Forbidden",
    message: "Not yours",
  });
  expect(catalog.resolve(HttpError.BadGateway({ message: "SECRET" })).error).toMatchObject({
    message: "Bad Gateway",
    retryable: true,
  });
});

test.each([
  [
    DomainError.EntityNotFound({ entity: "Order", id: 7 }),
    404,
    { message: "Order 7 was not found", entity: "Order", id: 7 },
  ],
  [DomainError.Conflict({ entity: "Order", reason: "shipped" }), 409, { reason: "shipped" }],
  [DomainError.InvalidField({ field: "email", reason: "taken" }), 422, { field: "email" }],
  [DomainError.AmountOutOfRange({ amount: 9, max: 5 }), 422, { amount: 9, max: 5 }],
  [DomainError.ExternalServiceFailed({ service: "SECRET" }), 502, {}],
])("DomainError (%#)", (error, status, fields) => {
  const resolution = catalog.resolve(error);
  expect(resolution).toMatchObject({ status, error: fields });
  expect(JSON.stringify(resolution.error)).not.toContain("SECRET");
});

const postgres = new PGlite();
const sqlite = new DatabaseSync(":memory:");
afterAll(() => postgres.close());

async function raise(db, sql) {
  return (await tryAsync({ try: () => db.exec(sql) })).error.cause;
}

describe.each([
  ["PGlite", postgres],
  ["node:sqlite", sqlite],
])("errors raised by %s", async (_, db) => {
  await db.exec(`create table secrets (id int primary key, code text not null unique, n int check (n > 0), parent int references secrets (id) on delete restrict);
    insert into secrets values (1, 'a', 1, null), (5, 'e', 1, 1)`);

  test.each([
    ["insert into secrets values (1, 'b', 1, null)", "Db.UniqueViolation", 409],
    ["insert into secrets values (2, 'a', 1, null)", "Db.UniqueViolation", 409],
    ["insert into secrets values (2, null, 1, null)", "Db.NotNullViolation", 422],
    ["insert into secrets values (2, 'b', 0, null)", "Db.CheckViolation", 422],
    ["insert into secrets values (2, 'b', 1, 9)", "Db.ForeignKeyViolation", 409],
    ["delete from secrets where id = 1", "Db.ForeignKeyViolation", 409],
    ["selec 1", "Db.BadSyntax", 500],
    ["select * from nowhere", "Db.QueryFailed", 500],
  ])("%s", async (sql, name, status) => {
    const cause = await raise(db, sql);
    const wrapped = new Error("Failed query", { cause });
    expect([fromDatabaseError(cause), fromDatabaseError(wrapped)]).toMatchObject([
      { name, cause },
      { name, cause: wrapped },
    ]);
    expect(catalog.resolve(wrapped).status).toBe(status);
    expect(JSON.stringify(catalog.resolve(wrapped).error)).not.toContain("secrets");
  });

  test("the table and column are kept for the server", async () => {
    expect(fromDatabaseError(await raise(db, "insert into secrets values (2, null, 1, null)"))).toMatchObject(
      { table: "secrets", column: "code" },
    );
  });
});

test.each([
  ["deadlock_detected", "Db.Deadlock"],
  ["serialization_failure", "Db.TransactionFailed"],
  ["query_canceled", "Db.QueryTimedOut"],
  ["admin_shutdown", "Db.ConnectionLost"],
  ["too_many_connections", "Db.ConnectionRefused"],
  ["invalid_password", "Db.ConnectionFailed"],
  ["exclusion_violation", "Db.UniqueViolation"],
  ["no_data_found", "Db.NotFound"],
])("PostgreSQL's own code for %s", async (condition, name) => {
  expect(fromDatabaseError(await raise(postgres, `do $$ begin raise ${condition}; end $$`)).name).toBe(name);
});

// The drivers' real errors are in conformance/databases. These are the ones that no server there raises.
const failure = (fields, message = "m") => Object.assign(new Error(message), fields);

test.each([
  [failure({ code: "PROTOCOL_CONNECTION_LOST" }), "Db.ConnectionLost"],
  [failure({ code: "SQLITE_CONSTRAINT_UNIQUE" }), "Db.UniqueViolation"],
  [failure({ errorCode: "P1001" }), "Db.ConnectionFailed"],
  [failure({ code: "P2010", cause: failure({ code: "23505" }) }), "Db.UniqueViolation"],
  [new AggregateError([failure({ code: "ECONNREFUSED" })]), "Db.ConnectionRefused"],
  [failure({ code: "ETIMEDOUT" }, "connect ETIMEDOUT"), "Db.ConnectionTimedOut"],
  [new Error("Connection terminated unexpectedly"), "Db.ConnectionLost"],
  [new Error("D1_ERROR: Network connection lost."), "Db.ConnectionLost"],
  [new Error("D1_ERROR: D1 DB is overloaded. Too many requests queued."), "Db.ConnectionFailed"],
  [new Error("D1_ERROR: UNIQUE constraint failed: users.email: SQLITE_CONSTRAINT"), "Db.UniqueViolation"],
])("another driver's error (%#)", (error, name) => expect(fromDatabaseError(error).name).toBe(name));

test("other errors are not a database's", () => {
  const others = [
    new Error("m"),
    failure({ code: "ENOENT" }),
    failure({ code: "EPIPE", syscall: "write" }),
    failure({ code: "12345" }),
    new Error("Signing in - timeout expired"),
    failure({ response: {} }, "D1_ERROR: UNIQUE constraint failed: users.email"),
    new TypeError("fetch failed", { cause: failure({ code: "ECONNREFUSED" }) }),
  ];
  expect([...others, ...hostileValues()].filter(fromDatabaseError)).toEqual([]);
});

test.each([
  [HttpError.Unauthorized({ challenge: "Bearer" }), { "www-authenticate": "Bearer" }],
  [HttpError.MethodNotAllowed({ allow: ["GET", "HEAD"] }), { allow: "GET, HEAD" }],
  [HttpError.TooManyRequests({ retryAfter: 0 }), { "retry-after": "0" }],
  [HttpError.ServiceUnavailable({ retryAfter: 5 }), { "retry-after": "5" }],
  [HttpError.TooManyRequests({ retryAfter: 1.5 }), { "retry-after": "2" }],
  [HttpError.TooManyRequests({ retryAfter: -1 }), {}],
  [HttpError.TooManyRequests({ retryAfter: Number.NaN }), {}],
  [HttpError.Unauthorized({ headers: { a: "1" } }), {}],
])("an HttpError carries the header that its status asks for (%#)", (error, headers) => {
  const rules = { ...httpRules, "Http.Unauthorized": { status: 401, level: "warn" } };
  expect(defineCatalog({ errors: [HttpError], rules }).resolve(error).headers).toEqual(headers);
});

test("a violation beside another failure is no 4xx, and an outage there is still a 503", () => {
  const duplicate = Object.assign(new Error("Duplicate"), { code: "23505" });
  const lost = Object.assign(new Error("Lost"), { code: "57P01" });
  const nameOf = (...errors) => fromDatabaseError(new AggregateError(errors))?.name;
  expect([
    nameOf(duplicate, new Error("No refund")),
    nameOf(new Error("No courier"), DbError.NotFound().error),
    nameOf(duplicate, lost),
    nameOf(duplicate),
  ]).toEqual([undefined, undefined, "Db.ConnectionLost", "Db.UniqueViolation"]);
});
