import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { defineCatalog } from "../../catalog/index.ts";
import { UserError } from "../../fixtures.test-support.ts";
import { Err, fromThrown, toError, trySync } from "../../index.ts";
import { catalog, start } from "../fixtures.test-support.ts";
import { failureOf, findSettled, standFor, toPublicError, toStandIn } from "../index.ts";

const missing = UserError.NotFound({ id: "7" });
const failed = UserError.SaveFailed({ cause: new Error("SECRET") });
const otherCopy = createRequire(import.meta.url)("../../../dist/adapter.cjs");

test.each([[missing.error], ["text"], [undefined]])(
  "a stand-in gives %o back, also to another copy",
  (failure) => {
    const own = new Error();
    standFor(own, failure);
    expect([failureOf(toStandIn(failure)), failureOf(own), otherCopy.failureOf(own)]).toEqual(
      Array(3).fill(failure),
    );
  },
);

test("a stand-in has the stack of the driver's error, before the origin of the error around it", () =>
  expect(toStandIn(failed).stack).toBe(failed.error.cause.stack));

describe.each([
  ["a public Error", (_, resolution) => toPublicError(resolution)],
  ["a public Error from another copy", (_, resolution) => otherCopy.toPublicError(resolution)],
  ["a public Error that tryAsync caught", (_, resolution) => Err(fromThrown(toPublicError(resolution)))],
  ["a public error that was given out as data", (inner, resolution) => Err(inner.show(resolution))],
  ["the same, unwrapped", (inner, resolution) => toError(inner.show(resolution))],
])("%s", (_, carry) => {
  test.each([[missing], [failed], [UserError.Banned()]])(
    "is not reported by an adapter further out (%#)",
    (failure) => {
      const [inner, outer] = [start(), start()];
      const first = inner.fail(failure);
      const carrier = carry(inner, first);
      const inHalves = outer.resolve(carrier);
      outer.report(inHalves);
      expect([outer.fail(carrier), inHalves]).toMatchObject(
        Array(2).fill({ status: first.status, error: first.error }),
      );
      expect([inner.reports.length, outer.reports.length]).toEqual([1, 0]);
    },
  );
});

test("an adapter further out shows only what its own catalog allows", () => {
  const carrier = toPublicError(start().fail(missing));
  const rules = { ...Object.fromEntries(catalog.rules), "User.NotFound": 404 };
  const shy = start(defineCatalog({ errors: [UserError], rules }));
  expect([shy.fail(carrier).error, shy.reports]).toEqual([
    { name: "User.NotFound", message: missing.error.message },
    [],
  ]);
  const unaware = start(defineCatalog({ errors: [], rules: {} }));
  expect([unaware.fail(carrier).error.name, unaware.reports.length]).toEqual(["Unexpected", 1]);
});

test("the app's own error is reported each time, and so is one that only wraps a reported failure", () => {
  const boundary = start();
  const shared = new Error();
  const wrapper = new Error("The app's own", { cause: toPublicError(boundary.fail(shared)) });
  for (const thrown of [shared, wrapper]) boundary.fail(thrown);
  expect(new Set(boundary.reports.map(({ errorId }) => errorId)).size).toBe(3);
});

test("a copy of a carrier's fields is no carrier", () => {
  const settled = toPublicError(start().fail(missing));
  expect(
    findSettled(Object.defineProperties(new Error(), Object.getOwnPropertyDescriptors(settled))),
  ).toBeUndefined();
});

test("remember takes a thrown primitive, and forget undoes it", () => {
  const boundary = start();
  const [resolution, carrier] = [boundary.resolve("text"), {}];
  expect(trySync({ try: () => boundary.remember("text", resolution) }).error).toBeNull();
  boundary.remember(carrier, resolution);
  expect([boundary.recall("text"), boundary.recall(carrier)]).toEqual([undefined, resolution]);
  boundary.forget(carrier);
  expect(boundary.recall(carrier)).toBeUndefined();
});
