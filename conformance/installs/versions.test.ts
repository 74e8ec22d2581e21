import { cpSync, globSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT, readPage } from "../compiler/manual.ts";
import { manifestOf, PACKAGES } from "../compiler/packages.ts";
import { createProject, SCRATCH } from "./project.ts";

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

test.each([
  [{ hono: "minor" }],
  [{ core: "minor" }],
  [{ core: "patch" }],
  [{ core: "minor", hono: "patch" }],
])("changeset version bumps %o, no other package, and no peer range", (bumps) => {
  const lines = Object.entries(bumps).map(([name, bump]) => `"@mishap/${name}": ${bump}\n`);
  const { run, cwd } = createProject(`release-${Object.entries(bumps).flat().join("-")}`, {
    ".changeset/change.md": `---\n${lines.join("")}---\n\nA change.\n`,
  });
  const manifests = PACKAGES.map((name) => `packages/${name}/package.json`);
  for (const file of ["package.json", "pnpm-workspace.yaml", ".changeset/config.json", ...manifests])
    cpSync(join(ROOT, file), join(cwd, file));
  run("changeset version");
  const after = (name) => JSON.parse(readFileSync(join(cwd, "packages", name, "package.json"), "utf8"));
  expect(PACKAGES.filter((name) => after(name).version !== manifestOf(name).version)).toEqual(
    Object.keys(bumps),
  );
  expect(PACKAGES.map((name) => after(name).peerDependencies)).toEqual(
    PACKAGES.map((name) => manifestOf(name).peerDependencies),
  );
});

test("every dependency has a range", () => {
  const manifests = globSync(
    [
      "package.json",
      "{packages,examples,conformance}/*/package.json",
      "{bench,conformance,fixtures}/package.json",
    ],
    { cwd: ROOT },
  );
  expect(manifests.length).toBeGreaterThan(PACKAGES.length);
  expect(manifests.filter((path) => /: "(latest|\*)"/.test(readPage(path)))).toEqual([]);
});
