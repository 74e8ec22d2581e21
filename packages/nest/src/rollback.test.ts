import { AsyncResource } from "node:async_hooks";
import { fromThrown, Ok } from "@mishap/core";
import { SetMetadata } from "@nestjs/common";
import { expect, test } from "vitest";
import { AppError } from "../../../fixtures/catalog.ts";
import { RollbackOnErr } from "./index.ts";

const err = AppError.NotFound({ id: "7" });

/** A decorator that runs the method inside `around`, and gives a new descriptor. */
const wrapping =
  (around) =>
  (_target, _key, { value }) => ({
    value(...args) {
      return around(() => value.apply(this, args));
    },
  });

function decorate(method, ...decorators) {
  return Reflect.decorate(decorators, {}, "work", { value: method }).value;
}

test("the decorator sees a throw and the caller the Err, at once if both are synchronous", () => {
  const seen = [];
  function around(run) {
    try {
      return run();
    } catch (thrown) {
      seen.push(thrown.name);
      throw thrown;
    }
  }
  const work = decorate((result) => result, RollbackOnErr(wrapping(around)));
  expect([work(Ok(1)), work(err), seen]).toEqual([Ok(1), err, ["App.NotFound"]]);
});

test("a rollback that fails loses neither failure", async () => {
  const lost = new Error("The connection was lost");
  const work = decorate(
    async () => err,
    RollbackOnErr(wrapping((run) => run().catch(() => Promise.reject(lost)))),
  );
  await expect(work()).rejects.toMatchObject({ errors: [lost, { cause: err.error }] });
});

test("a decorator that loses the async context still sees a throw", async () => {
  const elsewhere = new AsyncResource("pool");
  const work = decorate(async () => err, RollbackOnErr(wrapping((run) => elsewhere.runInAsyncScope(run))));
  expect(await work().then(undefined, fromThrown)).toBe(err.error);
});

test("the method keeps its name, its metadata and the decorator's", () => {
  function marking(target, key, descriptor) {
    const wrapped = wrapping((run) => run())(target, key, descriptor);
    return SetMetadata("theirs", 2)(target, key, wrapped);
  }
  const work = decorate(function place(_order) {}, RollbackOnErr(marking), SetMetadata("own", 1));
  const metadata = ["own", "theirs"].map((key) => Reflect.getMetadata(key, work));
  expect([work.name, work.length, metadata]).toEqual(["place", 1, [1, 2]]);
});

test.each([
  ["nothing", undefined],
  ["a decorator that only sets metadata", SetMetadata("transactional", true)],
  ["a decorator's factory", () => wrapping((run) => run())],
])("%s is refused", (_, decorator) =>
  expect(() => decorate(() => err, RollbackOnErr(decorator))).toThrow(
    "as in @RollbackOnErr(Transactional())",
  ),
);

test("a class is refused", () =>
  expect(() => RollbackOnErr(wrapping((run) => run()))(class {})).toThrow("is for methods"));
