// `rollbackOnErr` through SQLite's synchronous clients, where nothing may become a promise.
import { Ok } from "@mishap/core";
import { rollbackOnErr } from "@mishap/core/flow";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { Declined } from "./failures.ts";
import { createSqlite } from "./servers.ts";
import { SYNCHRONOUS } from "./sqlite-clients.ts";

const file = createSqlite();
afterAll(file.stop);

const declined = Declined({ order: 1 });
const insert = (tx, id) => tx.run("insert into orders values (?)", [id]);

const order = (db, id, finish) =>
  rollbackOnErr((throwing) =>
    db.transaction(
      throwing((tx) => {
        insert(tx, id);
        return finish(tx);
      }),
    ),
  );

describe.each(Object.entries(SYNCHRONOUS))("%s", (_, connect) => {
  let db;
  beforeEach(async () => {
    db = await connect(file.url);
    db.run("delete from orders", []);
    return () => db.close();
  });

  test("without it, an Err commits", () => {
    db.transaction((tx) => insert(tx, 1) && declined);
    expect(file.readOrders()).toEqual([1]);
  });

  test("an Err rolls back, and an Ok commits", () => {
    expect(order(db, 1, () => declined)).toBe(declined);
    expect(order(db, 2, () => Ok("paid"))).toEqual(Ok("paid"));
    expect(file.readOrders()).toEqual([2]);
  });

  test("a crash rolls back and goes through", () => {
    expect(() => order(db, 1, (tx) => tx.missing())).toThrow("tx.missing is not a function");
    expect(file.readOrders()).toEqual([]);
  });

  test("a savepoint's Err undoes only the savepoint, unless it is returned", () => {
    expect(order(db, 1, (tx) => Ok({ gift: order(tx, 2, () => declined) })).data.gift).toBe(declined);
    expect(order(db, 3, (tx) => order(tx, 4, () => declined))).toBe(declined);
    expect(file.readOrders()).toEqual([1]);
  });
});
