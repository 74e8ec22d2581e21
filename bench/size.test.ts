import { expect, test } from "vitest";
import { emitDeclarations } from "./suites/declarations.ts";
import { bundle, checkBudgets } from "./suites/size.ts";
import { run as checkTypes } from "./suites/types.ts";

// Sizes and instantiations are counts, not times, so they can be tests.
test.each(checkBudgets())("$work is $target", (verdict) => expect(verdict).toMatchObject({ isMet: true }));

test("tsc's work grows in line with the catalog", async () =>
  expect(await checkTypes()).toMatchObject([{ isMet: true }]));

test("a large tRPC router's declaration has no private field, and no catalog for each procedure", () => {
  const text = emitDeclarations("mishap");
  expect(text).not.toContain("secret");
  expect(text.match(/"S9\.E9"/g).length).toBeLessThan(60);
});

test.each([
  ["Ok", "@mishap/core", 80],
  ["toCode", "@mishap/core/inspect", 200],
  ["pipe", "@mishap/core/flow", 100],
  ["DomainError", "@mishap/core/presets", 700],
  ["fieldErrors", "@mishap/core/validation", 250],
  ["toProblem", "@mishap/core/catalog", 1200],
  ["memorySink", "@mishap/logging", 100],
  ["retryTransient", "@mishap/react/query", 10_500],
  ["fromTrpc", "@mishap/trpc/client", 10_500],
])("%s from %s brings only what it needs", (name, from, limit) => {
  expect(bundle(`export { ${name} } from "${from}";`).length).toBeLessThanOrEqual(limit);
});
