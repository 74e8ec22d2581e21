// What each package.json must say, so that a new package or subpath cannot forget it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import { ROOT } from "../compiler/manual.ts";
import { manifestOf, PACKAGES, subpathsOf } from "../compiler/packages.ts";

test.each(PACKAGES)("%s can be found by tools that do not read `exports`", (name) => {
  const { files, typesVersions } = manifestOf(name);
  const subpaths = subpathsOf(name);
  expect({
    types: typesVersions?.["*"] ?? {},
    stubs: subpaths.filter((path) => existsSync(join(ROOT, "packages", name, path, "package.json"))),
    packsStubs: files.includes("*/package.json"),
  }).toEqual({
    types: Object.fromEntries(subpaths.map((path) => [path, [`./dist/${path}.d.cts`]])),
    stubs: subpaths,
    packsStubs: subpaths.length > 0,
  });
});

test.each(PACKAGES.filter((name) => !["core", "lint"].includes(name)))(
  "%s installs beside this core",
  (name) =>
    expect(satisfies(manifestOf("core").version, manifestOf(name).peerDependencies["@mishap/core"])).toBe(
      true,
    ),
);
