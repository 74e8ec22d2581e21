import { globSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT, readPage } from "../compiler/manual.ts";

const MARKS = "packages/core/src/marks.ts";

// The linter marks only the compiler's objects, and the logger and React's boundary are no server adapters.
const sources = globSync("packages/*/src/**/*.ts", { cwd: ROOT }).filter(
  (file) => file !== MARKS && !/\.test|^packages\/(lint|logging|react)\//.test(file),
);
const holding = (pattern) => sources.filter((file) => pattern.test(readPage(file)));

test("each symbol of ours comes from marks.ts", () => {
  expect(holding(/Symbol\.for\(["`]mishap|\bSymbol\(/)).toEqual([]);
});
