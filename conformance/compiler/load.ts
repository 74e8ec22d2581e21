import { join } from "node:path";
import { writeFiles } from "./compile.ts";
import { blocksOf, STARTER } from "./manual.ts";

/** Imports one named block of a page, with the page's other blocks and those of Getting started beside it. */
export function load(page: string, file: string, overrides: Record<string, string> = {}) {
  // Test files run side by side, so each worker has a folder of its own.
  const { PREVIOUS_MAJORS = "", VITEST_POOL_ID } = process.env;
  const folder = join(import.meta.dirname, `../.tmp/recipes/${VITEST_POOL_ID}-${PREVIOUS_MAJORS}`, page);
  writeFiles(folder, { ...STARTER, ...blocksOf(`docs/${page}.md`), ...overrides });
  return import(join(folder, file));
}
