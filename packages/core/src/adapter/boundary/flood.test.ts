import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { UserError } from "../../fixtures.test-support.ts";
import { start } from "../fixtures.test-support.ts";

const many = (length, make) => Array.from({ length }, make);
const failed = () => UserError.SaveFailed({ cause: "SECRET" });
const missing = () => UserError.NotFound({ id: "7" });

test("past 1,000 reports, the rest are made public, and share one report that counts them", async () => {
  const { toPublicData, reports } = start();
  const data = toPublicData([...many(1000, failed), missing(), ...many(500, failed)], () => ({}));
  await setImmediate();
  const { errorId, status, cause } = reports.at(-1);
  expect([reports.length, status, cause.count, cause.cause.name]).toEqual([
    1001,
    500,
    501,
    "User.SaveFailed",
  ]);
  expect(cause.message).toContain("501 more failures, of which 500 share this errorId");
  expect(data.filter(({ error }) => error.errorId === errorId)).toHaveLength(500);
  expect(data[1000].error).toMatchObject({ name: "User.NotFound", id: "7" });
  expect(JSON.stringify(data)).not.toContain("SECRET");
});

test("the limit is for a response, however many searches it takes", async () => {
  const { toPublicData, reports } = start();
  for (const request of [{}, {}])
    for (const item of many(1200, missing)) toPublicData([item], () => ({ request }));
  await setImmediate();
  expect(reports).toHaveLength(2 * 1001);
});

test("a long stream's later failures are still reported, each as itself", async () => {
  const { fail, reports } = start();
  const partOf = {};
  for (const failure of many(1000, missing)) fail(failure, { partOf });
  for (const { error } of many(2, failed)) {
    const { errorId } = fail(error, { partOf });
    await setImmediate();
    expect(reports.at(-1)).toMatchObject({ errorId, cause: error });
  }
});
