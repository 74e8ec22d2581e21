import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { blocksOf, PAGES, ROOT, readPage, STARTER } from "./manual.ts";

test("every TypeScript block in the manual, the READMEs and the assistants' files compiles", () => {
  // That guide edits an app step by step, and conformance/legacy compiles each step.
  const files = PAGES.filter((page) => page !== "docs/migrating.md").flatMap((page) =>
    Object.entries({ ...STARTER, ...blocksOf(page) })
      // These need a framework's generated types, and conformance/installs compiles them in real projects.
      .filter(([name]) => !(page === "docs/fetch.md" && name.includes("/")))
      .map(([name, code]) => [`${page}/${name}`, code]),
  );
  expect(PAGES.flatMap((page) => Object.keys(blocksOf(page))).length).toBeGreaterThan(30);
  expect(compile("manual", Object.fromEntries(files))).toBe("");
});

test.each(PAGES)("%s has no other code, and no broken link", (page) => {
  const text = readPage(page);
  expect(
    [...text.matchAll(/^```(\w+)/gm)].filter(
      ([, language]) => !/^(tsx?|sh|http|rust|text|json)$/.test(language),
    ),
  ).toEqual([]);
  for (const [, path, anchor] of text.replace(/```[\s\S]*?```/g, "").matchAll(/\]\(([^)#]+)#?([^)]*)\)/g)) {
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
