import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, writeFiles } from "../compiler/compile.ts";
import { blocksOf, readPage } from "../compiler/manual.ts";
import { APP, eslintIn, lint, run } from "./hosts.ts";
import { AS_SUCCESS, GOOD, RAW, toModule, UNREAD } from "./programs.ts";

const MANUAL = blocksOf("docs/lint-rules.md");
const folderOf = (name) => join(import.meta.dirname, "../.tmp", name);

describe("the rules", () => {
  const programs = [
    ...UNREAD.map((code) => [code, ["no-unread-result"]]),
    ...RAW.map((code) => [code, ["no-raw-result"]]),
    ...AS_SUCCESS.map((code) => [code, ["no-result-as-success"]]),
    ...GOOD.map((code) => [code, []]),
  ];
  const files = {
    ...MANUAL,
    ...Object.fromEntries(programs.map(([code], index) => [`${index}.ts`, toModule(code)])),
  };
  const complaints = compile("lint-rules", { ...APP, ...files });
  const cwd = folderOf("lint-rules");
  const findings = JSON.parse(lint(cwd, "--format=json").stdout);
  const places = findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`).sort();

  test("the programs compile", () => expect(complaints).toBe(""));

  test.each(programs.map((program, index) => [...program, index]))("%s", (_, rules, index) => {
    expect(findings.filter(({ file }) => file === `${index}.ts`).map(({ rule }) => rule)).toEqual(rules);
  });

  test("the manual shows what is printed for its example, and its fix is clean", () => {
    const printed = findings
      .filter(({ file }) => file in MANUAL)
      .map(
        ({ file, line, column, message, rule, source, advice }) =>
          `${file}:${line}:${column} ${message} (${rule})\n    ${source.trim()}\n  ${advice}\n`,
      );
    expect(printed).toEqual([/```text\n([\s\S]*?)```/.exec(readPage("docs/lint-rules.md"))[1]]);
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
