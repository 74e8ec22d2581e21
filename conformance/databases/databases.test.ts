// Errors that real servers raise through real clients: what `fromDatabaseError` makes of them, and what is logged.
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { dbRules, fromDatabaseError } from "@mishap/core/presets";
import knex from "knex";
import { createConnection } from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { holdClosedPort } from "../../fixtures/listen.ts";
import { CLIENTS } from "./clients.ts";
import { catalog, caught, entryOf } from "./failures.ts";
import { connectPrisma } from "./prisma.ts";
import { startRelay } from "./relay.ts";
import { startMariadb, startPostgres } from "./servers.ts";

const INSERT = "insert into items values (?, ?, ?, ?)";
const TIMEOUTS = {
  // PGlite has no timers, so it raises the timeout's code itself.
  PostgreSQL: "do $$ begin raise query_canceled; end $$",
  MariaDB: "set statement max_statement_time=0.01 for select benchmark(100000000, md5(id)) from items",
};

describe.for([
  ["PostgreSQL", startPostgres],
  ["MariaDB", startMariadb],
])("%s", ([name, start]) => {
  describe.skipIf(name === "MariaDB" && !process.env.MISHAP_TEST_ALL)("through", () => {
    let server;
    beforeAll(async () => {
      server = await start();
      return server.stop;
    });

    describe.each(Object.entries(CLIENTS[name]))("%s", (client, connect) => {
      let db;
      beforeAll(async () => {
        db = await connect(server.url);
      });
      afterAll(() => db.close());

      test.each([
        [INSERT, [2, "SECRET", 987654, null], { name: "Db.UniqueViolation", constraint: "items_code_key" }],
        [
          INSERT,
          [2, "SECRET\\", -987654, null],
          { name: "Db.CheckViolation", constraint: "items_size_check" },
        ],
        [
          INSERT,
          [2, "it's SECRET", 1, 987654],
          { name: "Db.ForeignKeyViolation", constraint: "items_parent_fkey" },
        ],
        [INSERT, [2, null, 987654, null], { name: "Db.NotNullViolation" }],
        ["delete from parents where id = ?", [1], { name: "Db.ForeignKeyViolation" }],
        [INSERT, [2, "b", "SECRET", null], { name: "Db.QueryFailed" }],
        ["select * from nowhere where a = ?", ["SECRET"], { name: "Db.QueryFailed" }],
        ["select from where ?", ["SECRET"], { name: "Db.BadSyntax" }],
        [TIMEOUTS[name], [], { name: "Db.QueryTimedOut" }],
      ])("%s with %j", async (text, values, expected) => {
        const thrown = await caught(db.run(text, values));
        expect(fromDatabaseError(thrown)).toMatchObject(expected);
        const isInternal = dbRules[expected.name] === "internal";
        expect(entryOf(thrown).publicName).toBe(isInternal ? undefined : expected.name);
      });

      // MariaDB's own pool, under Prisma, tries to connect until its time is up.
      const prismas = name === "MariaDB" ? "Db.ConnectionTimedOut" : "Db.ConnectionFailed";
      const impatient = (url) =>
        name === "MariaDB" && client === "Prisma" ? `${url}?acquireTimeout=2000` : url;

      test("a refused connection is a 503", async () => {
        const work = async () => {
          const other = await connect(impatient(server.url.replace(/:\d+\//, `:${await holdClosedPort()}/`)));
          await Promise.resolve(other.run("select 1", [])).finally(other.close);
        };
        expect(catalog.resolve(await caught(work()))).toMatchObject({
          status: 503,
          error: { name: client === "Prisma" ? prismas : "Db.ConnectionRefused" },
        });
      });

      async function queryAfterCut(relay) {
        const other = await connect(relay.url);
        onTestFinished(other.close);
        await other.run("select 1", []);
        relay.cut();
        return {
          first: await caught(other.run("select 1", [])),
          next: await caught(other.run("select 1", [])),
        };
      }

      // These two take no socket's path from a URL.
      if (client !== "postgres.js" && !(name === "MariaDB" && client === "TypeORM")) {
        test("a server on a Unix socket that goes down is a 503", async () => {
          const folder = mkdtempSync(join(tmpdir(), "mishap-"));
          onTestFinished(() => rmSync(folder, { recursive: true }));
          const path = join(folder, `.s.PGSQL.${new URL(server.url).port}`);
          const relay = await startRelay(impatient(server.url), path);
          const { first, next } = await queryAfterCut(relay);
          // Nothing on pg's own EPIPE tells it from any other pipe's.
          const isBare = name === "PostgreSQL" && ["pg", "Kysely"].includes(client);
          expect(inspect(first)).toContain("EPIPE");
          expect(catalog.resolve(first).status, inspect(first)).toBe(isBare ? 500 : 503);
          expect(catalog.resolve(next).status, inspect(next)).toBe(503);
        });
      }

      test("a server that goes down is a 503, for the query at that moment and for the next", async () => {
        const relay = await startRelay(impatient(server.url));
        const { first, next } = await queryAfterCut(relay);
        expect(catalog.resolve(first).status, inspect(first)).toBe(503);
        expect(catalog.resolve(next).status, inspect(next)).toBe(503);
      });
    });

    const data = (fields) => ({ data: { id: 2, code: ["SEC", "RET2"].join(""), parentId: 1, ...fields } });
    test.each([
      ["Db.UniqueViolation", (db) => db.item.create(data({ id: 1 }))],
      ["Db.CheckViolation", (db) => db.item.create(data({ size: 0 }))],
      ["Db.ForeignKeyViolation", (db) => db.item.create(data({ parentId: 9 }))],
      [
        "Db.ForeignKeyViolation",
        (db) => db.item.create(data({ parentId: undefined, parent: { connect: { id: 1 } } })),
      ],
      ["Db.NotFound", (db) => db.item.delete({ where: { id: 9 } })],
      ["Db.QueryFailed", async (db) => (await db.$transaction(async (tx) => [tx]))[0].item.count()],
      [undefined, (db) => db.item.create(data({ size: 987654.5, unknown: 1 }))],
    ])("Prisma's models: %s (%#)", async (expected, work) => {
      const db = await connectPrisma(server.url);
      onTestFinished(() => db.$disconnect());
      const thrown = await caught(work(db));
      expect(fromDatabaseError(thrown)?.name).toBe(expected);
      expect(entryOf(thrown).message).toContain(thrown.message.split("\n").at(-1));
    });

    test("Knex's own timeout, when its pool is full", async () => {
      const client = name === "MariaDB" ? "mysql2" : "pg";
      const db = knex({ client, connection: server.url, pool: { min: 0, max: 1 } });
      onTestFinished(() => db.destroy());
      const thrown = await db.transaction(() => {
        db.client.pool.acquireTimeoutMillis = 1;
        return caught(db.raw("select 1"));
      });
      expect(fromDatabaseError(thrown).name).toBe("Db.ConnectionTimedOut");
    });

    if (name === "MariaDB") {
      test("Knex's own timeout of a query", async () => {
        const db = knex({ client: "mysql2", connection: server.url });
        onTestFinished(() => db.destroy());
        const thrown = await caught(db.raw("select sleep(5)").timeout(10, { cancel: true }));
        expect(fromDatabaseError(thrown).name).toBe("Db.QueryTimedOut");
      });

      test("mysql2, a statement is logged without its literals", async () => {
        const db = CLIENTS.MariaDB.mysql2(server.url);
        onTestFinished(db.close);
        expect(entryOf(await caught(db.run(INSERT, [2, "SECRET", 1, null]))).err).toMatchObject({
          sql: "insert into items values (?, ?, ?, NULL)",
          message: "Duplicate entry '[Redacted]' for key 'items_code_key'",
        });
      });

      test.for([":: E11000 a index: b", "CONSTRAINT `b`"])(
        "mysql2, the value %j is not taken for a constraint's name",
        async (code) => {
          const db = CLIENTS.MariaDB.mysql2(server.url);
          onTestFinished(db.close);
          const thrown = await caught(
            db.run("insert into items (id, code) values (2, ?), (3, ?)", [code, code]),
          );
          expect(fromDatabaseError(thrown).constraint).toBe("items_code_key");
        },
      );

      test("mysql2, a deadlock may be repeated", async () => {
        const [a, b] = [await createConnection(server.url), await createConnection(server.url)];
        const lock = (db, table) => db.query(`select * from ${table} for update`);
        await Promise.all([a.query("begin"), b.query("begin")]);
        await Promise.all([lock(a, "items"), lock(b, "parents")]);
        const outcomes = await Promise.allSettled([lock(a, "parents"), lock(b, "items")]);
        await Promise.all([a.end(), b.end()]);
        expect(catalog.resolve(outcomes.find(({ reason }) => reason).reason).error).toMatchObject({
          name: "Db.Deadlock",
          retryable: true,
        });
      });
    } else {
      test("pg, the app's own bugs are no outage, and are not repeated", async () => {
        const db = new pg.Client(server.url);
        await db.connect();
        onTestFinished(() => db.end());
        await db.query("begin");
        const errors = [
          await caught(db.query("select $1::int, $2::int", [1])),
          await caught(db.query("select 1")),
        ];
        await db.query("rollback");
        expect(errors.map((error) => [error.code, catalog.resolve(error)])).toMatchObject([
          ["08P01", { status: 500, retryable: false }],
          ["25P02", { status: 500, retryable: false }],
        ]);
      });
    }
  });
});

test.each([
  ["pg's client", (url) => new pg.Client({ connectionString: url, connectionTimeoutMillis: 20 }).connect()],
  [
    "pg's pool",
    (url) => new pg.Pool({ connectionString: url, connectionTimeoutMillis: 20 }).query("select 1"),
  ],
  ["postgres.js", (url) => postgres(url, { connect_timeout: 0.05 })`select 1`],
])("%s gives up on a silent server", async (_, connect) => {
  const silent = createServer((socket) => socket.on("error", () => {}).resume()).listen(0, "127.0.0.1");
  await once(silent, "listening");
  onTestFinished(() => void silent.close());
  const thrown = await caught(connect(`postgres://a@127.0.0.1:${silent.address().port}/a`));
  expect(fromDatabaseError(thrown).name).toBe("Db.ConnectionTimedOut");
});
