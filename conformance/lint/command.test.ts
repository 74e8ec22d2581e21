import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../compiler/compile.ts";
import { blocksOf, readPage } from "../compiler/manual.ts";
import { APP, createFolder, eslintIn, lint, placesIn, requirePrevious } from "./hosts.ts";

const CONFIG = { module: "nodenext", strict: true, allowImportingTsExtensions: true, noEmit: true };
const IMPORT = 'import { findUser } from "./users.ts";\n';
const DROP = `${IMPORT}findUser("é😀"); findUser("7");\n`;

const createProject = (files, config = { compilerOptions: CONFIG }) =>
  createFolder({ ...APP, "tsconfig.json": JSON.stringify(config), ...files });

describe("the command", () => {
  test("prints what the manual shows, and exits 1", () => {
    const { status, stdout } = lint(createProject({ "rename.ts": blocksOf("docs/lint.md")["rename.ts"] }));
    expect({ status, stdout }).toEqual({
      status: 1,
      stdout: /```text\n([\s\S]*?)```\n/.exec(readPage("docs/lint.md"))[1],
    });
  });

  test("exits 0 when clean", () =>
    expect(lint(createProject({}))).toMatchObject({ status: 0, stdout: "0 findings in 2 files\n" }));

  test("a byte-order mark, CRLF, other scripts and spaces move nothing", async () => {
    const cwd = createProject({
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

  test.each([
    { files: { "tsconfig.json": "{ nonsense" }, cause: "tsconfig.json:" },
    { files: { "tsconfig.json": '{ "extends": "./nothing.json" }' }, cause: "nothing.json" },
    { args: ["users.ts", "nothing"], cause: "nothing does not exist" },
    { args: ["--ignore", "*.ts"], cause: "there is no source file to check" },
    { args: ["--ignore", "!a.ts"], cause: "--ignore takes a glob" },
    { args: ["--format=xml"], cause: "--format is text or json" },
    { args: ["--fix"], cause: "Unknown option" },
  ])("exits 2, and prints no count: $cause", ({ files = {}, args = [], cause }) => {
    expect(lint(createProject(files), ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("--ignore leaves out files and folders, also those that are named", () => {
    const drop = 'import { Err } from "@mishap/core";\nErr(1);';
    const names = ["src/a.ts", "src/a.test.ts", "src/bench/b.ts", "tools/c.ts", "src/tools/d.ts"];
    const cwd = createProject(Object.fromEntries(names.map((name) => [name, drop])));
    const ignore = ["--ignore", "*.test.ts", "--ignore", "bench", "--ignore=./tools/"];
    const left = ["src/a.ts:2:1", "src/tools/d.ts:2:1"];
    expect(placesIn(cwd, ...ignore)).toEqual(left);
    expect(placesIn(cwd, ...ignore, ...names)).toEqual(left);
  });
});

test("the command obeys the comments that ESLint obeys, and no others", async () => {
  const [call, rule] = ['findUser("7");', "mishap/no-unread-result"];
  const cases = [
    { code: `/* eslint-disable */\n${call}`, lines: [] },
    { code: `/* eslint-disable eqeqeq, ${rule} -- old code */\n${call}`, lines: [] },
    { code: `${call}\n/* eslint-disable */\n${call}\n/* eslint-enable */\n${call}`, lines: [1, 5] },
    { code: `/* eslint-disable */\n${call}\n/* eslint-enable ${rule} */\n${call}`, lines: [4] },
    { code: `/* eslint-disable mishap/no-raw-result */\n${call}`, lines: [2] },
    { code: `// eslint-disable\n${call}`, lines: [2] },
    { code: `${call} // eslint-disable-line\n${call}`, lines: [2] },
    { code: `${call} /* eslint-disable-line ${rule} */`, lines: [] },
    { code: `${call} // eslint-disable-line eqeqeq`, lines: [1] },
    { code: `// eslint-disable-next-line\n${call}\n${call}`, lines: [3] },
    { code: `// eslint-disable-next-line -- on purpose\n${call}`, lines: [] },
    { code: `/* eslint-disable-next-line\n  eqeqeq,\n  ${rule} */\n${call}`, lines: [] },
    { code: `// eslint-disable-next-line eqeqeq -- not ${rule}\n${call}`, lines: [2] },
    { code: `${call}\n/* eslint ${rule}: "off" */`, lines: [] },
    { code: `console.log("/* eslint-disable */");\n${call}`, lines: [2] },
    { code: `console.log("https://a"); ${call} // eslint-disable-line`, lines: [] },
  ];
  const cwd = createProject(
    Object.fromEntries(cases.map(({ code }, at) => [`case${at}.ts`, `${code}\n${IMPORT}`])),
  );
  const expected = cases.flatMap(({ lines }, at) => lines.map((line) => `case${at}.ts:${line}:1`)).sort();
  const byEslint = (await eslintIn(cwd).lintFiles("case*.ts")).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId === rule)
      .map(({ line, column }) => `${filePath.slice(cwd.length + 1)}:${line}:${column}`),
  );
  expect({ command: placesIn(cwd).sort(), eslint: byEslint.sort() }).toEqual({
    command: expected,
    eslint: expected,
  });
});

test("the manual's entry alone makes ESLint check TypeScript and JavaScript", async () => {
  const cwd = createFolder(
    {
      ...APP,
      "eslint.config.js": blocksOf("docs/lint.md")["1.ts"],
      "a.ts": `${IMPORT}findUser("7" as string);`,
      "b.tsx": `${IMPORT}findUser("7"); export const p = <p />;`,
      "c.jsx": `${IMPORT}findUser("7"); export const p = <p />;`,
      "d.mjs": `${IMPORT}findUser("7");`,
    },
    ["@mishap/core", "@mishap/lint", "@typescript-eslint/parser"],
  );
  const { ESLint } = requirePrevious("eslint");
  const results = await new ESLint({ cwd }).lintFiles(".");
  expect(
    results.flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId }) => `${filePath.slice(cwd.length + 1)} ${ruleId}`),
    ),
  ).toEqual(["a.ts", "b.tsx", "c.jsx", "d.mjs"].map((file) => `${file} mishap/no-unread-result`));
});

test("in an editor, ESLint is right about unsaved text, new files and changes to other files", async () => {
  const cwd = createProject({ "a.ts": "export {};" });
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
