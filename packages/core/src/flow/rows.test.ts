// Each function of flow that takes either a Result or plain data from a callback.
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { verbatim } from "../catalog/index.ts";
import { Err, Ok } from "../index.ts";
import { gen, mapErr, retry, rollbackOnErr } from "./index.ts";

const error = { name: "Job.Failed", message: "The job failed" };

const throughGen = (value) =>
  gen(function* () {
    return value;
  });

function commits(value) {
  let isCommitted = false;
  const returned = rollbackOnErr((throwing) => {
    const done = throwing(() => value)();
    isCommitted = true;
    return done;
  });
  expect(returned).toBe(value);
  return isCommitted;
}

const expectData = (value) => void expect(commits(value)).toBe(true);

describe("data", () => {
  test.each([
    ["a failed job's row", { id: 1, state: "failed", data: null, error }],
    ["a finished job's row", { id: 1, data: { total: 5 }, error: null }],
    ["a row with a column that one of our Results has too", { id: 1, data: null, error, values: {} }],
    ["a row with no prototype", Object.assign(Object.create(null), { id: 1, data: null, error })],
    ["an error with such fields", { ...error, data: null, error: "invalid_grant" }],
    ["a stranger's Err under verbatim", verbatim({ data: null, error })],
    ["a stranger's Ok under verbatim", verbatim({ data: 1, error: null })],
    ["a stranger's { error: null } under verbatim", verbatim({ error: null })],
    ["a stranger's GraphQL response under verbatim", verbatim({ data: null, error, errors: [] })],
    ["a contact form", { name: "Ada", message: "Hello" }],
  ])("%s commits", (_, value) => expectData(value));

  test("any row with an id commits", async () => {
    const column = fc.oneof(fc.constant(null), fc.constant(error), fc.jsonValue({ maxDepth: 1 }));
    const columns = fc.dictionary(
      fc.constantFrom("data", "error", "errors", "values", "then", "name"),
      column,
    );
    await fc.assert(
      fc.property(columns, (row) => expectData({ id: 1, ...row })),
      { seed: 20261224, numRuns: 500 },
    );
  });
});

test("gen takes a value under verbatim for data", () => {
  const stored = verbatim({ data: null, error });
  expect(throughGen(stored).data).toBe(stored);
});

describe("a Result", () => {
  test("with another library's keys is still a failure to gen", () => {
    const response = { ...Err(error), status: 409, count: null };
    expect(throughGen(response)).toBe(response);
  });

  test.each([
    ["an Err", Err(error)],
    ["an Err of a text", Err("text")],
    ["fromGraphqlResponse's", { ...Err(error), partialData: null, errors: [] }],
    ["a Next.js action's", { ...Err(error), values: {} }],
  ])("%s is a failure", (_, err) => {
    expect(commits(err)).toBe(false);
    expect(throughGen(err)).toBe(err);
    expect(mapErr(Err(1), () => err).error).toBe(err.error);
  });

  test("an Err of an Error rolls back, whatever other keys it has", () =>
    expect(commits({ ...Err(new Error("Down")), attempts: 3 })).toBe(false));

  test.each([[Ok(1)], [Ok()], [JSON.parse(JSON.stringify(Ok()))]])("%j is not wrapped again", (ok) =>
    expect(throughGen(ok)).toBe(ok),
  );
});

test.each([[{ id: 1 }], [undefined]])(
  "retry refuses the plain data %j, and does not do the work again",
  async (data) => {
    const work = vi.fn(async () => data);
    await expect(retry(work, { delay: 0 })).rejects.toThrow("must give a Result");
    expect(work).toHaveBeenCalledOnce();
  },
);
