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
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";
import { STARTER } from "../compiler/manual.ts";

const isAll = process.env.MISHAP_TEST_ALL;
const { UserError } = await load("throws", "errors.ts");
const { findUser } = await load("throws", "users.ts");
afterEach(() => void vi.restoreAllMocks());

describe.runIf(isAll)("transactions", () => {
  test("an unknown buyer leaves no order", async () => {
    const { orders, placeOrder } = await load("throws", "orders.ts");
    const db = (await import("drizzle-orm/pglite")).drizzle();
    onTestFinished(() => db.$client.close());
    await db.execute("create table orders (id int primary key)");
    expect(await placeOrder(db, 1, "7")).toEqual(UserError.NotFound({ id: "7" }));
    expect(await placeOrder(db, 2, "1")).toEqual(Ok({ id: "1", name: "Ada" }));
    expect(await db.select().from(orders)).toEqual([{ id: 2 }]);
  });

  const findBoth = () => Promise.all(["1", "7"].map(findUser));
  test.each([
    { returns: "a plain value", work: async () => "done", isKept: true },
    {
      returns: "a row with `data` and `error` columns",
      work: async () => ({
        id: 1,
        state: "failed",
        data: null,
        error: { name: "Timeout", message: "Too slow" },
      }),
      isKept: true,
    },
    { returns: "an Err", work: () => findUser("7"), isKept: false },
    { returns: "nothing, after an Err", work: async () => void (await findUser("7")), isKept: true },
    { returns: "a list with an Err", work: findBoth, isKept: true },
    { returns: "`all` of that list", work: async () => all(await findBoth()), isKept: false },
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
  const failed = UserError.LoadFailed({ cause: "down" });
  const crash = new TypeError("A bug");
  const loader = vi.spyOn(await load("throws", "users.ts"), "findUser");
  loader.mockResolvedValueOnce(failed).mockRejectedValueOnce(crash);

  expect(await Promise.all([findCachedUser("1"), findCachedUser("1")])).toEqual([failed, failed]);
  await expect(findCachedUser("1")).rejects.toBe(crash);
  const ada = Ok({ id: "1", name: "Ada" });
  expect([await findCachedUser("1"), await findCachedUser("1")]).toEqual([ada, ada]);
  expect(loader).toHaveBeenCalledTimes(3);
});

describe("calls to another service", () => {
  const catalog = defineCatalog({
    errors: [UserError, HttpError],
    rules: { ...httpRules, "User.NotFound": 404, "User.LoadFailed": 503 },
  });
  const ACCOUNTS = {
    "Http.Unauthorized": () => HttpError.Unauthorized({ message: "The key SECRET has expired" }),
    "Validation.Failed": () => validate(z.object({ SECRET: z.string() }), {}),
    "User.LoadFailed": () => UserError.LoadFailed({ cause: "SECRET" }),
    Unexpected: () => Promise.reject(new Error("SECRET")),
  };

  function serve(catalog, handler, options) {
    const errors = createExpressAdapter(catalog, options);
    return listen(express().use(errors.handle(handler), errors.middleware));
  }

  /** Calls our server, which calls accounts. */
  async function call(atAccounts, ours) {
    const [accountsLog, log] = [memorySink(), memorySink()];
    const accounts = await serve(catalog, atAccounts, { onError: createLogger(accountsLog).report });
    const recipe = await load("throws", "accounts.ts");
    const options = { onError: createLogger(log).report, ...ours?.options };
    const handler = () => (ours?.handler ?? recipe.fetchUser)(accounts);
    const response = await fetch(await serve(ours?.catalog ?? recipe.catalog, handler, options));
    const [entry, accountsEntry] = [log.entries[0], accountsLog.entries[0]];
    return { status: response.status, body: await response.json(), entry, accountsEntry };
  }

  test.each([
    { name: "Http.Unauthorized", status: 401 },
    { name: "Validation.Failed", status: 400 },
  ])("without the recipe, $name is passed on", async ({ name, status }) => {
    const handler = async (url) => Ok(unwrap(await fetchResult(url)));
    expect(await call(ACCOUNTS[name], { catalog, handler })).toMatchObject({
      status,
      body: { error: { name } },
    });
  });

  test("a success, and the error that is named, are passed on", async () => {
    expect(await call(() => findUser("1"))).toMatchObject({ status: 200, body: { name: "Ada" } });
    expect(await call(() => findUser("7"))).toMatchObject({
      status: 404,
      body: { error: { name: "User.NotFound", message: "No user 7" } },
    });
  });

  test.each(Object.keys(ACCOUNTS))("%s is a 502, and only our log has it", async (name) => {
    const { status, body, entry, accountsEntry } = await call(ACCOUNTS[name]);
    expect({ status, error: body.error }).toEqual({
      status: 502,
      error: { name: "Accounts.Failed", message: "Bad Gateway", errorId: entry.errorId },
    });
    expect(JSON.stringify(body)).not.toContain("SECRET");
    expect(entry).toMatchObject({ level: "error", err: { cause: { name } } });
    expect(entry.err.cause.errorId).toBe(accountsEntry.errorId);
  });

  test("without a logger, the console has the other service's errorId", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {}).mock.calls;
    const { accountsEntry } = await call(ACCOUNTS.Unexpected, { options: { onError: undefined } });
    expect(format(...printed[0])).toContain(accountsEntry.errorId);
  });
});
