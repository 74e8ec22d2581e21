import { createRequire } from "node:module";
import { expect, test, vi } from "vitest";
import { start } from "../adapter/fixtures.test-support.ts";
import { verbatim } from "../catalog/index.ts";
import { UserError } from "../fixtures.test-support.ts";

const stored = () => JSON.parse('{"data":null,"error":{"name":"TypeError","message":"mine"}}');

test("it gives back the same value, unchanged, also a frozen one or a primitive", () => {
  const [open, frozen] = [stored(), Object.freeze(stored())];
  for (const value of [open, frozen, null, undefined, "text", 1]) expect(verbatim(value)).toBe(value);
  expect(Reflect.ownKeys(open)).toEqual(["data", "error"]);
  expect(start().toPublicData([frozen], () => ({}))[0]).toBe(frozen);
});

test("an Err beside it is still made public, and nothing inside it is read", () => {
  const read = vi.fn();
  const payload = verbatim(
    Object.defineProperty({ list: [stored()] }, "lazy", { get: read, enumerable: true }),
  );
  const { toPublicData, reports } = start();
  const data = toPublicData({ payload, failed: UserError.SaveFailed({ cause: "SECRET" }) }, () => ({}));
  expect([data.payload === payload, data.failed.error.name, reports.length]).toEqual([true, "Unexpected", 1]);
  expect(read).not.toHaveBeenCalled();
});

test("it holds for what a toJSON gives, and for another copy of the library", () => {
  const theirs = createRequire(import.meta.url)("../../dist/catalog.cjs").verbatim;
  const { toPublicData, reports } = start();
  toPublicData([{ toJSON: () => verbatim(stored()) }, theirs(stored())], () => ({}));
  expect(reports).toEqual([]);
});
