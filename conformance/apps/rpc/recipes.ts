import { join } from "node:path";
import { writeFiles } from "../../compiler/compile.ts";
import { blocksOf, STARTER } from "../../compiler/manual.ts";

/** `load`, for blocks that need this package's graphql 16. */
export function loadCompanion(file: string, overrides: Record<string, string> = {}) {
  const folder = join(import.meta.dirname, ".tmp", file.replace(".ts", ""));
  writeFiles(folder, { ...STARTER, ...blocksOf("docs/libraries/graphql.md"), ...overrides });
  return import(join(folder, file));
}
