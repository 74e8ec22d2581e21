// Any data comes out as on the stock framework. Only the shape of a Result has a meaning, and `verbatim` lifts that.
import { isResult, isTaggedError, Ok } from "@mishap/core";
import { holdsError } from "@mishap/core/adapter";
import { verbatim } from "@mishap/core/catalog";
import { rollbackOnErr } from "@mishap/core/flow";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { drivers } from "./drivers/index.ts";
import { ALL_NAMES, NAMES_BY_FILE } from "./property-names.ts";

const SETTINGS = { seed: 20261224, numRuns: process.env.MISHAP_TEST_ALL ? 60 : 10, endOnFailure: true };

const DECLARED = { name: "App.SignedOut", message: "Mine" };
const OTHER = { name: "TypeError", message: "Mine" };
const HEADERS = [
  ["location", "/x"],
  ["set-cookie", "a=b"],
  ["content-type", "text/html"],
];
const VALUES = [null, true, false, 0, 1, 302, "", "text", "Unexpected", [], ["<b>"], HEADERS, {}, DECLARED];

class Row {}

/** As JSON.parse, a query string parser and an ORM make an object. */
const FORMS = [
  (fields) => fields,
  (fields) => Object.setPrototypeOf(fields, null),
  (fields) => Object.setPrototypeOf(fields, Row.prototype),
];

/** All the names at once meet any test that asks for several. A few of one file's meet a test that asks for exactly those. */
const keys = fc.oneof(
  fc.constant(ALL_NAMES),
  fc.constantFrom(...NAMES_BY_FILE),
  fc.constantFrom(...NAMES_BY_FILE).chain((names) => fc.subarray(names)),
  fc.constantFrom(["data", "error"], ["id", "data", "error"], ["name", "message", "cause"]),
);

const record = fc
  .tuple(
    keys,
    fc.array(fc.constantFrom(...VALUES), { minLength: 1, maxLength: 7 }),
    fc.constantFrom(...FORMS),
  )
  .map(
    ([names, values, form]) =>
      () =>
        form(Object.fromEntries(names.map((name, at) => [name, values[at % values.length]]))),
  );

/** Each gives a new value, so that `verbatim` of one says nothing of the next. */
const anyData = fc.oneof(
  { weight: 4, arbitrary: record },
  { weight: 1, arbitrary: record.map((make) => () => ({ id: 1, stored: make() })) },
  { weight: 1, arbitrary: record.map((make) => () => [make()]) },
  {
    weight: 1,
    arbitrary: fc.jsonValue({ maxDepth: 2 }).map((json) => () => JSON.parse(JSON.stringify({ json }))),
  },
);

/** Data that has passed for something else, or nearly. */
const KNOWN = [
  { constructor: 1, bodyUsed: 1, status: 302, headers: HEADERS, body: null },
  { constructor: 1, bodyUsed: 1, status: 200, headers: HEADERS, body: ["<b>hi</b>"] },
  { constructor: 1, getReader: 1 },
  { id: 1, state: "failed", data: null, error: OTHER },
  { $$typeof: 1, props: {}, then: 1, toJSON: 1 },
];

/** These are failures, unless they are verbatim. */
const RESERVED = [
  { data: null, error: OTHER },
  { data: null, error: DECLARED },
  { list: [{ data: null, error: OTHER }] },
  [
    { data: null, error: OTHER },
    { data: 1, error: null },
  ],
  { data: 1, error: null },
  { data: null, error: "text" },
  DECLARED,
  { ...OTHER, cause: 1 },
];

const toExamples = (values) => values.map((value) => [() => JSON.parse(JSON.stringify(value))]);

const hasErr = (value) =>
  typeof value === "object" && value !== null && (holdsError(value) || Object.values(value).some(hasErr));

/** Each row: how a handler gives its data, which data that way is for, and the examples to begin with. */
const WAYS = {
  "in an Ok": [Ok, (data) => !hasErr(data), KNOWN],
  bare: [(data) => data, (data) => !hasErr(data) && !isResult(data) && !isTaggedError(data), KNOWN],
  "verbatim, in an Ok": [(data) => Ok(verbatim(data)), () => true, [...KNOWN, ...RESERVED]],
  "verbatim and bare": [verbatim, () => true, [...KNOWN, ...RESERVED]],
};

function check(isFor, examples, assertion) {
  const property = fc.asyncProperty(anyData, async (make) => {
    fc.pre(isFor(make()));
    await assertion(make);
  });
  return fc.assert(property, {
    ...SETTINGS,
    numRuns: SETTINGS.numRuns + examples.length,
    examples: toExamples(examples),
  });
}

/** All that a client gets, but for the time and Yoga's random id. */
async function ask(driver, url) {
  let seen;
  await driver.call(url, async (input, init) => {
    const response = await fetch(input, { ...init, redirect: "manual" });
    const headers = [...response.headers].filter(([name]) => name !== "date" && name !== "x-request-id");
    seen = { status: response.status, headers, body: await response.clone().text() };
    return response;
  });
  return seen;
}

test("the names are those that the source reads", () =>
  expect(ALL_NAMES).toEqual(
    expect.arrayContaining(["bodyUsed", "getReader", "constructor", "$$typeof", "then"]),
  ));

describe.each(drivers)("$title", (driver) => {
  test.each(Object.entries(WAYS))("data %s is sent as stock sends it", async (_, [give, isFor, examples]) => {
    let make;
    const reports = [];
    const onError = (report) => reports.push(report.cause);
    const ours = await listen(await driver.app(createCatalog(), { onError }, () => give(make())));
    const stock = await listen(await driver.stock(() => make()));
    await check(isFor, examples, async (next) => {
      make = next;
      const expected = await ask(driver, stock);
      // A framework has tests of shapes too.
      fc.pre(expected.status === 200 && !expected.body.startsWith('{"errors":[{"message"'));
      expect({ ...(await ask(driver, ours)), reports }).toEqual({ ...expected, reports: [] });
    });
  });
});

const isNoErr = (data) => !(data.data === null && Object.keys(data).length === 2);

test.each(Object.entries(WAYS))("data %s commits a transaction", (way, [give, , examples]) =>
  check(way === "bare" ? isNoErr : () => true, examples, async (make) => {
    const value = give(make());
    let hasCommitted = false;
    async function transaction(work) {
      const returned = await work();
      hasCommitted = true;
      return returned;
    }
    const returned = await rollbackOnErr((throwing) => transaction(throwing(async () => value)));
    expect([hasCommitted, returned === value]).toEqual([true, true]);
  }),
);
