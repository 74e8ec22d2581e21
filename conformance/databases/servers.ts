import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { MongoClient } from "mongodb";
import { createConnection } from "mysql2/promise";
import { vi } from "vitest";
import { findProgram } from "../../fixtures/programs.ts";

export const TABLES = `
  create table orders (id int primary key);
  create table parents (id int primary key);
  create table items (
    id int primary key,
    code varchar(20) not null,
    size int,
    parent_id int,
    constraint items_code_key unique (code),
    constraint items_size_check check (size > 0),
    constraint items_parent_fkey foreign key (parent_id) references parents (id) on delete restrict
  );
  insert into parents values (1);
  insert into items values (1, 'SECRET', 1, 1)`;

const ORDERS = "select id from orders order by id";
const idsOf = (rows) => rows.map(({ id }) => id);

/** PostgreSQL itself, compiled to WebAssembly, behind a socket. */
export async function startPostgres() {
  const db = await PGlite.create();
  await db.exec(TABLES);
  const server = new PGLiteSocketServer({ db, port: 0, host: "127.0.0.1", maxConnections: 20 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    async readOrders() {
      // PGlite has one session, so a transaction that is still open would show its own rows.
      await vi.waitUntil(() => !db.isInTransaction(), 30_000);
      return idsOf((await db.query(ORDERS)).rows);
    },
    stop: () => server.stop().then(() => db.close()),
  };
}

/** For MariaDB and Redis, which cannot listen on port 0. */
async function findFreePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * Starts a server's program, and waits for the line in which it says its port. Then `prepare` gets that port.
 * `stop` ends the program, and removes its folder.
 */
async function startProgram({ program, args, folder, bound, prepare }) {
  const server = spawn(findProgram(program) ?? program, args);
  const exited = once(server, "exit");
  let output = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (output += chunk));
  const stop = async () => {
    server.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true });
  };
  try {
    const port = Number(await vi.waitUntil(() => bound.exec(output)?.[1], 60_000));
    await prepare?.(port);
    return { port, stop };
  } catch (cause) {
    await stop();
    throw new Error(`${program} did not start:\n${output}`, { cause });
  }
}

/** A MariaDB of its own, in a temporary folder. `pnpm test --all` installs the program. */
export async function startMariadb() {
  const folder = mkdtempSync(join(tmpdir(), "mishap-"));
  const shared = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync("mariadb-install-db", [...shared, "--auth-root-authentication-method=normal"]);
  const { port, stop } = await startProgram({
    program: "mariadbd",
    args: [
      ...shared,
      `--port=${await findFreePort()}`,
      "--bind-address=127.0.0.1",
      `--socket=${folder}/socket`,
    ],
    folder,
    bound: /ready for connections\.\n.* port: (\d+) /,
    async prepare(port) {
      const db = await createConnection({ uri: `mysql://root@127.0.0.1:${port}`, multipleStatements: true });
      await db.query(`create database shop; use shop; ${TABLES}`);
      await db.end();
    },
  });
  const url = `mysql://root@127.0.0.1:${port}/shop`;
  return {
    url,
    async readOrders() {
      const db = await createConnection(url);
      // The lock makes the read wait for a transaction that is still open.
      const [rows] = await db.query(`${ORDERS} lock in share mode`).finally(() => db.end());
      return idsOf(rows);
    },
    stop,
  };
}

/** The same for MongoDB. It is a replica set of one, since transactions need a set. */
export async function startMongodb() {
  const folder = mkdtempSync(join(tmpdir(), "mishap-"));
  const urlOf = (port) => `mongodb://127.0.0.1:${port}/shop?directConnection=true`;
  const { port, stop } = await startProgram({
    program: "mongod",
    args: [`--dbpath=${folder}`, "--port=0", "--bind_ip=127.0.0.1", "--nounixsocket", "--replSet=shop"],
    folder,
    bound: /"Waiting for connections".*"port":(\d+),/,
    async prepare(port) {
      const client = await MongoClient.connect(urlOf(port));
      const admin = client.db("admin");
      await admin.command({
        replSetInitiate: { _id: "shop", members: [{ _id: 0, host: `127.0.0.1:${port}` }] },
      });
      await vi.waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary, 60_000);
      await client.close();
    },
  });
  return { url: urlOf(port), stop };
}

/** The same for Redis, whose `connection` is in the form that BullMQ takes. */
export async function startRedis() {
  const folder = mkdtempSync(join(tmpdir(), "mishap-"));
  const { port, stop } = await startProgram({
    program: "redis-server",
    args: ["--port", `${await findFreePort()}`, "--bind", "127.0.0.1", "--dir", folder],
    folder,
    bound: /port=(\d+)\..*Ready to accept connections/s,
  });
  return { connection: { host: "127.0.0.1", port }, stop };
}

/** A SQLite file with the same tables, in a temporary folder. Its `url` is its path. */
export function createSqlite() {
  const folder = mkdtempSync(join(tmpdir(), "mishap-"));
  const url = join(folder, "shop.db");
  const db = new DatabaseSync(url);
  db.exec(TABLES);
  return {
    url,
    readOrders: () => idsOf(db.prepare(ORDERS).all()),
    stop() {
      db.close();
      rmSync(folder, { recursive: true });
    },
  };
}
