import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { MongoClient } from "mongodb";
import { createConnection } from "mysql2/promise";
import { vi } from "vitest";
import { findFreePort } from "../../fixtures/listen.ts";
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
  const [db, port] = [await PGlite.create(), await findFreePort()];
  await db.exec(TABLES);
  const server = new PGLiteSocketServer({ db, port, host: "127.0.0.1", maxConnections: 20 });
  await server.start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async readOrders() {
      // PGlite has one session, so a transaction that is still open would show its own rows.
      await vi.waitUntil(() => !db.isInTransaction(), 30_000);
      return idsOf((await db.query(ORDERS)).rows);
    },
    stop: () => server.stop().then(() => db.close()),
  };
}

/** Starts a server's program, and gives the function that stops it and removes its folder. */
async function startProgram({ program, args, folder, prepare }) {
  const server = spawn(findProgram(program) ?? program, args, { stdio: "ignore" });
  const exited = once(server, "exit");
  const stop = async () => {
    server.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true });
  };
  try {
    await prepare();
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}

/** A MariaDB of its own, in a temporary folder. `pnpm test --all` installs the program. */
export async function startMariadb() {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "mishap-")), await findFreePort()];
  const shared = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync("mariadb-install-db", [...shared, "--auth-root-authentication-method=normal"]);
  const args = [...shared, `--port=${port}`, "--bind-address=127.0.0.1", `--socket=${folder}/socket`];
  const uri = `mysql://root@127.0.0.1:${port}`;
  const prepare = async () => {
    const db = await vi.waitFor(() => createConnection({ uri, multipleStatements: true }), 60_000);
    await db.query(`create database shop; use shop; ${TABLES}`);
    await db.end();
  };
  return {
    url: `${uri}/shop`,
    async readOrders() {
      const db = await createConnection(`${uri}/shop`);
      // The lock makes the read wait for a transaction that is still open.
      const [rows] = await db.query(`${ORDERS} lock in share mode`).finally(() => db.end());
      return idsOf(rows);
    },
    stop: await startProgram({ program: "mariadbd", args, folder, prepare }),
  };
}

/** The same for MongoDB. It is a replica set of one, since transactions need a set. */
export async function startMongodb() {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "mishap-")), await findFreePort()];
  const args = [
    `--dbpath=${folder}`,
    `--port=${port}`,
    "--bind_ip=127.0.0.1",
    "--nounixsocket",
    "--replSet=shop",
  ];
  const url = `mongodb://127.0.0.1:${port}/shop?directConnection=true`;
  const prepare = async () => {
    // The driver waits for the server by itself.
    const client = await MongoClient.connect(url);
    const admin = client.db("admin");
    await admin.command({
      replSetInitiate: { _id: "shop", members: [{ _id: 0, host: `127.0.0.1:${port}` }] },
    });
    await vi.waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary, 60_000);
    await client.close();
  };
  return { url, stop: await startProgram({ program: "mongod", args, folder, prepare }) };
}

/** The same for Redis, whose `connection` is in the form that BullMQ takes. */
export async function startRedis() {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "mishap-")), await findFreePort()];
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--dir", folder];
  const prepare = () =>
    vi.waitFor(async () => {
      const socket = connect(port, "127.0.0.1");
      await once(socket, "connect");
      socket.destroy();
    }, 60_000);
  return {
    connection: { host: "127.0.0.1", port },
    stop: await startProgram({ program: "redis-server", args, folder, prepare }),
  };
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
