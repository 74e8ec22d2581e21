import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

export const PAGES = globSync(
  [
    "README.md",
    "CONTRIBUTING.md",
    "docs/*.md",
    "docs/libraries/*.md",
    "packages/*/README.md",
    "packages/core/llms.txt",
    "packages/core/skills/*/SKILL.md",
  ],
  { cwd: ROOT },
);

export const readPage = (page: string): string => readFileSync(join(ROOT, page), "utf8");

/** A page's TypeScript blocks as files. A block is named by a first line such as `// errors.ts`, or by its number. */
export const blocksOf = (page: string): Record<string, string> => blocksIn(readPage(page));

export function blocksIn(text: string): Record<string, string> {
  const blocks = [...text.matchAll(/^```(tsx?)\n([\s\S]*?)^```$/gm)];
  return Object.fromEntries(
    blocks.map(([, extension, code = ""], index) => [
      /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `${index}.${extension}`,
      code,
    ]),
  );
}

/** The files of Getting started, which the other pages import. */
export const STARTER = Object.fromEntries(
  Object.entries(blocksOf("docs/getting-started.md")).filter(([name]) => /^(errors|users)\.ts$/.test(name)),
);
