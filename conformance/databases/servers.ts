import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import { createConnection } from "mysql2/promise";
import { vi } from "vitest";
import { findFreePort } from "../../fixtures/listen.ts";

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

/** A MariaDB of its own, in a temporary folder. `pnpm test --all` installs the program. */
export async function startMariadb() {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "mishap-")), await findFreePort()];
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const shared = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync("mariadb-install-db", [...shared, "--auth-root-authentication-method=normal"], { env });
  const place = [`--port=${port}`, "--bind-address=127.0.0.1", `--socket=${folder}/socket`];
  const server = spawn("mariadbd", [...shared, ...place], { env, stdio: "ignore" });
  const exited = once(server, "exit");
  const uri = `mysql://root@127.0.0.1:${port}`;
  const stop = async () => {
    server.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true });
  };
  try {
    const db = await vi.waitFor(() => createConnection({ uri, multipleStatements: true }), 60_000);
    await db.query(`create database shop; use shop; ${TABLES}`);
    await db.end();
  } catch (error) {
    await stop();
    throw error;
  }
  return { url: `${uri}/shop`, stop };
}
