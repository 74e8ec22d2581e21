// Errors that real servers raise through real clients: what `fromDatabaseError` makes of them, and what is logged.
import { once } from "node:events";
import { createServer } from "node:net";
import { dbRules, fromDatabaseError } from "@mishap/core/presets";
import pg from "pg";
import postgres from "postgres";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findFreePort } from "../../fixtures/listen.ts";
import { CLIENTS } from "./clients.ts";
import { catalog, caught, entryOf } from "./failures.ts";
import { connectPrisma } from "./prisma.ts";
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

      test.skipIf(name === "MariaDB" && client === "Prisma")("a refused connection", async () => {
        const work = async () => {
          const other = await connect(server.url.replace(/:\d+\//, `:${await findFreePort()}/`));
          await Promise.resolve(other.run("select 1", [])).finally(other.close);
        };
        expect(fromDatabaseError(await caught(work())).name).toBe(
          client === "Prisma" ? "Db.ConnectionFailed" : "Db.ConnectionRefused",
        );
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

    test.runIf(name === "MariaDB")("mysql2, a statement is logged without its literals", async () => {
      const db = CLIENTS.MariaDB.mysql2(server.url);
      onTestFinished(db.close);
      expect(entryOf(await caught(db.run(INSERT, [2, "SECRET", 1, null]))).err).toMatchObject({
        sql: "insert into items values (?, ?, ?, NULL)",
        message: "Duplicate entry '[Redacted]' for key 'items_code_key'",
      });
    });

    test.runIf(name === "MariaDB").for([":: E11000 a index: b", "CONSTRAINT `b`"])(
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

    test.runIf(name === "MariaDB")("mysql2, a deadlock may be repeated", async () => {
      const [a, b] = [CLIENTS.MariaDB.mysql2(server.url), CLIENTS.MariaDB.mysql2(server.url)];
      const lock = (db, table) => db.run(`select * from ${table} for update`, []);
      await Promise.all([a.run("begin", []), b.run("begin", [])]);
      await Promise.all([lock(a, "items"), lock(b, "parents")]);
      const outcomes = await Promise.allSettled([lock(a, "parents"), lock(b, "items")]);
      await Promise.all([a.close(), b.close()]);
      expect(catalog.resolve(outcomes.find(({ reason }) => reason).reason).error).toMatchObject({
        name: "Db.Deadlock",
        retryable: true,
      });
    });

    test.runIf(name === "PostgreSQL")(
      "pg, the app's own bugs are no outage, and are not repeated",
      async () => {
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
      },
    );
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
