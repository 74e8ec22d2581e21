// `rollbackOnErr` through real clients on real servers. Each test reads the table afterwards, on a connection of its own.
import { inspect } from "node:util";
import { fromThrown, Ok } from "@mishap/core";
import { gen, rollbackOnErr } from "@mishap/core/flow";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { CLIENTS } from "./clients.ts";
import { catalog, caught, Declined } from "./failures.ts";
import { startRelay } from "./relay.ts";
import { createSqlite, startMariadb, startPostgres } from "./servers.ts";
import { ASYNCHRONOUS } from "./sqlite-clients.ts";

const SERVERS = [
  { name: "SQLite", start: createSqlite, clients: ASYNCHRONOUS },
  ...(process.env.MISHAP_TEST_ALL
    ? [
        { name: "PostgreSQL", start: startPostgres, clients: CLIENTS.PostgreSQL },
        { name: "MariaDB", start: startMariadb, clients: CLIENTS.MariaDB },
      ]
    : []),
];

const declined = Declined({ order: 1 });
const insert = (tx, id) => tx.run("insert into orders values (?)", [id]);

/** A transaction or savepoint that inserts an order, and then ends as `finish` does. */
const order = (db, id, finish) =>
  rollbackOnErr((throwing) =>
    db.transaction(
      throwing(async (tx) => {
        await insert(tx, id);
        return finish(tx, throwing);
      }),
    ),
  );

describe.each(SERVERS)("$name", ({ name, start, clients }) => {
  let server;
  beforeAll(async () => {
    server = await start();
    return server.stop;
  });

  describe.each(Object.entries(clients))("through %s", (client, connect) => {
    let db;
    beforeAll(async () => {
      db = await connect(server.url);
      return () => db.close();
    });
    beforeEach(async () => {
      await db.run("delete from orders", []);
    });

    test("without it, an Err commits", async () => {
      await db.transaction(async (tx) => {
        await insert(tx, 1);
        return declined;
      });
      expect(await server.readOrders()).toEqual([1]);
    });

    test("an Ok commits", async () => {
      const paid = Ok("paid");
      expect(await order(db, 1, () => paid)).toBe(paid);
      expect(await server.readOrders()).toEqual([1]);
    });

    test("a saved row with `data` and `error` columns commits", async () => {
      const row = { id: 1, state: "failed", data: null, error: { name: "Timeout", message: "Too slow" } };
      expect(await order(db, 1, () => row)).toBe(row);
      expect(await server.readOrders()).toEqual([1]);
    });

    test("a gen's Err runs its clean-ups, and then rolls back", async () => {
      const undone = [];
      const flow = (tx) =>
        gen(async function* ($) {
          $.onErr(async () => {
            await insert(tx, 2);
            undone.push(2);
          });
          yield* $(declined);
        });
      expect(await order(db, 1, flow)).toBe(declined);
      expect({ undone, orders: await server.readOrders() }).toEqual({ undone: [2], orders: [] });
    });

    test("an Err rolls back and comes out itself, and the connection still works", async () => {
      expect(await order(db, 1, () => declined)).toBe(declined);
      await order(db, 2, () => Ok());
      expect(await server.readOrders()).toEqual([2]);
    });

    test("so it does when `tx` is taken outside `throwing`", async () => {
      const result = rollbackOnErr((throwing) =>
        db.transaction((tx) =>
          throwing(async () => {
            await insert(tx, 1);
            return declined;
          })(),
        ),
      );
      expect(await result).toBe(declined);
      expect(await server.readOrders()).toEqual([]);
    });

    test("a crash rolls back and goes through", async () => {
      const crash = new TypeError("A bug");
      await expect(order(db, 1, () => Promise.reject(crash))).rejects.toBe(crash);
      expect(await server.readOrders()).toEqual([]);
    });

    test("the database's own error rolls back, and keeps its status", async () => {
      const thrown = await caught(order(db, 1, (tx) => insert(tx, 1)));
      expect(catalog.resolve(thrown).status, inspect(thrown)).toBe(409);
      expect(await server.readOrders()).toEqual([]);
    });

    // Kysely has savepoints only in a transaction that the app commits by hand.
    if (!client.startsWith("Kysely")) {
      test("a savepoint's Err undoes only the savepoint", async () => {
        const result = await order(db, 1, async (tx) =>
          Ok({ gift: await order(tx, 2, () => declined), card: await order(tx, 3, () => Ok()) }),
        );
        expect(result.data).toEqual({ gift: declined, card: Ok() });
        expect(await server.readOrders()).toEqual([1, 3]);
      });

      test.each([
        ["is returned", (tx) => order(tx, 2, () => declined)],
        ["comes of the outer `throwing`", (tx, throwing) => tx.transaction(throwing(async () => declined))],
      ])("a savepoint's Err that %s undoes everything", async (_, finish) => {
        expect(await order(db, 1, finish)).toBe(declined);
        expect(await server.readOrders()).toEqual([]);
      });

      test("an Err undoes a savepoint that succeeded", async () => {
        expect(await order(db, 1, (tx) => order(tx, 2, () => Ok()).then(() => declined))).toBe(declined);
        expect(await server.readOrders()).toEqual([]);
      });
    }

    // The others have one connection, and do not make a second transaction wait for it.
    if (name !== "SQLite" || /Kysely|Knex/.test(client)) {
      test("transactions that start at the same time each keep their own outcome", async () => {
        const outcomes = [Ok(0), Declined({ order: 1 }), Ok(2), Declined({ order: 3 })];
        // Only MariaDB holds several open at once. There, none ends until all have written.
        const written = outcomes.map(() => Promise.withResolvers());
        const results = await Promise.all(
          outcomes.map((outcome, id) =>
            order(db, id, async () => {
              written[id].resolve();
              if (name === "MariaDB") await Promise.all(written.map(({ promise }) => promise));
              return outcome;
            }),
          ),
        );
        expect(results).toEqual(outcomes);
        expect(await server.readOrders()).toEqual([0, 2]);
      });
    }

    if (name !== "SQLite") {
      async function orderWhileGoingDown(finish) {
        const relay = await startRelay(server.url);
        const other = await connect(relay.url);
        onTestFinished(other.close);
        return order(other, 1, (tx) => {
          relay.cut();
          return finish(tx);
        });
      }

      if (["Sequelize", "TypeORM", "Prisma"].includes(client)) {
        test("a rollback that fails, which this client keeps to itself, gives the Err", async () => {
          expect(await orderWhileGoingDown(() => declined)).toBe(declined);
          expect(await server.readOrders()).toEqual([]);
        });
      } else {
        test("a rollback that fails throws both failures", async () => {
          const thrown = await caught(orderWhileGoingDown(() => declined));
          expect(thrown).toBeInstanceOf(AggregateError);
          expect(catalog.resolve(thrown).status, inspect(thrown)).toBe(503);
          expect(fromThrown(thrown.errors[1])).toBe(declined.error);
          expect(await server.readOrders()).toEqual([]);
        });
      }

      test.each([
        ["before a query", (tx) => insert(tx, 2)],
        ["before the commit", () => Ok()],
      ])("a server that goes down %s is a 503", async (_, finish) => {
        const thrown = await caught(orderWhileGoingDown(finish));
        expect(catalog.resolve(thrown).status, inspect(thrown)).toBe(503);
        expect(await server.readOrders()).toEqual([]);
      });
    }
  });
});
