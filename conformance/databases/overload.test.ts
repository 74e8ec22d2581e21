// A database that is up, and too busy for this request. Nothing was done, so the client may try again.
import { setTimeout } from "node:timers/promises";
import { createConnection, createPool } from "mysql2/promise";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CLIENTS } from "./clients.ts";
import { catalog, caught } from "./failures.ts";
import { connectPrisma } from "./prisma.ts";
import { startMariadb, startPostgres } from "./servers.ts";

function expectRetryable(thrown, name) {
  expect(catalog.resolve(thrown), thrown.message).toMatchObject({
    status: 503,
    error: { name, retryable: true },
  });
}

function use(start) {
  const server = {};
  beforeAll(async () => Object.assign(server, await start()).stop);
  return server;
}

describe("Prisma's P2028", () => {
  const server = use(startPostgres);

  async function connect() {
    const db = await connectPrisma(server.url);
    onTestFinished(() => db.$disconnect());
    return db;
  }

  test("for a full pool", async () => {
    const db = await connect();
    const second = () => caught(db.$transaction(async () => {}, { maxWait: 1 }));
    const thrown = await db.$transaction(second, { maxWait: 30_000, timeout: 30_000 });
    expect(thrown.code).toBe("P2028");
    expectRetryable(thrown, "Db.ConnectionTimedOut");
  });

  test("for a transaction whose time ran out, which wrote nothing", async () => {
    const db = await connect();
    async function work(tx) {
      await tx.$executeRaw`insert into orders values (1)`;
      for (;;) await setTimeout(10).then(() => tx.item.count());
    }
    const thrown = await caught(db.$transaction(work, { maxWait: 30_000, timeout: 100 }));
    expect(thrown.code).toBe("P2028");
    expectRetryable(thrown, "Db.TransactionFailed");
    expect(await server.readOrders()).toEqual([]);
  });
});

describe("MariaDB", () => {
  const server = use(startMariadb);

  async function connect(url = server.url) {
    const db = await createConnection(url);
    onTestFinished(() => db.end());
    return db;
  }

  test.each(Object.entries(CLIENTS.MariaDB))(
    "1020, a row changed since it was read, through %s",
    async (_, open) => {
      const [db, other] = [await open(server.url), await connect()];
      onTestFinished(db.close);
      const thrown = await caught(
        db.transaction(async (tx) => {
          await tx.run("set innodb_snapshot_isolation = on", []);
          await tx.run("select size from items", []);
          await other.query("update items set size = size + 1");
          await tx.run("update items set size = size + 1", []);
        }),
      );
      expectRetryable(thrown, "Db.TransactionFailed");
    },
  );

  test("1226, a user's limit of connections", async () => {
    const root = await connect();
    await root.query("create user shop@localhost with max_user_connections 1");
    await root.query("grant all on shop.* to shop@localhost");
    const url = server.url.replace("root@", "shop@");
    await connect(url);
    const thrown = await caught(createConnection(url));
    expect(thrown.errno).toBe(1226);
    expectRetryable(thrown, "Db.ConnectionRefused");
  });

  test.each([
    ["POOL_ENQUEUELIMIT", { queueLimit: 1 }],
    ["POOL_CONNLIMIT", { waitForConnections: false }],
  ])("mysql2's %s", async (code, options) => {
    const pool = createPool({ uri: server.url, connectionLimit: 1, ...options });
    onTestFinished(() => pool.end());
    const { reason } = (await Promise.allSettled([1, 2, 3].map(() => pool.query("select 1"))))[2];
    expect(reason.code).toBe(code);
    expectRetryable(reason, "Db.ConnectionRefused");
  });
});
