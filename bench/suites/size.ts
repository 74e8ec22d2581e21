import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Verdict } from "../compare.ts";

const FRAMEWORKS = ["hono", "react"];

/** The minified bundle of some imports, made from the built packages. */
export function bundle(contents: string, external: string[] = []): string {
  const stdin = { contents, resolveDir: import.meta.dirname, loader: "ts" as const };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    external: [...FRAMEWORKS, ...external],
  });
  return outputFiles[0]?.text ?? "";
}

function sizeOf(contents: string, external?: string[]): number {
  return gzipSync(bundle(contents, external), { level: 9 }).length;
}

const CORE = 'export * from "@mishap/core";';

const SERVER =
  'export { defineCatalog } from "@mishap/core/catalog"; export { createHonoAdapter } from "@mishap/hono";';

const BUDGETS: [work: string, limit: number, contents: string, external?: string[]][] = [
  ["core's main entry", 2048, CORE],
  [
    "defineErrors, Ok, Err, isOk, isErr, trySync and tryAsync",
    600,
    'export { defineErrors, Ok, Err, isOk, isErr, trySync, tryAsync } from "@mishap/core";',
  ],
  [
    "the catalog and the Hono adapter, with defineErrors, Ok and Err",
    16_384,
    `${SERVER} export { defineErrors, Ok, Err } from "@mishap/core";`,
  ],
  ["@mishap/react, without React and core", 2048, 'export * from "@mishap/react";', ["@mishap/core"]],
];

export function checkBudgets(): Verdict[] {
  return BUDGETS.map(([work, limit, contents, external]) => {
    const size = sizeOf(contents, external);
    return {
      work: `size of ${work}`,
      measured: `${size} B`,
      target: `at most ${limit} B`,
      isMet: size <= limit,
    };
  });
}

export async function run(): Promise<Verdict[]> {
  const libraries = {
    Mishap: CORE,
    wellcrafted: 'export * from "wellcrafted/result"; export * from "wellcrafted/error";',
    neverthrow: 'export * from "neverthrow";',
    "better-result": 'export * from "better-result";',
    "effect (Result and Data)":
      'export * as Result from "effect/Result"; export * as Data from "effect/Data";',
  };
  console.log("\nResults and errors, minified and gzipped");
  for (const [name, contents] of Object.entries(libraries))
    console.log(`  ${name.padEnd(34)}${String(sizeOf(contents)).padStart(12)} B`);
  const reader = 'export { fromClientError } from "@mishap/core/client";';
  console.log(`  ${"fromClientError".padEnd(34)}${String(sizeOf(reader)).padStart(12)} B`);
  const example = /```ts\n(.*?)```/s.exec(
    readFileSync(new URL("../../README.md", import.meta.url), "utf8"),
  )?.[1];
  console.log(
    `  ${"the README's example, without Hono".padEnd(34)}${String(sizeOf(example ?? "")).padStart(12)} B`,
  );
  return checkBudgets();
}
