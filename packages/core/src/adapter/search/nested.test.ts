import * as fc from "fast-check";
import { expect, test } from "vitest";
import { defineCatalog } from "../../catalog/index.ts";
import { UserError } from "../../fixtures.test-support.ts";
import { Err, Ok } from "../../index.ts";
import { createBoundary } from "../index.ts";

const catalog = defineCatalog({
  errors: [UserError],
  rules: { "User.NotFound": 404, "User.SaveFailed": "internal", "User.Banned": 403 },
});
const failed = UserError.SaveFailed({ cause: "SECRET" });
const MASKED = { data: null, error: { name: "Unexpected" } };

function toPublic(...passes) {
  const reports = [];
  const boundary = createBoundary(catalog, { transport: "test", onError: (report) => reports.push(report) });
  const [input, times = 1] = passes;
  const data = Array(times)
    .fill()
    .reduce((value) => boundary.toPublicData(value, () => ({})), input);
  return { data, reports };
}

const nest = (levels, wrap, leaf) => Array(levels).fill().reduce(wrap, leaf);

test("data with no Err is given back, and only the way to one is copied", () => {
  const clean = { list: [Ok(1), new Date(0), Buffer.from("a")], row: { id: 1, ...failed } };
  expect(toPublic(clean).data).toBe(clean);
  const given = { clean, failed };
  expect(toPublic(given).data.clean).toBe(clean);
  expect(given.failed).toBe(failed);
});

test.each([
  [
    "a class's field",
    new (class {
      field = failed;
    })(),
    (data) => data.field,
  ],
  ["what toJSON gives", { toJSON: () => [failed] }, (data) => data[0]],
  ["a Map", new Map([["a", failed]]), (data) => data.get("a")],
  ["a Set", new Set([failed]), (data) => [...data][0]],
  ["an object with no prototype", Object.assign(Object.create(null), { failed }), (data) => data.failed],
  ["an Ok", Ok(Ok(failed)), (data) => data.data.data],
  ["a key named __proto__", Object.fromEntries([["__proto__", failed]]), (data) => Object.values(data)[0]],
  ["the data itself, with a native error", Err(new Error("SECRET")), (data) => data],
])("an Err in %s is made public", (_, given, find) => {
  const { data, reports } = toPublic(given);
  expect([find(data), reports.length]).toMatchObject([MASKED, 1]);
});

test("an Err that toJSON leaves out is not reported, and one that was made public is not reported again", () => {
  expect(toPublic({ failed, toJSON: () => 1 }).reports).toEqual([]);
  expect(toPublic([failed], 2).reports).toHaveLength(1);
});

test("a cycle stays a cycle", () => {
  const given = { failed };
  given.self = [given];
  const { data } = toPublic(given);
  expect(data.self[0]).toBe(data);
  expect(data.failed).toMatchObject(MASKED);
});

test("a very deep success does not overflow the stack", () => {
  let { data } = toPublic(nest(200_000, (child) => [child], failed));
  while (Array.isArray(data)) [data] = data;
  expect(data).toMatchObject(MASKED);
});

test("shared children and wide cycles are read a bounded number of times", () => {
  let reads = 0;
  const counted = (child) => ({
    get a() {
      reads++;
      return child;
    },
    b: child,
  });
  const wide = Array(100_000).fill(0);
  wide.push(counted(wide));
  expect(toPublic([nest(60, counted, 0), wide, failed]).reports).toHaveLength(1);
  expect(reads).toBeLessThan(1_000_000);
});

test("getters that never end are an error, as they are for JSON", () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  expect(() => toPublic(endless())).toThrow("nested without end");
});

test("wherever an Err stands, its cause is not in the JSON and the rest is unchanged", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.constant(failed),
      fc.jsonValue({ maxDepth: 1 }),
      fc.array(tie("tree")),
      fc.dictionary(fc.string(), tie("tree")),
    ),
  }));
  const property = fc.property(tree, (given) => {
    const { data, reports } = toPublic(given);
    const shown = JSON.stringify(reports[0]?.error);
    expect(JSON.stringify(data)).toBe(JSON.stringify(given).replaceAll(JSON.stringify(failed.error), shown));
  });
  return fc.assert(property, { seed: 20261221, numRuns: 200 });
});

test("a getter that makes a new Err each time cannot slip one through", () => {
  const { data } = toPublic({
    get latest() {
      return UserError.SaveFailed({ cause: "SECRET" });
    },
  });
  expect(JSON.parse(JSON.stringify(data))).toMatchObject({ latest: MASKED });
});

test("an instance that holds an Err keeps its class", () => {
  class Batch {
    items = [failed];
  }
  const { data } = toPublic(new Batch());
  expect(data).toBeInstanceOf(Batch);
  expect(data.items).toMatchObject([MASKED]);
});

test("a lazy query in data keeps its methods, starts when it is awaited, and gives public errors", async () => {
  class Query {
    #runs = 0;
    runs = () => this.#runs;
    then(resolve) {
      this.#runs++;
      resolve([failed]);
    }
  }
  const boundary = createBoundary(catalog, { transport: "test", onError() {} });
  const { query } = boundary.toPublicData({ query: new Query() }, () => ({}), {
    onLateFailure: (thrown) => thrown,
  });
  expect(query.runs()).toBe(0);
  expect(await query).toMatchObject([MASKED]);
  expect(query.runs()).toBe(1);
});

test("a getter or a toJSON that throws is left to the serializer, and hides no Err", () => {
  const throws = () => {
    throw new Error("Not loaded");
  };
  const lazy = Object.defineProperty({ row: { toJSON: throws } }, "owner", { get: throws, enumerable: true });
  expect(toPublic(lazy).data).toBe(lazy);
  expect(toPublic([lazy, failed]).data[1]).toMatchObject(MASKED);
});

test("JSON with the keys of a React element is searched whole", () =>
  expect(toPublic({ $$typeof: "element", props: {}, failed }).data.failed).toMatchObject(MASKED));
