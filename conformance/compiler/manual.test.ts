import { existsSync, globSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { blocksIn, blocksOf, PAGES, ROOT, readPage, STARTER } from "./manual.ts";

test("every TypeScript block in the manual, the READMEs and the assistants' files compiles", () => {
  // That guide edits an app step by step, and conformance/legacy compiles each step.
  // The recipes for GraphQL's and tRPC's companions need packages of their own, and conformance/apps/rpc compiles them.
  const elsewhere = /^docs\/(migrating|libraries\/(graphql|trpc|clients))\.md$/;
  const files = PAGES.filter((page) => !elsewhere.test(page)).flatMap((page) =>
    Object.entries({ ...STARTER, ...blocksOf(page) })
      // These need a framework's generated types, and conformance/installs compiles them in real projects.
      .filter(
        ([name]) => !(/^docs\/(fetch|react-router|sveltekit|tasks)\.md$/.test(page) && name.includes("/")),
      )
      .map(([name, code]) => [`${page}/${name}`, code]),
  );
  expect(PAGES.flatMap((page) => Object.keys(blocksOf(page))).length).toBeGreaterThan(30);
  expect(compile("manual", Object.fromEntries(files), { experimentalDecorators: true })).toBe("");
});

test("every hover example is a TypeScript block that compiles", () => {
  const sources = globSync("packages/*/src/**/*.{ts,tsx}", { cwd: ROOT }).filter(
    (file) => !/\.test/.test(file),
  );
  const examples = sources.flatMap((file) =>
    [...readPage(file).matchAll(/@example\b([\s\S]*?)(?=\*\/|@example)/g)].map(([, comment], index) => ({
      place: `${file.replaceAll("/", "-")}-${index}`,
      blocks: Object.entries(blocksIn(comment.replace(/^ *\* ?/gm, ""))),
    })),
  );
  expect(examples.length).toBeGreaterThan(100);
  expect(examples.filter(({ blocks }) => blocks.length === 0).map(({ place }) => place)).toEqual([]);
  const files = examples.flatMap(({ place, blocks }) =>
    blocks.map(([name, code]) => [`${place}-${name}`, code]),
  );
  expect(
    compile("examples", { ...STARTER, ...Object.fromEntries(files) }, { experimentalDecorators: true }),
  ).toBe("");
});

test.each(PAGES)("%s has no other code, and no broken link", (page) => {
  const text = readPage(page);
  expect(
    [...text.matchAll(/^```(\w+)/gm)].filter(
      ([, language]) => !/^(tsx?|svelte|sh|http|rust|text|json)$/.test(language),
    ),
  ).toEqual([]);
  for (const [, path, anchor] of text
    .replace(/```[\s\S]*?```/g, "")
    .matchAll(/\]\((?!https:)([^)#]+)#?([^)]*)\)/g)) {
    const target = join(dirname(page), path);
    expect(existsSync(join(ROOT, target)), target).toBe(true);
    if (anchor)
      expect(
        readPage(target)
          .toLowerCase()
          .replace(/[`,.:']/g, "")
          .replaceAll("-", " "),
      ).toContain(`# ${anchor.replaceAll("-", " ")}\n`);
  }
});
