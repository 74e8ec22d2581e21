import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { MongoClient } from "mongodb";
import { createConnection } from "mysql2/promise";
import { vi } from "vitest";
import { findFreePort } from "../../fixtures/listen.ts";
import { findProgram } from "../../fixtures/programs.ts";

const TABLES = `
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

/** PostgreSQL itself, compiled to WebAssembly, behind a socket. */
export async function startPostgres() {
  const [db, port] = [await PGlite.create(), await findFreePort()];
  await db.exec(TABLES);
  const server = new PGLiteSocketServer({ db, port, host: "127.0.0.1", maxConnections: 20 });
  await server.start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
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
    stop: await startProgram({ program: "mariadbd", args, folder, prepare }),
  };
}

/** The same for MongoDB. */
export async function startMongodb() {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "mishap-")), await findFreePort()];
  const args = [`--dbpath=${folder}`, `--port=${port}`, "--bind_ip=127.0.0.1", "--nounixsocket"];
  const url = `mongodb://127.0.0.1:${port}/shop`;
  // The driver waits for the server by itself.
  const prepare = async () => (await MongoClient.connect(url)).close();
  return { url, stop: await startProgram({ program: "mongod", args, folder, prepare }) };
}
