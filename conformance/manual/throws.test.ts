// Runs the recipes of docs/throws.md against the real libraries, each beside the mistake that it prevents.
import { format } from "node:util";
import { Ok, unwrap } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { fetchResult } from "@mishap/core/client";
import { all } from "@mishap/core/flow";
import { HttpError, httpRules } from "@mishap/core/presets";
import { validate } from "@mishap/core/validation";
import { createExpressAdapter } from "@mishap/express";
import { createLogger, memorySink } from "@mishap/logging";
import express from "express";
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";
import { STARTER } from "../compiler/manual.ts";
import { startRedis } from "../databases/servers.ts";

const isAll = process.env.MISHAP_TEST_ALL;
const { CardError, charge } = await load("throws", "payments.ts");
afterEach(() => void vi.restoreAllMocks());

describe.runIf(isAll)("transactions", () => {
  test("a declined card leaves no order", async () => {
    const { orders, placeOrder } = await load("throws", "orders.ts");
    const db = (await import("drizzle-orm/pglite")).drizzle();
    onTestFinished(() => db.$client.close());
    await db.execute("create table orders (id int primary key)");
    expect(await placeOrder(db, 1, "overdrawn")).toEqual(CardError.Declined());
    expect(await placeOrder(db, 2, "good")).toEqual(Ok({ receipt: "r_1" }));
    expect(await db.select().from(orders)).toEqual([{ id: 2 }]);
  });

  const chargeBoth = () => Promise.all(["good", "overdrawn"].map(charge));
  test.each([
    { returns: "a plain value", work: async () => "done", isKept: true },
    { returns: "an Err", work: () => charge("overdrawn"), isKept: false },
    { returns: "nothing, after an Err", work: async () => void (await charge("overdrawn")), isKept: true },
    { returns: "a list with an Err", work: chargeBoth, isKept: true },
    { returns: "`all` of that list", work: async () => all(await chargeBoth()), isKept: false },
  ])("the app's helper, when the work returns $returns", async ({ work, isKept }) => {
    const { inTransaction } = await load("throws", "in-transaction.ts");
    const [{ DataSource }, { default: driver }] = [await import("typeorm"), await import("better-sqlite3")];
    const db = await new DataSource({ type: "better-sqlite3", driver, database: ":memory:" }).initialize();
    onTestFinished(() => db.destroy());
    await db.query("create table orders (id int)");
    const returned = await inTransaction(db.manager, (tx) =>
      tx.query("insert into orders values (1)").then(work),
    );
    expect(returned).toEqual(await work());
    expect(await db.query("select id from orders")).toEqual(isKept ? [{ id: 1 }] : []);
  });
});

describe.runIf(isAll)("queues, on Redis", () => {
  let bullmq;
  let connection;
  beforeAll(async () => {
    bullmq = await import("bullmq");
    const redis = await startRedis();
    connection = redis.connection;
    return redis.stop;
  });

  async function runJob(worker, data) {
    const queue = new bullmq.Queue("pay", { connection });
    onTestFinished(() => Promise.all([worker.close(), queue.close()]));
    const causes = [];
    worker.on("failed", (_, thrown) => causes.push(thrown.cause?.name));
    const ended = new Promise((resolve) => {
      worker.on("completed", resolve).on("failed", (job) => job.finishedOn && resolve());
    });
    const { id } = await queue.add("pay", data, { attempts: 3 });
    await ended;
    const job = await queue.getJob(id);
    return { ...job, state: await job.getState(), causes };
  }

  test.each([
    { data: { card: "good" }, state: "completed", attemptsMade: 1, returnvalue: { receipt: "r_1" } },
    {
      data: { card: "overdrawn" },
      state: "failed",
      attemptsMade: 1,
      failedReason: "The card was declined",
      causes: ["Card.Declined"],
    },
    { data: { card: "offline" }, state: "failed", attemptsMade: 3, causes: Array(3).fill("Card.BankDown") },
  ])("the card $data.card ends as $state, after $attemptsMade", async (expected) => {
    const { startWorker } = await load("throws", "pay-worker.ts");
    expect(await runJob(startWorker(connection), expected.data)).toMatchObject(expected);
  });

  test("a crash is retried", async () => {
    const { startWorker } = await load("throws", "pay-worker.ts");
    vi.spyOn(await load("throws", "payments.ts"), "charge").mockRejectedValueOnce(new TypeError("A bug"));
    const job = await runJob(startWorker(connection), { card: "good" });
    expect(job).toMatchObject({ state: "completed", attemptsMade: 2 });
  });

  test.each([
    { form: "returned", pay: () => charge("overdrawn"), state: "completed", attemptsMade: 1 },
    { form: "unwrapped", pay: () => charge("overdrawn").then(unwrap), state: "failed", attemptsMade: 3 },
  ])("without the recipe, an Err that is $form is $state", async ({ pay, state, attemptsMade }) => {
    const job = await runJob(new bullmq.Worker("pay", pay, { connection }), {});
    expect(job).toMatchObject({ state, attemptsMade });
  });
});

test("a worker thread keeps a 404, and a native cause's code", async () => {
  // A thread cannot see a spy, so its table is one that fails for real.
  const users = STARTER["users.ts"].replace(
    "table.get(id)",
    `id === "lost" ? (await import("node:fs")).readFileSync(new URL("lost", import.meta.url)) : table.get(id)`,
  );
  const { catalog } = await load("throws", "errors.ts");
  const { pool, findUserInThread } = await load("throws", "pool.ts", {
    "users.ts": users,
    "mistakes.ts": `import { unwrap } from "@mishap/core";
      import { findUser } from "./users.ts";
      export const returned = findUser;
      export const unwrapped = async (id) => unwrap(await findUser(id));`,
  });
  onTestFinished(() => pool.destroy());

  expect(await findUserInThread("1")).toEqual(Ok({ id: "1", name: "Ada" }));
  expect(catalog.resolve(await findUserInThread("7"))).toMatchObject({ status: 404, error: { id: "7" } });
  const { error } = await findUserInThread("lost");
  expect(error).toMatchObject({ name: "User.LoadFailed", cause: { code: "ENOENT" } });
  expect(error.cause).toBeInstanceOf(Error);

  const filename = pool.options.filename.replace(/thread.ts$/, "mistakes.ts");
  const thrown = await pool.run("7", { filename, name: "unwrapped" }).catch((thrown) => thrown);
  expect(catalog.resolve(thrown).status).toBe(500);
  expect((await pool.run("lost", { filename, name: "returned" })).error.cause).not.toHaveProperty("code");
});

test("a cache keeps a success, and no failure", async () => {
  const { findCachedUser } = await load("throws", "user-cache.ts");
  const failed = (await load("throws", "errors.ts")).UserError.LoadFailed({ cause: "down" });
  const crash = new TypeError("A bug");
  const findUser = vi.spyOn(await load("throws", "users.ts"), "findUser");
  findUser.mockResolvedValueOnce(failed).mockRejectedValueOnce(crash);

  expect(await Promise.all([findCachedUser("1"), findCachedUser("1")])).toEqual([failed, failed]);
  await expect(findCachedUser("1")).rejects.toBe(crash);
  const ada = Ok({ id: "1", name: "Ada" });
  expect([await findCachedUser("1"), await findCachedUser("1")]).toEqual([ada, ada]);
  expect(findUser).toHaveBeenCalledTimes(3);
});

describe("calls to another service", () => {
  const catalog = defineCatalog({
    errors: [CardError, HttpError],
    rules: { ...httpRules, "Card.Declined": 402, "Card.BankDown": 503 },
  });
  const BILLING = {
    "Http.Unauthorized": () => HttpError.Unauthorized({ message: "The key SECRET has expired" }),
    "Validation.Failed": () => validate(z.object({ SECRET: z.string() }), {}),
    "Card.BankDown": () => charge("offline"),
    Unexpected: () => Promise.reject(new Error("SECRET")),
  };

  function serve(catalog, handler, options) {
    const errors = createExpressAdapter(catalog, options);
    return listen(express().use(errors.handle(handler), errors.middleware));
  }

  /** Calls our server, which calls billing. */
  async function call(atBilling, ours) {
    const [billingLog, log] = [memorySink(), memorySink()];
    const billing = await serve(catalog, atBilling, { onError: createLogger(billingLog).report });
    const recipe = await load("throws", "billing.ts");
    const options = { onError: createLogger(log).report, ...ours?.options };
    const handler = () => (ours?.handler ?? recipe.chargeAtBilling)(billing);
    const response = await fetch(await serve(ours?.catalog ?? recipe.catalog, handler, options));
    const [entry, billingEntry] = [log.entries[0], billingLog.entries[0]];
    return { status: response.status, body: await response.json(), entry, billingEntry };
  }

  test.each([
    { name: "Http.Unauthorized", status: 401 },
    { name: "Validation.Failed", status: 400 },
  ])("without the recipe, $name is passed on", async ({ name, status }) => {
    const handler = async (url) => Ok(unwrap(await fetchResult(url)));
    expect(await call(BILLING[name], { catalog, handler })).toMatchObject({
      status,
      body: { error: { name } },
    });
  });

  test("a success, and the error that is named, are passed on", async () => {
    expect(await call(() => charge("good"))).toMatchObject({ status: 200, body: { receipt: "r_1" } });
    expect(await call(() => charge("overdrawn"))).toMatchObject({
      status: 402,
      body: { error: CardError.Declined().error },
    });
  });

  test.each(Object.keys(BILLING))("%s is a 502, and only our log has it", async (name) => {
    const { status, body, entry, billingEntry } = await call(BILLING[name]);
    expect({ status, error: body.error }).toEqual({
      status: 502,
      error: { name: "Billing.Failed", message: "Bad Gateway", errorId: entry.errorId },
    });
    expect(JSON.stringify(body)).not.toContain("SECRET");
    expect(entry).toMatchObject({ level: "error", err: { cause: { name } } });
    expect(entry.err.cause.errorId).toBe(billingEntry.errorId);
  });

  test("without a logger, the console has billing's errorId", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {}).mock.calls;
    const { billingEntry } = await call(BILLING.Unexpected, { options: { onError: undefined } });
    expect(format(...printed[0])).toContain(billingEntry.errorId);
  });
});
