// Each client as `{ run(text, values), close() }`, where the text marks each value with a `?`.
import { sql as drizzleSql } from "drizzle-orm";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import knex from "knex";
import { Kysely, sql as kyselySql, MysqlDialect, PostgresDialect } from "kysely";
import mysql from "mysql2";
import pg from "pg";
import postgres from "postgres";
import { Sequelize } from "sequelize";
import { DataSource } from "typeorm";
import { connectPrisma } from "./prisma.ts";

const isMysql = (url) => url.startsWith("mysql");
const numbered = (text) => text.split("?").reduce((all, part, index) => `${all}$${index}${part}`);
const native = (url, text) => (isMysql(url) ? text : numbered(text));
const template = (tag, text, values) =>
  tag(Object.assign(text.split("?"), { raw: text.split("?") }), ...values);
const pool = (url) => (isMysql(url) ? mysql.createPool(url) : new pg.Pool({ connectionString: url, max: 1 }));

const SHARED = {
  Drizzle(url) {
    const client = pool(url);
    const db = (isMysql(url) ? drizzleMysql : drizzlePg)({ client });
    return {
      run: (text, values) => db.execute(template(drizzleSql, text, values)),
      close: () => client.end(),
    };
  },
  Kysely(url) {
    const db = new Kysely({
      dialect: new (isMysql(url) ? MysqlDialect : PostgresDialect)({ pool: pool(url) }),
    });
    return {
      run: (text, values) => template(kyselySql, text, values).execute(db),
      close: () => db.destroy(),
    };
  },
  Knex(url) {
    const db = knex({ client: isMysql(url) ? "mysql2" : "pg", connection: url, pool: { min: 0, max: 1 } });
    return { run: (text, values) => db.raw(text, values), close: () => db.destroy() };
  },
  Sequelize(url) {
    const db = new Sequelize(url, {
      logging: false,
      pool: { max: 1 },
      dialectModule: isMysql(url) ? mysql : pg,
    });
    return { run: (text, replacements) => db.query(text, { replacements }), close: () => db.close() };
  },
  async TypeORM(url) {
    const [type, driver] = isMysql(url) ? ["mysql", mysql] : ["postgres", pg];
    const db = await new DataSource({ type, driver, url, poolSize: 1 }).initialize();
    return { run: (text, values) => db.query(native(url, text), values), close: () => db.destroy() };
  },
  async Prisma(url) {
    const db = await connectPrisma(url);
    return {
      run: (text, values) => db.$queryRawUnsafe(native(url, text), ...values),
      close: () => db.$disconnect(),
    };
  },
};

export const CLIENTS = {
  PostgreSQL: {
    pg(url) {
      const db = pool(url);
      return { run: (text, values) => db.query(numbered(text), values), close: () => db.end() };
    },
    "postgres.js"(url) {
      const db = postgres(url, { max: 1 });
      return { run: (text, values) => template(db, text, values), close: () => db.end() };
    },
    ...SHARED,
  },
  MariaDB: {
    mysql2(url) {
      const db = pool(url).promise();
      return { run: (text, values) => db.query(text, values), close: () => db.end() };
    },
    ...SHARED,
  },
};
