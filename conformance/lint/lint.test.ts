import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import mishap from "@mishap/lint";
import { describe, expect, onTestFinished, test } from "vitest";
import { compile, writeFiles } from "../compiler/compile.ts";
import { blocksOf, readPage, STARTER } from "../compiler/manual.ts";
import { GOOD, RAW, toModule, UNREAD } from "./programs.ts";

const BIN = join(import.meta.dirname, "../node_modules/.bin");
const folderOf = (name) => join(import.meta.dirname, "../.tmp", name);
const run = (cwd, command, ...args) =>
  spawnSync(join(BIN, command), args, { cwd, encoding: "utf8", maxBuffer: 2 ** 26 });
const lint = (cwd, ...args) => run(cwd, "mishap-lint", ...args);
const placesIn = (cwd, ...args) =>
  JSON.parse(lint(cwd, "--format", "json", ...args).stdout).map(
    ({ file, line, column }) => `${file}:${line}:${column}`,
  );

// typescript-eslint's parser needs an older TypeScript, as most projects have.
const requirePrevious = createRequire(new URL("../previous/", import.meta.url));
const { ESLint } = requirePrevious("eslint");
const parsing = {
  files: ["**/*.ts"],
  languageOptions: { parser: requirePrevious("@typescript-eslint/parser") },
};
const eslintIn = (cwd) =>
  new ESLint({ cwd, overrideConfigFile: true, overrideConfig: [parsing, mishap.configs.recommended] });

const CONFIG = { module: "nodenext", strict: true, allowImportingTsExtensions: true, noEmit: true };
const DROP = 'import { findUser } from "./users.ts";\nfindUser("é😀"); findUser("7");\n';

function createProject(name, files, config = { compilerOptions: CONFIG }) {
  const cwd = folderOf(`lint ${name}`);
  rmSync(cwd, { recursive: true, force: true });
  writeFiles(cwd, {
    ...STARTER,
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify(config),
    ...files,
  });
  return cwd;
}

describe("the rules", () => {
  const programs = [
    ...UNREAD.map((code) => [code, ["no-unread-result"]]),
    ...RAW.map((code) => [code, ["no-raw-result"]]),
    ...GOOD.map((code) => [code, []]),
  ];
  const files = Object.fromEntries(programs.map(([code], index) => [`${index}.ts`, toModule(code)]));
  const complaints = compile("lint-rules", { ...STARTER, ...files });
  const cwd = folderOf("lint-rules");
  const findings = JSON.parse(lint(cwd, "--format=json").stdout);
  const places = findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`).sort();

  test("the programs compile", () => expect(complaints).toBe(""));

  test.each(programs.map((program, index) => [...program, index]))("%s", (_, rules, index) => {
    expect(findings.filter(({ file }) => file === `${index}.ts`).map(({ rule }) => rule)).toEqual(rules);
  });

  test("ESLint finds the same", async () => {
    const results = await eslintIn(cwd).lintFiles("*.ts");
    const found = results.flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, column, ruleId }) =>
          `${filePath.slice(cwd.length + 1)}:${line}:${column} ${ruleId?.slice(7)}`,
      ),
    );
    expect(found.sort()).toEqual(places);
  });

  test("oxlint finds the same, with the manual's config", () => {
    const config = /```json\n(.*)\n```/.exec(readPage("docs/lint.md"))[1];
    writeFiles(cwd, { ".oxlintrc.json": config.replace("./node_modules", "../../node_modules") });
    const { diagnostics } = JSON.parse(
      run(cwd, "oxlint", "--no-ignore", "--format=json", ...Object.keys(files)).stdout,
    );
    const found = diagnostics.filter(({ code }) => code.startsWith("mishap"));
    expect(
      found
        .map(
          ({ filename, code, labels: [{ span }] }) =>
            `${filename}:${span.line}:${span.column} ${code.slice(7, -1)}`,
        )
        .sort(),
    ).toEqual(places);
  });
});

describe("the command", () => {
  test("prints what the manual shows, and exits 1", () => {
    const { status, stdout } = lint(
      createProject("manual", { "rename.ts": blocksOf("docs/lint.md")["rename.ts"] }),
    );
    expect([status, stdout]).toEqual([1, /```text\n([\s\S]*?)```\n/.exec(readPage("docs/lint.md"))[1]]);
  });

  test("exits 0 when clean", () =>
    expect(lint(createProject("clean", {}))).toMatchObject({ status: 0, stdout: "0 findings in 2 files\n" }));

  test("a byte-order mark, CRLF, other scripts and spaces move nothing", async () => {
    const cwd = createProject("text", {
      "a.ts": DROP,
      "b é.ts": `\uFEFF${DROP.replaceAll("\n", "\r\n")}`,
      "c.ts": `\uFEFF${DROP.replace("\n", "")}`,
    });
    expect(placesIn(cwd)).toEqual([
      "a.ts:2:1",
      "a.ts:2:18",
      "b é.ts:2:1",
      "b é.ts:2:18",
      "c.ts:1:39",
      "c.ts:1:56",
    ]);
    expect(placesIn(cwd, "b é.ts")).toHaveLength(2);
    expect((await eslintIn(cwd).lintFiles("c.ts"))[0].messages.map(({ column }) => column)).toEqual([39, 56]);
  });

  test("follows references to projects that were never built, and finds a workspace's tsconfigs", () => {
    const config = (more) =>
      JSON.stringify({ compilerOptions: { composite: true, module: "nodenext", outDir: "dist" }, ...more });
    const cwd = createProject(
      "references",
      {
        "lib/tsconfig.lib.json": config({}),
        "lib/index.ts": 'import { Err } from "@mishap/core";\nexport const fail = () => Err(1);\nfail();',
        "app/tsconfig.app.json": config({ references: [{ path: "../lib/tsconfig.lib.json" }] }),
        "app/main.ts": 'import { fail } from "../lib/dist/index.js";\nfail();',
        "tools/one/tsconfig.json": config({ files: ["main.ts"] }),
        "tools/one/main.ts": 'import "./other.js";',
        "tools/one/other.ts": 'import { Err } from "@mishap/core";\nErr(1);',
      },
      { files: [], references: [{ path: "app/tsconfig.app.json" }] },
    );
    expect(placesIn(cwd)).toEqual(["app/main.ts:2:1", "lib/index.ts:3:1", "tools/one/other.ts:2:1"]);
    expect(placesIn(join(cwd, "app"))).toEqual(["main.ts:2:1"]);
  });

  test("reads a tsconfig that was written for an old TypeScript", () => {
    const old = {
      target: "es5",
      module: "commonjs",
      moduleResolution: "node",
      baseUrl: ".",
      paths: { "@/*": ["*"] },
      strict: false,
      importsNotUsedAsValues: "remove",
    };
    const files = {
      "base.json": `// old\n${JSON.stringify({ compilerOptions: old })}`,
      "a.ts": DROP.replace("./users.ts", "users"),
      "b.ts": DROP.replace("./users.ts", "@/users"),
    };
    expect(placesIn(createProject("old", files, { extends: "./base" }))).toHaveLength(4);
  });

  test.each([
    [
      { "a.ts": 'import "@mishap/core/nothing"; import type {} from "@mishap/nothing";' },
      [],
      "does not resolve",
    ],
    [{ "tsconfig.json": '{ "include": ["nothing"] }' }, [], "no tsconfig includes a source file"],
    [{ "tsconfig.json": "{ nonsense" }, [], "tsconfig.json:"],
    [{ "tsconfig.json": '{ "extends": "./nothing.json" }' }, [], "nothing.json"],
    [{ "tsconfig.json": '{ "references": [{ "path": "nothing" }] }' }, [], "does not exist"],
    [{}, ["users.ts", "nothing"], "nothing does not exist"],
    [{}, ["--format=xml"], "--format is text or json"],
    [{}, ["--fix"], "Unknown option"],
  ])("exits 2 for %j %j", (files, args, cause) => {
    expect(lint(createProject("broken", files), ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("exits 2 with no tsconfig", () => {
    const cwd = mkdtempSync(join(tmpdir(), "mishap-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    expect(lint(cwd)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("there is no tsconfig.json"),
    });
  });
});

test("in an editor, ESLint is right about unsaved text, new files and changes to other files", async () => {
  const cwd = createProject("editor", { "a.ts": "export {};" });
  const eslint = eslintIn(cwd);
  const messagesOf = async (text, filePath = "a.ts") =>
    (await eslint.lintText(text, { filePath }))[0].messages;
  expect(await messagesOf(`\n\n${DROP}`)).toMatchObject([{ line: 4 }, { line: 4 }]);
  expect(await messagesOf("export {};")).toEqual([]);
  expect(await messagesOf(DROP, "new.ts")).toHaveLength(2);
  expect(await messagesOf('import {} from "@mishap/nothing";')).toMatchObject([
    { message: expect.stringContaining("does not resolve") },
  ]);
  writeFiles(cwd, { "users.ts": "export const findUser = (id: string) => id;" });
  expect(await messagesOf(DROP)).toEqual([]);
});
