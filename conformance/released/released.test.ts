// Each archive holds a release's source, tests and manual, so these tests need no git history.
// Its programs must compile and run on today's packages, and its adapters on today's core.
import { execFileSync, spawnSync } from "node:child_process";
import { globSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { satisfies } from "semver";
import { describe, expect, test } from "vitest";
import { compile, writeFiles } from "../compiler/compile.ts";
import { blocksIn, ROOT } from "../compiler/manual.ts";
import { manifestOf, PACKAGES } from "../compiler/packages.ts";

const RELEASES = globSync("*.tar.gz", { cwd: import.meta.dirname }).map((name) => basename(name, ".tar.gz"));

/** The tests that are run. A release's other tests would take minutes. */
const SERVER_TESTS = "packages/{express,fastify,fetch,hono,trpc,graphql,next}/src/*.test.ts";

/** Nest's are in a package of their own, where decorators are compiled. Its types' test needs the whole repository. */
const NEST_TESTS = "conformance/apps/nest/!(types).test.ts";

/** Since 0.1.0, the adapters keep the status of a framework's deliberate 5xx. Its message is still masked. */
const CORRECTED = { "0.0.0": ["one without expose is masked"] };

const toSpecifier = (index) => index.replace(/packages\/(\w+)\/src(.*)\/index\.ts/, "@mishap/$1$2");

const namesIn = (list) => [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].filter(([all]) => all !== "type");

function unpack(version, name) {
  const cwd = join(import.meta.dirname, "../.tmp/released", version, name);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync("tar", ["xzf", join(import.meta.dirname, `${version}.tar.gz`)], { cwd });
  for (const folder of globSync(["packages/*", "conformance/apps/*"], { cwd }))
    symlinkSync(join(ROOT, folder, "node_modules"), join(cwd, folder, "node_modules"));
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  const indexes = globSync("packages/*/src/**/index.ts", { cwd });
  const exportsOf = (index) =>
    [...read(index).matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) =>
      namesIn(list).map(([, own, alias]) => alias ?? own),
    );
  return { cwd, read, exports: new Map(indexes.map((index) => [index, exportsOf(index)])) };
}

/** Each `index.ts` takes the names that it had from today's package, so a name that is gone does not compile. */
function unpackOnToday(version) {
  const release = unpack(version, "programs");
  for (const [index, names] of release.exports)
    writeFiles(release.cwd, {
      [index]: `export * from "${toSpecifier(index)}";\nimport type { ${names.map((name) => `${name} as _${name}`)} } from "${toSpecifier(index)}";`,
    });
  return release;
}

function typeCheck(cwd, include, exclude = []) {
  const config = { extends: join(ROOT, "tsconfig.base.json"), include, exclude };
  writeFiles(cwd, { "tsconfig.json": JSON.stringify(config) });
  const { status, stdout } = spawnSync("tsc", ["--pretty", "false"], { cwd, encoding: "utf8" });
  return { status, stdout };
}

/** Gives the names of the release's own tests that fail. */
function runTests(cwd, include, alias = {}) {
  const test = { include, alias, testTimeout: 60_000, server: { deps: { external: ["/dist/"] } } };
  writeFiles(cwd, {
    "vitest.config.js": `export default ${JSON.stringify({ test })};`,
    "tsconfig.base.json": JSON.stringify({ extends: join(ROOT, "tsconfig.base.json") }),
  });
  spawnSync("vitest", ["run", "--reporter=json", "--outputFile=report.json"], { cwd });
  const { testResults, numPassedTests } = JSON.parse(readFileSync(join(cwd, "report.json"), "utf8"));
  expect(numPassedTests).toBeGreaterThan(100);
  return testResults.flatMap(({ name, message, assertionResults }) =>
    message
      ? [`${name}: ${message}`]
      : assertionResults.filter(({ status }) => status === "failed").map(({ fullName }) => fullName),
  );
}

/** The names that a release's core lacks, and that are imported by a package whose range accepts that core. */
function findMissingNames(version, rangeOf) {
  const { exports } = unpack(version, "names");
  const had = new Map([...exports].map(([index, names]) => [toSpecifier(index), names]));
  return PACKAGES.filter((name) => satisfies(version, rangeOf(name)))
    .flatMap((name) => globSync(`packages/${name}/dist/*.{js,d.ts}`, { cwd: ROOT }))
    .flatMap((file) =>
      [
        ...readFileSync(join(ROOT, file), "utf8").matchAll(/^import \{(.*)\} from "(@mishap\/core.*)"/gm),
      ].flatMap(([, list, from]) =>
        namesIn(list).flatMap(([, name]) => (had.get(from)?.includes(name) ? [] : `${file}: ${name}`)),
      ),
    );
}

test("every release is here", () =>
  expect(RELEASES).toEqual(expect.arrayContaining(["0.0.0", "0.1.0", "0.2.0"])));

test("a range that starts too early is found", () =>
  expect(findMissingNames("0.2.0", () => ">=0.2.0")).toContain(
    "packages/express/dist/index.js: requireFunction",
  ));

describe.each(RELEASES)("release %s", (version) => {
  test("no package accepts its core while it imports a name which that core lacks", () => {
    const rangeOf = (name) => manifestOf(name).peerDependencies?.["@mishap/core"] ?? "<0";
    expect(findMissingNames(version, rangeOf)).toEqual([]);
  });

  describe.runIf(process.env.MISHAP_TEST_ALL)("under --all", { timeout: 600_000 }, () => {
    test("its exports and its type tests compile on today's packages", () => {
      const { cwd } = unpackOnToday(version);
      expect(typeCheck(cwd, ["packages/**/index.ts", "packages/**/*.test-d.*"])).toEqual({
        status: 0,
        stdout: "",
      });
    });

    test("its manual compiles on today's packages", () => {
      const { cwd, read } = unpack(version, "manual");
      const starter = Object.entries(blocksIn(read("docs/getting-started.md"))).filter(([name]) =>
        /^[a-z]/.test(name),
      );
      // The migration guide's blocks are edits to an app, and no programs.
      const pages = globSync("docs/*.md", { cwd, exclude: ["docs/migrating.md"] });
      // These need a framework's generated types.
      const isCompiled = (page, name) => !(page === "docs/fetch.md" && name.includes("/"));
      const files = pages.flatMap((page) =>
        [...starter, ...Object.entries(blocksIn(read(page)))]
          .filter(([name]) => isCompiled(page, name))
          .map(([name, code]) => [`${page}/${name}`, code]),
      );
      expect(files.length).toBeGreaterThan(30);
      expect(
        compile(`released-manual-${version}`, Object.fromEntries(files), { experimentalDecorators: true }),
      ).toBe("");
    });

    test("its servers' tests pass on today's packages", () => {
      const failed = runTests(unpackOnToday(version).cwd, [SERVER_TESTS, NEST_TESTS]);
      expect([...new Set(failed)]).toEqual(CORRECTED[version] ?? []);
    });

    test("its adapters compile, and pass their tests, on today's core", () => {
      const { cwd } = unpack(version, "adapters");
      expect(typeCheck(cwd, ["packages"], ["packages/core", "packages/lint", "**/*.test.*"])).toEqual({
        status: 0,
        stdout: "",
      });
      const tests = [SERVER_TESTS, NEST_TESTS, "packages/logging/src/logger.test.ts"];
      expect(runTests(cwd, tests, { "@mishap/nest": join(cwd, "packages/nest/src") })).toEqual([]);
    });
  });
});
