import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PATHS = {
  // Apollo Server 5 needs graphql 16, so it is installed beside the previous majors.
  "@apollo/server": ["../../previous/node_modules/@apollo/server/dist/esm/index.d.ts"],
  "@typescript-eslint/parser": ["../../previous/node_modules/@typescript-eslint/parser/dist/index.d.ts"],
  // Next.js expects a bundler to find its files.
  "next/*": ["../../node_modules/next/*.d.ts"],
};

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Compiles some files against the built packages, and gives what `tsc` printed. */
export function compile(name: string, files: Record<string, string>, options: object = {}): string {
  const config = { extends: "../../../tsconfig.base.json", compilerOptions: { paths: PATHS, ...options } };
  const cwd = join(import.meta.dirname, "../.tmp", name);
  rmSync(cwd, { recursive: true, force: true });
  writeFiles(cwd, { ...files, "tsconfig.json": JSON.stringify(config) });
  const { stdout, error } = spawnSync("tsc", ["--pretty", "false"], { cwd, encoding: "utf8" });
  if (error) throw error;
  return stdout;
}
