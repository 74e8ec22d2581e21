// SQLite's clients, in the shape of those in clients.ts. Each takes the path of a file.
import { DatabaseSync } from "node:sqlite";
import { promisify } from "node:util";
import Database from "better-sqlite3";
import {
  byHand,
  drizzleHandle,
  knexHandle,
  kyselyHandle,
  sequelizeHandle,
  typeormHandle,
} from "./handles.ts";

/** These return no promise, and their transactions take none. */
export const SYNCHRONOUS = {
  "better-sqlite3"(path) {
    const db = new Database(path);
    const handle = {
      run: (text, values) => db.prepare(text).run(values),
      transaction: (work) => db.transaction(work)(handle),
    };
    return { ...handle, close: () => db.close() };
  },
  async "Drizzle on better-sqlite3"(path) {
    const [{ drizzle }, { sql }] = [await import("drizzle-orm/better-sqlite3"), await import("drizzle-orm")];
    const client = new Database(path);
    return { ...drizzleHandle(drizzle({ client }), sql, "run"), close: () => client.close() };
  },
};

// `pnpm test --all` compiles the sqlite3 driver, so that a plain install needs no compiler.
const SLOW = {
  async sqlite3(path) {
    const { default: sqlite3 } = await import("sqlite3");
    const db = await new Promise((resolve, reject) => {
      const opened = new sqlite3.Database(path, (error) => (error ? reject(error) : resolve(opened)));
    });
    const run = promisify(db.run.bind(db));
    await run("pragma foreign_keys = on");
    return { ...byHand(run), close: promisify(db.close.bind(db)) };
  },
  async "Sequelize on sqlite3"(storage) {
    const [{ Sequelize }, { default: dialectModule }] = [await import("sequelize"), await import("sqlite3")];
    const db = new Sequelize({ dialect: "sqlite", dialectModule, storage, logging: false });
    return { ...sequelizeHandle(db), close: () => db.close() };
  },
  async "Knex on sqlite3"(filename) {
    const { default: knex } = await import("knex");
    const afterCreate = (connection, done) => connection.run("pragma foreign_keys = on", done);
    const db = knex({
      client: "sqlite3",
      connection: { filename },
      useNullAsDefault: true,
      pool: { afterCreate },
    });
    return { ...knexHandle(db), close: () => db.destroy() };
  },
  async "Kysely on better-sqlite3"(path) {
    const { Kysely, SqliteDialect, sql } = await import("kysely");
    const db = new Kysely({ dialect: new SqliteDialect({ database: new Database(path) }) });
    return { ...kyselyHandle(db, sql), close: () => db.destroy() };
  },
  async "TypeORM on better-sqlite3"(database) {
    const { DataSource } = await import("typeorm");
    const db = await new DataSource({ type: "better-sqlite3", driver: Database, database }).initialize();
    return { ...typeormHandle(db, String), close: () => db.destroy() };
  },
};

export const ASYNCHRONOUS = {
  "node:sqlite"(path) {
    const db = new DatabaseSync(path);
    return { ...byHand((text, values) => db.prepare(text).run(...values)), close: () => db.close() };
  },
  ...(process.env.MISHAP_TEST_ALL && SLOW),
};
