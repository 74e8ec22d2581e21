// A MariaDB of its own, on a socket in a temporary folder. It takes real transactions at the same time, as PGlite does not.
import "reflect-metadata";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { ClsPluginTransactional, Transactional, TransactionHost } from "@nestjs-cls/transactional";
import { TransactionalAdapterTypeOrm } from "@nestjs-cls/transactional-adapter-typeorm";
import { createConnection } from "mysql2/promise";
import { ClsModule } from "nestjs-cls";
import { DataSource } from "typeorm";
import { afterAll, beforeAll, beforeEach, vi } from "vitest";
import { findProgram } from "../../../fixtures/programs.ts";

/** Starts the server for a file's tests, with an empty table `orders` for each. */
export function useDatabase() {
  const folder = mkdtempSync(join(tmpdir(), "mishap-"));
  const login = { socketPath: `${folder}/socket`, user: "root" };
  const source = new DataSource({ type: "mariadb", username: "root", database: "shop", ...login });
  let server;
  let reader;

  beforeAll(async () => {
    const shared = ["--no-defaults", `--datadir=${folder}/data`, `--user=${userInfo().username}`];
    execFileSync("mariadb-install-db", [...shared, "--auth-root-authentication-method=normal"]);
    const args = [...shared, "--skip-networking", `--socket=${login.socketPath}`];
    server = spawn(findProgram("mariadbd") ?? "mariadbd", args, { stdio: "ignore" });
    reader = await vi.waitFor(() => createConnection({ ...login, multipleStatements: true }), 60_000);
    await reader.query("create database shop; use shop; create table orders (id int primary key)");
    await source.initialize();
  });
  beforeEach(() => reader.query("delete from orders"));
  afterAll(async () => {
    if (source.isInitialized) await source.destroy();
    await reader?.end();
    if (server?.kill("SIGKILL")) await once(server, "exit");
    rmSync(folder, { recursive: true });
  });

  class Database {}
  const provided = {
    module: Database,
    providers: [{ provide: DataSource, useValue: source }],
    exports: [DataSource],
  };
  const adapter = new TransactionalAdapterTypeOrm({ dataSourceToken: DataSource });

  return {
    source,
    /** nestjs-cls's module and decorator, and an insert in its current transaction. */
    cls: {
      module: ClsModule.forRoot({
        global: true,
        plugins: [new ClsPluginTransactional({ imports: [provided], adapter })],
      }),
      Transactional,
      insert: (id) => TransactionHost.getInstance().tx.query("insert into orders values (?)", [id]),
    },
    /** What has been committed. The lock makes the read wait for a transaction that is still open. */
    async readOrders() {
      const [rows] = await reader.query("select id from orders order by id lock in share mode");
      return rows.map(({ id }) => id);
    },
  };
}
