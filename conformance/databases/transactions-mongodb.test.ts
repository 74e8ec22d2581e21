// `rollbackOnErr` on a real MongoDB, whose clients run the callback again after a write conflict.
import { Err, Ok, tryAsync } from "@mishap/core";
import { rollbackOnErr } from "@mishap/core/flow";
import { MongoClient } from "mongodb";
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { findProgram } from "../../fixtures/programs.ts";
import { Declined } from "./failures.ts";
import { startRelay } from "./relay.ts";
import { startMongodb } from "./servers.ts";

const CLIENTS = {
  async "the driver"(url) {
    const client = await MongoClient.connect(url);
    return {
      orders: client.db().collection("orders"),
      transaction: (work) => client.withSession((session) => session.withTransaction(work)),
      close: () => client.close(),
    };
  },
  async Mongoose(url) {
    const { default: mongoose } = await import("mongoose");
    const connection = await mongoose.createConnection(url).asPromise();
    const schema = new mongoose.Schema(
      { _id: Number, tries: Number },
      { autoCreate: false, autoIndex: false },
    );
    return {
      orders: connection.model("order", schema),
      transaction: (work) => connection.transaction(work),
      close: () => connection.destroy(),
    };
  },
};

const declined = Declined({ order: 1 });

const order = (db, _id, finish) =>
  rollbackOnErr((throwing) =>
    db.transaction(
      throwing(async (session) => {
        await db.orders.insertMany([{ _id }], { session });
        return finish(session);
      }),
    ),
  );

describe.runIf(process.env.MISHAP_TEST_ALL && findProgram("mongod"))("MongoDB", () => {
  let server;
  let outside;
  const readOrders = () => outside.distinct("_id", { _id: { $gt: 0 } });
  beforeAll(async () => {
    server = await startMongodb();
    const client = await MongoClient.connect(server.url);
    outside = await client.db().createCollection("orders");
    await outside.insertOne({ _id: 0, tries: 0 });
    return () => client.close().finally(server.stop);
  });
  beforeEach(() => outside.deleteMany({ _id: { $gt: 0 } }).then(() => {}));

  describe.each(Object.entries(CLIENTS))("through %s", (_, connect) => {
    let db;
    beforeAll(async () => {
      db = await connect(server.url);
      return () => db.close();
    });

    test("without it, an Err commits", async () => {
      await db.transaction((session) => db.orders.insertMany([{ _id: 1 }], { session }).then(() => declined));
      expect(await readOrders()).toEqual([1]);
    });

    test("transactions that are open at the same time each keep their own outcome", async () => {
      const outcomes = [Ok(1), Declined({ order: 2 }), Ok(3), Declined({ order: 4 })];
      const written = outcomes.map(() => Promise.withResolvers());
      const results = await Promise.all(
        outcomes.map((outcome, index) =>
          order(db, index + 1, async () => {
            written[index].resolve();
            await Promise.all(written.map(({ promise }) => promise));
            return outcome;
          }),
        ),
      );
      expect(results).toEqual(outcomes);
      expect(await readOrders()).toEqual([1, 3]);
    });

    test("a crash rolls back and goes through", async () => {
      const crash = new TypeError("A bug");
      await expect(order(db, 1, () => Promise.reject(crash))).rejects.toBe(crash);
      expect(await readOrders()).toEqual([]);
    });

    /** On the first try, someone else changes the document that the transaction is about to write. */
    async function orderWithConflict(finish) {
      let tries = 0;
      const result = await order(db, 1, async (session) => {
        if (++tries === 1) await outside.updateOne({ _id: 0 }, { $inc: { tries: 1 } });
        return finish(() => db.orders.updateOne({ _id: 0 }, { $inc: { tries: 1 } }, { session }));
      });
      return { result, tries, orders: await readOrders() };
    }

    test.each([
      { result: Ok("paid"), orders: [1] },
      { result: declined, orders: [] },
    ])("after a conflict, the second try decides: $result", async ({ result, orders }) => {
      const found = await orderWithConflict((write) => write().then(() => result));
      expect(found).toEqual({ result, orders, tries: 2 });
    });

    test("an Err of the driver's own error is tried again", async () => {
      const found = await orderWithConflict((write) => tryAsync({ try: write, catch: Err }));
      expect(found).toMatchObject({ result: { error: null }, orders: [1], tries: 2 });
    });

    test("an Err that wraps the driver's error is final", async () => {
      const found = await orderWithConflict((write) => tryAsync({ try: write }));
      expect(found).toMatchObject({ result: { error: { cause: { code: 112 } } }, orders: [], tries: 1 });
    });

    test("a rollback that fails, which this client keeps to itself, gives the Err", async () => {
      const relay = await startRelay(server.url);
      const other = await connect(`${relay.url}&serverSelectionTimeoutMS=2000`);
      onTestFinished(other.close);
      // The server keeps this transaction open for a minute, so no other test may write its id.
      const id = 100 + Object.values(CLIENTS).indexOf(connect);
      const result = await order(other, id, () => {
        relay.cut();
        return declined;
      });
      expect(result).toBe(declined);
      expect(await readOrders()).toEqual([]);
    });
  });
});
