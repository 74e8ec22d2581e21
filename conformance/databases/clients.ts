// Each client as `{ run(text, values), transaction(work), close() }`, where the text marks each value with a `?`.
// `work` is given the same, without `close`. Its `transaction` makes a savepoint, in a client that has them.
// The ORMs are slow to load, so each is imported when it is used.
import mysql from "mysql2";
import pg from "pg";
import postgres from "postgres";
import {
  byHand,
  drizzleHandle,
  knexHandle,
  kyselyHandle,
  sequelizeHandle,
  template,
  typeormHandle,
} from "./handles.ts";
import { connectPrisma } from "./prisma.ts";

const isMysql = (url) => url.startsWith("mysql");
const numbered = (text) => text.split("?").reduce((all, part, index) => `${all}$${index}${part}`);
const native = (url) => (text) => (isMysql(url) ? text : numbered(text));

/** PGlite has one session, which a second connection would share. */
const poolSize = (url) => (isMysql(url) ? 5 : 1);

function pool(url) {
  if (isMysql(url)) return mysql.createPool({ uri: url, connectionLimit: poolSize(url) });
  // pg emits a lost connection as well as rejecting, and an event that nobody hears ends the process.
  const ignore = () => {};
  return new pg.Pool({ connectionString: url, max: poolSize(url) })
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));
}

const SHARED = {
  async Drizzle(url) {
    const { drizzle } = await (isMysql(url)
      ? import("drizzle-orm/mysql2")
      : import("drizzle-orm/node-postgres"));
    const { sql } = await import("drizzle-orm");
    const client = pool(url);
    return { ...drizzleHandle(drizzle({ client }), sql, "execute"), close: () => client.end() };
  },
  async Kysely(url) {
    const { Kysely, sql, MysqlDialect, PostgresDialect } = await import("kysely");
    const db = new Kysely({
      dialect: new (isMysql(url) ? MysqlDialect : PostgresDialect)({ pool: pool(url) }),
    });
    return { ...kyselyHandle(db, sql), close: () => db.destroy() };
  },
  async Knex(url) {
    const { default: knex } = await import("knex");
    const client = isMysql(url) ? "mysql2" : "pg";
    const db = knex({ client, connection: url, pool: { min: 0, max: poolSize(url) } });
    return { ...knexHandle(db), close: () => db.destroy() };
  },
  async Sequelize(url) {
    const { Sequelize } = await import("sequelize");
    const db = new Sequelize(url, {
      logging: false,
      pool: { max: poolSize(url) },
      dialectModule: isMysql(url) ? mysql : pg,
    });
    return { ...sequelizeHandle(db), close: () => db.close() };
  },
  async TypeORM(url) {
    const { DataSource } = await import("typeorm");
    const [type, driver] = isMysql(url) ? ["mysql", mysql] : ["postgres", pg];
    const db = await new DataSource({ type, driver, url, poolSize: poolSize(url) }).initialize();
    return { ...typeormHandle(db, native(url)), close: () => db.destroy() };
  },
  async Prisma(url) {
    const db = await connectPrisma(url);
    const handle = (client) => ({
      run: (text, values) => client.$queryRawUnsafe(native(url)(text), ...values),
      transaction: (work) =>
        client.$transaction((tx) => work(handle(tx)), { maxWait: 30_000, timeout: 30_000 }),
    });
    return { ...handle(db), close: () => db.$disconnect() };
  },
};

/** A bare driver's pool. A transaction keeps one of its connections. */
function fromPool(db, url, acquire) {
  const runOn = (client) => (text, values) => client.query(native(url)(text), values);
  return {
    run: runOn(db),
    async transaction(work) {
      const client = await acquire();
      return byHand(runOn(client))
        .transaction(work)
        .finally(() => client.release());
    },
    close: () => db.end(),
  };
}

export const CLIENTS = {
  PostgreSQL: {
    pg(url) {
      const db = pool(url);
      return fromPool(db, url, () => db.connect());
    },
    "postgres.js"(url) {
      const db = postgres(url, { max: 1 });
      const handle = (sql) => ({
        run: (text, values) => template(sql, text, values),
        transaction: (work) => (sql.savepoint ?? sql.begin)((tx) => work(handle(tx))),
      });
      return { ...handle(db), close: () => db.end({ timeout: 0 }) };
    },
    ...SHARED,
  },
  MariaDB: {
    mysql2(url) {
      const db = pool(url).promise();
      return fromPool(db, url, () => db.getConnection());
    },
    ...SHARED,
  },
};
