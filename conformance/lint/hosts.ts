// The programs that run the rules, and folders for them to run in.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import mishap from "@mishap/lint";
import { onTestFinished } from "vitest";
import { writeFiles } from "../compiler/compile.ts";
import { STARTER } from "../compiler/manual.ts";

/** The files of Getting started that need no package but core. */
export const APP = { "errors.ts": STARTER["errors.ts"], "users.ts": STARTER["users.ts"] };

const MODULES = ["../node_modules", "../previous/node_modules"].map((path) =>
  join(import.meta.dirname, path),
);

export const run = (cwd: string, command: string, ...args: string[]) =>
  spawnSync(join(import.meta.dirname, "../node_modules/.bin", command), args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });

export const lint = (cwd: string, ...args: string[]) => run(cwd, "mishap-lint", ...args);

export const toPlaces = (json: string): string[] =>
  JSON.parse(json).map(({ file, line, column }: Record<string, string>) => `${file}:${line}:${column}`);

export const placesIn = (cwd: string, ...args: string[]): string[] =>
  toPlaces(lint(cwd, "--format", "json", ...args).stdout);

// typescript-eslint's parser needs an older TypeScript, as most projects have.
export const requirePrevious = createRequire(new URL("../previous/", import.meta.url));

export function eslintIn(cwd: string) {
  const { ESLint } = requirePrevious("eslint");
  const parsing = {
    files: ["**/*.{ts,tsx}"],
    languageOptions: { parser: requirePrevious("@typescript-eslint/parser") },
  };
  return new ESLint({ cwd, overrideConfigFile: true, overrideConfig: [parsing, mishap.configs.recommended] });
}

/** A folder for one test. It is outside the checkout, so it finds no config or package but those given. */
export function createFolder(files: Record<string, string>, installed = ["@mishap/core"]): string {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "mishap lint ")));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  writeFiles(cwd, { "package.json": '{ "type": "module" }', ...files });
  for (const name of installed) {
    const link = join(cwd, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(MODULES.map((folder) => join(folder, name)).find(existsSync) ?? name), link);
  }
  return cwd;
}
