import assert from "node:assert/strict";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { captureOrigin, defineErrors, fromThrown, toError, unwrap } from "../index.ts";
import { deserializeError, fingerprint, formatError, serializeError, withFields } from "../inspect/index.ts";
import { defineCatalog, toResponse } from "./index.ts";

const RULES = { "Stock.Empty": 409, "Stock.Down": { status: 503 }, "Stock.Corrupt": "internal" };

function defineStock(define = defineErrors) {
  const variant = (fields) => ({ message: "Stock is negative", ...fields });
  return define("Stock", { Empty: variant, Down: variant, Corrupt: variant });
}

const recording = (set) => Object.keys(set).filter((key) => "stack" in set[key]().error);
const topFrame = (error) => error.stack.split("\n")[1];
const reopen = (error) => deserializeError(JSON.parse(JSON.stringify(serializeError(error))));

const Stock = defineStock();
const catalog = defineCatalog({ errors: [Stock], rules: RULES });
const DATA = { name: "Stock.Corrupt", message: "Stock is negative", sku: "A-17" };

function countStock() {
  return Stock.Corrupt({ sku: "A-17" });
}

describe("which errors record an origin", () => {
  test.each([
    [undefined, ["Down", "Corrupt"]],
    ["all", ["Empty", "Down", "Corrupt"]],
    ["none", []],
  ])("origins: %s", (origins, keys) => {
    const set = defineStock();
    expect(recording(set)).toEqual([]);
    defineCatalog({ errors: [set], rules: RULES, origins });
    expect(recording(set)).toEqual(keys);
  });

  test.each([
    ["all", "none"],
    ["none", "all"],
  ])("of two catalogs, with %s and %s, the one that records wins", (...settings) => {
    const set = defineStock();
    for (const origins of settings) defineCatalog({ errors: [set], rules: RULES, origins });
    expect(recording(set)).toHaveLength(3);
  });

  test.each([true, null, "5xx"])("origins: %s is refused", (origins) =>
    expect(() => defineCatalog({ errors: [], rules: {}, origins })).toThrow('must be "all", "none"'),
  );

  test("the presets of another copy of core", async () => {
    vi.resetModules();
    const { HttpError, httpRules, DbError, dbRules } = await import("../presets/index.ts");
    expect((await import("../index.ts")).defineErrors).not.toBe(defineErrors);
    defineCatalog({ errors: [HttpError, DbError], rules: { ...httpRules, ...dbRules } });
    expect(topFrame(HttpError.ServiceUnavailable({ retryAfter: 1 }).error)).toContain("origins.test.ts");
    expect(topFrame(DbError.QueryFailed().error)).toContain("origins.test.ts");
    expect([HttpError.NotFound().error.stack, DbError.NotFound().error.stack]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("a frozen set records, and a frozen factory is no reason to throw", () => {
    const set = Object.freeze(defineStock());
    Object.freeze(set.Down);
    defineCatalog({ errors: [set], rules: RULES });
    expect(recording(set)).toEqual(["Corrupt"]);
  });

  test.each([{ stack: "eu-west" }, { stack: undefined }, captureOrigin()])(
    "a field named stack stays a field (%#)",
    (fields) => {
      const { error } = Stock.Corrupt(fields);
      expect({ ...error }).toStrictEqual({ name: DATA.name, message: DATA.message, ...fields });
      expect({ ...reopen(error) }).toEqual({ ...error });
    },
  );
});

describe.each([
  ["as it was made", (error) => error],
  ["after withFields", (error) => withFields(error, { sku: "A-17" })],
  ["after toError and back", (error) => fromThrown(toError(error))],
  ["after storing", reopen],
  ["after storing twice", (error) => reopen(reopen(error))],
  ["as a stored cause", (error) => reopen(new Error("Outer", { cause: error })).cause],
])("an error %s", (_, pass) => {
  const error = pass(countStock().error);

  test("names the line that called the factory", () => {
    expect(error.stack).toMatch(
      /^Stock\.Corrupt: Stock is negative\n +at countStock .*origins\.test\.ts:\d+:16/,
    );
    expect(formatError(error, { stack: true })).toMatch(/^Stock.Corrupt: .*\n +sku: "A-17"\n +at countStock/);
  });

  test("is the same data as one without an origin", () => {
    expect(error).toStrictEqual(DATA);
    assert.deepStrictEqual(error, DATA);
    for (const view of [JSON.stringify, inspect, structuredClone, Object.entries, fingerprint, formatError])
      expect(view(error)).toStrictEqual(view(DATA));
  });
});

test("the Error that unwrap throws points at the origin, and without one at the throw", () => {
  const failed = countStock();
  expect(() => unwrap(failed)).toThrow(expect.objectContaining({ stack: failed.error.stack }));
  expect(formatError(toError(failed), { stack: true }).match(/at countStock/g)).toHaveLength(1);
  expect(Object.keys(toError(failed))).toEqual([]);
  expect(topFrame(toError(Stock.Empty({ stack: "eu-west" })))).toContain("toError");
});

test("withFields can replace the stack with a field", () =>
  expect({ ...withFields(countStock().error, { stack: "mine" }) }).toEqual({ ...DATA, stack: "mine" }));

test("a field that is spelled like the stored marker stays a field", () => {
  for (const fields of [{ $native: "origin" }, { $native: "origin", stack: "mine" }]) {
    const { error } = Stock.Corrupt(fields);
    expect(reopen(error)).toStrictEqual(error);
  }
});

test("a stack that replace leaves out leaves no marker", () => {
  const replace = (key, value) => (key === "stack" ? undefined : value);
  expect(serializeError(countStock(), { replace })).toStrictEqual(DATA);
});

test("no response has an origin", async () => {
  const inner = countStock().error;
  const fields = { inner, list: [countStock()], map: new Map([["a", inner]]), thrown: toError(inner) };
  const withStack = z.object({ name: z.string(), message: z.string(), stack: z.string() });
  const failures = [Object.keys(fields), z.looseObject({}), z.object({ inner: withStack })].map((expose) => {
    const set = defineStock();
    const rules = { ...RULES, "Stock.Empty": { status: 409, expose }, "Stock.Down": { status: 503, expose } };
    const { resolve } = defineCatalog({ errors: [set], rules, origins: "all" });
    return [resolve(set.Empty(fields)), resolve(set.Down(fields))];
  });
  for (const resolution of failures.flat()) expect(resolution.error.inner.name).toBe("Stock.Corrupt");
  for (const resolution of [...failures.flat(), catalog.resolve(inner), catalog.resolve(toError(inner))]) {
    expect(inspect(resolution.error, { showHidden: true, depth: null })).not.toContain("stack");
    expect(await toResponse(resolution).text()).not.toContain("origins.test");
  }
});
