// `rollbackOnErr` leaves each client's `tx`, and the exact union of errors, to be inferred.
// Prisma's client is generated, so its types are checked in transactions-prisma.test.ts.
import type { PGlite, Transaction as PgliteTransaction } from "@electric-sql/pglite";
import { defineErrors, type InferError, Ok, type Result, type UnwrapErr, type UnwrapOk } from "@mishap/core";
import { rollbackOnErr } from "@mishap/core/flow";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import type { Knex } from "knex";
import type { Kysely, Transaction as KyselyTransaction } from "kysely";
import type { ClientSession } from "mongodb";
import type { Connection } from "mongoose";
import type { Sql, TransactionSql } from "postgres";
import type { Sequelize, Transaction as SequelizeTransaction } from "sequelize";
import type { DataSource, EntityManager } from "typeorm";
import { expectTypeOf } from "vitest";

const Card = defineErrors("Card", {
  Declined: () => ({ message: "Declined" }),
  Expired: ({ year }: { year: number }) => ({ message: "Expired", year }),
});

function charge() {
  if (Math.random() > 0.5) return Card.Declined();
  return Math.random() > 0.5 ? Card.Expired({ year: 2020 }) : Ok(7);
}

type Exact = {
  data: number;
  error: InferError<typeof Card.Declined> | InferError<typeof Card.Expired>;
};
declare function partsOf<R>(result: Promise<R>): { data: UnwrapOk<R>; error: UnwrapErr<R> };

declare const drizzle: NodePgDatabase;
const viaDrizzle = rollbackOnErr((throwing) =>
  drizzle.transaction(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<Parameters<Parameters<typeof drizzle.transaction>[0]>[0]>();
      const savepoint = await rollbackOnErr((inner) => tx.transaction(inner(async () => Card.Declined())));
      expectTypeOf(savepoint.error.name).toEqualTypeOf<"Card.Declined">();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaDrizzle)).toEqualTypeOf<Exact>();
// @ts-expect-error The data is not there until the error is checked.
(await viaDrizzle).data.toFixed();

declare const kysely: Kysely<{ orders: { id: number } }>;
const viaKysely = rollbackOnErr((throwing) =>
  kysely.transaction().execute(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<KyselyTransaction<{ orders: { id: number } }>>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaKysely)).toEqualTypeOf<Exact>();

declare const sequelize: Sequelize;
const viaSequelize = rollbackOnErr((throwing) =>
  sequelize.transaction(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<SequelizeTransaction>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaSequelize)).toEqualTypeOf<Exact>();

declare const typeorm: DataSource;
const viaTypeorm = rollbackOnErr((throwing) =>
  typeorm.transaction(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<EntityManager>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaTypeorm)).toEqualTypeOf<Exact>();

declare const sql: Sql;
const viaPostgres = rollbackOnErr((throwing) =>
  sql.begin(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<TransactionSql>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaPostgres)).toEqualTypeOf<Exact>();

declare const session: ClientSession;
const viaMongodb = rollbackOnErr((throwing) =>
  session.withTransaction(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<ClientSession>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaMongodb)).toEqualTypeOf<Exact>();

declare const mongoose: Connection;
const viaMongoose = rollbackOnErr((throwing) =>
  mongoose.transaction(
    throwing(async (tx) => {
      expectTypeOf(tx.inTransaction()).toEqualTypeOf<boolean>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaMongoose)).toEqualTypeOf<Exact>();

// These take their options first, in an overload of their own.
const withOptions = {
  sequelize: rollbackOnErr((throwing) =>
    sequelize.transaction(
      { autocommit: false },
      throwing(async (tx) => {
        expectTypeOf(tx).toEqualTypeOf<SequelizeTransaction>();
        return charge();
      }),
    ),
  ),
  typeorm: rollbackOnErr((throwing) =>
    typeorm.transaction(
      "SERIALIZABLE",
      throwing(async (tx) => {
        expectTypeOf(tx).toEqualTypeOf<EntityManager>();
        return charge();
      }),
    ),
  ),
  postgres: rollbackOnErr((throwing) =>
    sql.begin(
      "read write",
      throwing(async (tx) => {
        expectTypeOf(tx).toEqualTypeOf<TransactionSql>();
        return charge();
      }),
    ),
  ),
};
expectTypeOf(partsOf(withOptions.sequelize)).toEqualTypeOf<Exact>();
expectTypeOf(partsOf(withOptions.typeorm)).toEqualTypeOf<Exact>();
expectTypeOf(partsOf(withOptions.postgres)).toEqualTypeOf<Exact>();

declare const pglite: PGlite;
const viaPglite = rollbackOnErr((throwing) =>
  pglite.transaction(
    throwing(async (tx) => {
      expectTypeOf(tx).toEqualTypeOf<PgliteTransaction>();
      return charge();
    }),
  ),
);
expectTypeOf(partsOf(viaPglite)).toEqualTypeOf<Exact>();

// Knex's first overload takes a config, so its `tx` needs an annotation.
declare const knex: Knex;
const viaKnex = rollbackOnErr((throwing) =>
  knex.transaction(throwing(async (_tx: Knex.Transaction) => charge())),
);
expectTypeOf(partsOf(viaKnex)).toEqualTypeOf<Exact>();

// A synchronous driver gives no promise.
declare const sqlite: BetterSQLite3Database;
const viaSqlite = rollbackOnErr((throwing) => sqlite.transaction(throwing((_tx) => charge())));
expectTypeOf(viaSqlite).toEqualTypeOf<ReturnType<typeof charge>>();

// An app's own helper, whatever it returns.
export function inTransaction<T>(work: (tx: EntityManager) => Promise<T>): Promise<T> {
  return rollbackOnErr((throwing) => typeorm.transaction(throwing(work)));
}

// @ts-expect-error A written return type must hold every error.
export const tooNarrow: Promise<Result<number, InferError<typeof Card.Declined>>> = rollbackOnErr(
  (throwing) => typeorm.transaction(throwing(async () => charge())),
);

// @ts-expect-error `throwing` takes the function, and not what it returns.
void rollbackOnErr((throwing) => throwing(charge()));
