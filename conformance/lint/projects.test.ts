// Projects as they are found in real repositories. What the linter cannot read, it must name.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createFolder, eslintIn, lint, placesIn, toPlaces } from "./hosts.ts";

const DROP = 'import { Err } from "@mishap/core";\nErr(1);\n';
const SAVE = 'import { Err } from "@mishap/core";\nexport const save = () => Err(1);\n';
const dropFrom = (specifier) => `import { save } from "${specifier}";\nsave();\n`;
const config = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });

function check(cwd, ...args) {
  const { status, stdout, stderr } = lint(cwd, "--format=json", ...args);
  return { status, places: stdout ? toPlaces(stdout) : [], said: stderr.trim().split("\n") };
}

describe("an import that does not resolve", () => {
  test.each(["wellcrafted/result", "@mishap/core"])(
    "exits 2 for %s, also from an ignored file",
    (library) => {
      const cwd = createFolder(
        { "save.ts": SAVE.replace("@mishap/core", library), "main.ts": dropFrom("./save.ts") },
        [],
      );
      const failure = `mishap-lint could not check: "${library}" does not resolve in save.ts. Is it installed?`;
      expect(check(cwd)).toMatchObject({
        status: 2,
        said: ["0 findings in 1 file. Not read: 1 file that could not be checked.", failure],
      });
      expect(check(cwd, "--ignore", "save.ts")).toMatchObject({
        status: 2,
        said: expect.arrayContaining([failure]),
      });
    },
  );

  test("is named, when only `node10` lets it go round a package's exports", () => {
    const cwd = createFolder({
      "tsconfig.json": config({ module: "commonjs", moduleResolution: "node10" }),
      "node_modules/sdk/package.json": '{ "name": "sdk", "exports": { ".": "./index.js" } }',
      "node_modules/sdk/lib/save.d.ts": 'export function save(): import("@mishap/core").Result<1, 2>;',
      "main.ts": dropFrom("sdk/lib/save"),
    });
    expect(check(cwd).said[0]).toContain('warning: "sdk/lib/save" does not resolve in main.ts');
  });

  test("is named once in a warning, unless it can give no Result", () => {
    const cwd = createFolder({
      "a.ts": dropFrom("@app/db"),
      "b.ts": 'export * from "@app/db";\nawait import("./gone.ts");',
      "c.cjs": 'const { save } = require("left-out");',
      "harmless.ts":
        'import "polyfill"; import fs from "node:fs"; import logo from "./logo.svg"; import untyped from "untyped";',
      "node_modules/untyped/index.js": "module.exports = 1;",
    });
    expect(check(cwd)).toEqual({
      status: 0,
      places: [],
      said: [
        'warning: "./gone.ts" does not resolve in b.ts, so its Results are not seen.',
        'warning: "@app/db" does not resolve in a.ts and 1 more file, so its Results are not seen.',
        'warning: "left-out" does not resolve in c.cjs, so its Results are not seen.',
        "0 findings in 4 files",
      ],
    });
  });
});

test("an `import * as` that is called or extended is named in a warning", () => {
  const cwd = createFolder({
    "tsconfig.json": config({ module: "commonjs" }),
    "node_modules/maker/index.d.ts":
      "declare function make(): object;\ndeclare namespace make { const size: 1 }\nexport = make;",
    "called.ts": 'import * as make from "maker";\nmake();',
    "extended.ts": 'import * as Base from "maker";\nclass Own extends Base {}',
    "read.ts": 'import * as make from "maker";\nmake.size.toFixed();',
  });
  expect(check(cwd).said).toEqual([
    expect.stringContaining('"maker" is called through `import * as` in called.ts and 1 more file,'),
    "0 findings in 3 files",
  ]);
});

test("every kind of tsconfig is read, by the command and by ESLint", async () => {
  const old = { target: "es5", module: "commonjs", strict: false, importsNotUsedAsValues: "remove" };
  const projects = {
    old: {
      "base.json": `// old\n${config({ ...old, moduleResolution: "node", baseUrl: ".", paths: { "@/*": ["*"] } })}`,
      "tsconfig.json": '{ "extends": "./base" }',
      "main.ts": dropFrom("@/save"),
    },
    configDir: {
      // biome-ignore lint/suspicious/noTemplateCurlyInString: the compiler fills it in
      "node_modules/shared/base.json": config({ baseUrl: "${configDir}" }),
      "tsconfig.json": '{ "extends": "shared/base.json" }',
      "main.ts": dropFrom("save"),
    },
    nullBaseUrl: {
      "base.json": config({ baseUrl: "elsewhere" }),
      "tsconfig.json": config({ baseUrl: null, paths: { "~/*": ["./*"] } }, { extends: "./base.json" }),
      "main.ts": dropFrom("~/save"),
    },
    jsonc: {
      "base.jsonc": `/* shared */ ${config({ baseUrl: "." })}`,
      "tsconfig.json": '{ "extends": ["./base.jsonc"], }',
      "main.ts": dropFrom("save"),
    },
    utf16: { "main.ts": dropFrom("save") },
  };
  const files = Object.entries(projects).flatMap(([name, own]) =>
    Object.entries({ "save.ts": SAVE, ...own }).map(([file, text]) => [`${name}/${file}`, text]),
  );
  const cwd = createFolder(Object.fromEntries(files));
  writeFileSync(join(cwd, "utf16/tsconfig.json"), `\uFEFF${config({ baseUrl: "." })}`, "utf16le");
  const names = Object.keys(projects).sort();

  expect(check(cwd)).toEqual({
    status: 1,
    places: names.map((name) => `${name}/main.ts:2:1`),
    said: ["5 findings in 10 files"],
  });
  const results = await eslintIn(cwd).lintFiles("*/main.ts");
  expect(results.map(({ messages }) => messages.map(({ line }) => line))).toEqual(names.map(() => [2]));
});

test("a tsconfig that is named brings the files that it lists", () => {
  const cwd = createFolder({
    "configs/build.json": '{ "include": ["../src"] }',
    "src/a.ts": DROP,
    "b.ts": DROP,
  });
  expect(placesIn(cwd, "configs/build.json")).toEqual(["src/a.ts:2:1"]);
});

test("in a monorepo, a broken config stops only its own project", async () => {
  const cwd = createFolder({
    "tsconfig.json": '{ "files": [], "references": [{ "path": "api" }, { "path": "gone" }] }',
    "api/tsconfig.json": "{}",
    "api/main.ts": DROP,
    "web/tsconfig.json": '{ "extends": "./.svelte-kit/tsconfig.json" }',
    "web/main.ts": DROP,
  });
  expect(check(cwd)).toEqual({
    status: 2,
    places: ["api/main.ts:2:1"],
    said: [
      "1 finding in 1 file. Not read: 1 file that could not be checked.",
      expect.stringMatching(/could not check: web.tsconfig.json: .*\.svelte-kit/),
      expect.stringMatching(/could not check: gone.tsconfig.json does not exist/),
    ],
  });
  expect(check(cwd, "--ignore", "web", "--ignore", "gone").status).toBe(1);
  expect(await eslintIn(cwd).lintFiles("*/main.ts")).toMatchObject([
    { messages: [{ line: 2 }] },
    { messages: [{ line: 1, message: expect.stringContaining("could not check") }] },
  ]);
});

test("JavaScript is checked with a jsconfig, with no config, and beside TypeScript", () => {
  const cwd = createFolder({
    "configured/jsconfig.json": config({ paths: { "@/*": ["./*"] } }),
    "configured/save.js": SAVE,
    "configured/main.js": dropFrom("@/save"),
    "bare/save.mjs": SAVE,
    "bare/main.jsx": dropFrom("./save.mjs"),
    "bare/old.cjs": 'const { Err } = require("@mishap/core");\nErr(1);',
    "mixed/tsconfig.json": config({ module: "nodenext" }, { include: ["src"] }),
    "mixed/src/save.ts": SAVE,
    "mixed/src/main.js": dropFrom("./save.js"),
    "mixed/scripts/seed.ts": DROP,
  });
  expect(check(cwd)).toEqual({
    status: 1,
    places: [
      "bare/main.jsx",
      "bare/old.cjs",
      "configured/main.js",
      "mixed/scripts/seed.ts",
      "mixed/src/main.js",
    ].map((file) => `${file}:2:1`),
    said: ["5 findings in 8 files"],
  });
});

test("what is not read is counted, unless git ignores it", () => {
  const cwd = createFolder({
    "tsconfig.json": '{ "exclude": ["old"] }',
    ".gitignore": "build/",
    "build/main.js": DROP,
    "old/main.ts": DROP,
    "half.ts": "export const a = (;",
    "A.svelte": "",
    "B.svelte": "",
    "C.vue": "",
  });
  expect(check(cwd)).toEqual({
    status: 0,
    places: [],
    said: [
      "warning: half.ts has a syntax error, so a part of it may not be read.",
      "0 findings in 1 file. Not read: 2 .svelte files, 1 .vue file, 1 excluded file (such as old/main.ts).",
    ],
  });
  expect(placesIn(cwd, "old/main.ts")).toEqual(["old/main.ts:2:1"]);
});
