// Errors that a real MongoDB raises through its driver: what `fromDatabaseError` makes of them, and what is logged.
import { inspect } from "node:util";
import { fromDatabaseError } from "@mishap/core/presets";
import { MongoClient, MongoServerError } from "mongodb";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { holdClosedPort } from "../../fixtures/listen.ts";
import { findProgram } from "../../fixtures/programs.ts";
import { catalog, caught, entryOf } from "./failures.ts";
import { startRelay } from "./relay.ts";
import { startMongodb } from "./servers.ts";

const DUPLICATE = { name: "Db.UniqueViolation", constraint: "code_1" };

test("a duplicate key, from a server's reply, for a run that has no server", () => {
  const errmsg =
    'E11000 duplicate key error collection: shop.items index: code_1 dup key: { code: "SECRET" }';
  const thrown = new MongoServerError({
    code: 11000,
    errmsg,
    keyPattern: { code: 1 },
    keyValue: { code: "SECRET" },
  });
  expect(fromDatabaseError(thrown)).toMatchObject(DUPLICATE);
  expect(entryOf(thrown).err.keyPattern).toEqual({ code: 1 });
});

describe.runIf(process.env.MISHAP_TEST_ALL && findProgram("mongod"))("MongoDB", () => {
  let client;
  let items;
  let server;
  beforeAll(async () => {
    server = await startMongodb();
    client = new MongoClient(server.url);
    return () => client.close().finally(server.stop);
  });
  beforeAll(async () => {
    const validator = { $jsonSchema: { properties: { size: { minimum: 1 } } } };
    items = await client.db().createCollection("items", { validator });
    await items.createIndex({ code: 1 }, { unique: true });
    await items.createIndex({ place: "2dsphere" });
    await items.insertMany([{ code: "SECRET" }, { _id: "SECRET-id", code: "b", note: "SECRET" }]);
  });

  const taken = () => ({ code: "SECRET" });
  const fresh = (key) => ({ _id: `SECRET-${key}`, code: key });
  const update = (change) => items.updateOne({ code: "b" }, change);
  const convert = (to) => items.aggregate([{ $project: { note: { [to]: "$note" } } }]).toArray();
  const insertAll = (documents) =>
    client.bulkWrite(
      documents.map((document) => ({ namespace: "shop.items", name: "insertOne", document })),
      { verboseResults: true },
    );

  test.each([
    ["insertOne", () => items.insertOne(taken())],
    ["insertMany", () => items.insertMany([fresh("c"), taken()])],
    ["updateOne", () => update({ $set: taken() })],
    ["findOneAndUpdate", () => items.findOneAndUpdate({ code: "b" }, { $set: taken() })],
    [
      "a collection's bulkWrite",
      () =>
        items.bulkWrite([
          { updateOne: { filter: fresh("d"), update: { $set: { size: 1 } }, upsert: true } },
          { insertOne: { document: taken() } },
        ]),
    ],
    ["the client's bulkWrite", () => insertAll([fresh("e"), taken()])],
    [
      "createIndex",
      async () => {
        const others = client.db().collection("others");
        await others.insertMany([taken(), taken()]);
        await others.createIndex({ code: 1 }, { unique: true });
      },
    ],
  ])("a duplicate key in %s", async (_, work) => {
    const thrown = await caught(work());
    expect(fromDatabaseError(thrown)).toMatchObject(DUPLICATE);
    expect(entryOf(thrown).publicName).toBe(DUPLICATE.name);
  });

  test("Mongoose's failures to save are logged without the documents", async () => {
    const { default: mongoose } = await import("mongoose");
    const connection = await mongoose
      .createConnection(`mongodb://${client.options.hosts[0]}/shop`)
      .asPromise();
    onTestFinished(() => connection.close());
    const fields = { _id: String, note: String, pin: { type: String, minlength: 20 } };
    const User = connection.model("user", new mongoose.Schema(fields));
    const gone = () => User.hydrate({ _id: "a" }).set({ note: "SECRET" });
    const invalid = [{ note: "SECRET", pin: "SECRET-pin" }];
    const names = [];
    for (const work of [
      () => User.findOne({ note: "SECRET" }).orFail(),
      () => User.bulkSave([gone()]),
      () => User.insertMany(invalid, { ordered: false, throwOnValidationError: true }),
    ])
      names.push(entryOf(await caught(work())).err.name);
    expect(names).toEqual([
      "DocumentNotFoundError",
      "MongooseBulkSaveIncompleteError",
      "MongooseBulkWriteError",
    ]);
  });

  test("a bulk write's entry says how far it got", async () => {
    const thrown = await caught(items.insertMany([fresh("f"), taken()]));
    expect(entryOf(thrown).err.result.insertedCount).toBe(1);
  });

  const CONNECT = {
    async "the driver"(url) {
      const other = await MongoClient.connect(url);
      onTestFinished(() => other.close());
      return () => other.db().collection("items").findOne();
    },
    async Mongoose(url) {
      const { default: mongoose } = await import("mongoose");
      const connection = await mongoose.createConnection(url).asPromise();
      onTestFinished(() => connection.destroy());
      const schema = new mongoose.Schema({}, { autoCreate: false, autoIndex: false, bufferTimeoutMS: 500 });
      const Item = connection.model("item", schema);
      return () => Item.findOne();
    },
  };

  describe.each(Object.entries(CONNECT))("through %s", (_, connect) => {
    const impatient = (url, ms) => `${url}&serverSelectionTimeoutMS=${ms}&retryReads=false`;

    test("a refused connection is a 503", async () => {
      const url = server.url.replace(/:\d+\//, `:${await holdClosedPort()}/`);
      expect(catalog.resolve(await caught(connect(impatient(url, 50)))).status).toBe(503);
    });

    test("a server that goes down is a 503, for the query at that moment and for the next", async () => {
      const relay = await startRelay(server.url);
      const find = await connect(impatient(relay.url, 2000));
      await find();
      relay.cut();
      const [first, next] = [await caught(find()), await caught(find())];
      expect(catalog.resolve(first).status, inspect(first)).toBe(503);
      expect(catalog.resolve(next).status, inspect(next)).toBe(503);
    });
  });

  test("a model that Mongoose never connected is a 503", async () => {
    const { default: mongoose } = await import("mongoose");
    const schema = new mongoose.Schema({}, { autoCreate: false, autoIndex: false, bufferTimeoutMS: 1 });
    const thrown = await caught(mongoose.createConnection().model("item", schema).findOne());
    expect(catalog.resolve(thrown).status, inspect(thrown)).toBe(503);
  });

  test.each([
    ["Document failed validation", () => items.insertOne({ code: "SECRET-g", size: -987654 })],
    ["encountered a write error", () => insertAll([{ code: "SECRET-g", size: -987654 }])],
    ["non-numeric argument", () => update({ $inc: { size: "SECRET" } })],
    ["has the field 'note' of non-numeric type", () => update({ $inc: { note: 1 } })],
    ["has the field note of non-integer type", () => update({ $bit: { note: { and: 1 } } })],
    ["'note' must be an array", () => update({ $push: { note: 1 } })],
    ["Cannot create field 'a'", () => update({ $set: { "note.a": 1 } })],
    ["non-array element", () => update({ $set: { "note.$[]": 1 } })],
    ["to traverse the element", () => update({ $rename: { "note.a": "b" } })],
    ["Modifiers operate on fields", () => update({ $set: "SECRET" })],
    ["(immutable) field '_id'", () => items.replaceOne({ code: "b" }, fresh("h"))],
    ["Failed to parse $size", () => items.findOne({ note: { $size: "SECRET" } })],
    ["extract geo keys", () => items.insertOne({ ...fresh("i"), place: [987654, 1] })],
    ["in $convert", () => convert("$toInt")],
    ["Failed to parse objectId", () => convert("$toObjectId")],
    ["Error parsing date string", () => convert("$toDate")],
  ])("another failure stays internal, and its entry says %j with no value", async (kept, work) => {
    const thrown = await caught(work());
    expect(fromDatabaseError(thrown)).toBeUndefined();
    expect(entryOf(thrown).message).toContain(kept);
  });
});
