import { join, relative } from "node:path";
import { expect } from "vitest";
import { writeFiles } from "./compile.ts";
import { blocksOf, ROOT, STARTER } from "./manual.ts";

/** Imports one named block of a page, with the page's other blocks and those of Getting started beside it. */
export function load(page: string, file: string, overrides: Record<string, string> = {}) {
  // Workers run side by side, and Vite keeps what it compiled by its path. So no two of them, or of the tests, share a folder.
  const test = relative(ROOT, expect.getState().testPath as string).replace(/\W/g, "-");
  const { PREVIOUS_MAJORS = "", VITEST_POOL_ID } = process.env;
  const folder = join(
    import.meta.dirname,
    `../.tmp/recipes/${VITEST_POOL_ID}-${PREVIOUS_MAJORS}`,
    test,
    page,
  );
  writeFiles(folder, { ...STARTER, ...blocksOf(`docs/${page}.md`), ...overrides });
  return import(join(folder, file));
}
