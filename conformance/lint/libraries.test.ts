import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { toMessage } from "../../packages/lint/src/rules/caller-kinds.ts";
import { LIBRARIES as CALLERS } from "../../packages/lint/src/rules/libraries.ts";
import { ROUTES } from "../../packages/lint/src/rules/routes.ts";
import { writeFiles } from "../compiler/compile.ts";
import { STARTER } from "../compiler/manual.ts";
import { lint } from "./hosts.ts";
import { LIBRARIES, OTHER_RESULTS, PRELUDE } from "./library-programs.ts";

// From here, the libraries of conformance/apps/lint resolve, and those of conformance too.
const cwd = join(import.meta.dirname, "../apps/lint/.tmp/libraries");

const CONFIG = {
  extends: "../../../../../tsconfig.base.json",
  compilerOptions: {
    allowJs: true,
    experimentalDecorators: true,
    types: ["node", "deno"],
    paths: {
      "#errors": ["./errors.ts"],
      "#users": ["./users.ts"],
      "#client": ["./client.ts"],
      "#prisma": ["./prisma/client.ts"],
    },
  },
};

const modules = LIBRARIES.map((library, index) => {
  const { file = "main.ts", dependency, setup, found, clean = [] } = library;
  const statements = [
    ...Object.entries(found).flatMap(([message, codes]) =>
      codes.map((code) => ({ code, messages: [message] })),
    ),
    ...clean.map((code) => ({ code, messages: [] })),
  ];
  const path = `${index}/${file}`;
  const manifest = { name: "app", type: "module", dependencies: dependency && { [dependency]: "*" } };
  return {
    library,
    path,
    statements: statements.map((statement, line) => ({ ...statement, path, line: line + 3 })),
    files: {
      [path]: [PRELUDE, setup, ...statements.map(({ code }) => code)].join("\n"),
      [`${index}/package.json`]: JSON.stringify(manifest),
    },
  };
});

describe.runIf(process.env.MISHAP_TEST_ALL)("with the libraries' own types", () => {
  let findings;

  beforeAll(() => {
    rmSync(cwd, { recursive: true, force: true });
    writeFiles(cwd, {
      ...STARTER,
      ...Object.assign({}, ...modules.map(({ files }) => files)),
      "client.ts": '"use client";\nexport const Client = (_: { value: unknown }) => null;',
      "schema.prisma":
        'generator client {\n provider = "prisma-client"\n output = "./prisma"\n}\ndatasource db {\n provider = "postgresql"\n}',
      "tsconfig.json": JSON.stringify(CONFIG),
    });
    // Generating needs no schema engine. Naming one keeps Prisma from downloading it.
    const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
    execFileSync(join(import.meta.dirname, "../node_modules/.bin/prisma"), ["generate"], { cwd, env });
    findings = JSON.parse(lint(cwd, "--format=json").stdout);
  }, 300_000);

  test("the programs compile", { timeout: 300_000 }, () => {
    expect(spawnSync("tsc", ["--pretty", "false"], { cwd, encoding: "utf8" })).toMatchObject({
      stdout: "",
      status: 0,
    });
  });

  test.each(modules.flatMap(({ statements }) => statements))("$path $code", ({ path, line, messages }) => {
    const found = findings.filter((finding) => finding.file === path && finding.line === line);
    expect(found.map(({ message }) => message.slice(0, messages[0]?.length))).toEqual(messages);
  });

  test("every row of the tables is found", () => {
    const rows = [...CALLERS, ...ROUTES].filter(
      // rules.test.ts has the language's own.
      ({ kind, packages }) => kind !== "loader" && !packages.includes("typescript"),
    );
    const problems = rows.map(({ name, kind }) => toMessage(name, kind).problem);
    expect(
      problems.filter((problem) => !findings.some(({ message }) => message.startsWith(problem))),
    ).toEqual([]);
  });

  test.each([
    { message: "Drizzle commits", fix: "`rollbackOnErr`" },
    { message: "BullMQ completes", fix: "`unwrap`" },
    { message: "TanStack Query calls", fix: "`createQueryFactories`" },
    { message: "Express sends", fix: "`errors.handle`" },
    { message: "Fastify lets", fix: "`errors.guard`" },
    { message: "Nest lets", fix: "`errors.guard`" },
    { message: "SvelteKit gives", fix: "`errors.action`" },
    { message: "React drops", fix: "`useActionState`" },
  ])("the advice for $message names $fix", ({ message, fix }) => {
    expect(findings.find((finding) => finding.message.startsWith(message)).advice).toContain(fix);
  });

  test("the advice for another library's Result names nothing of Mishap's", () => {
    const paths = modules.filter(({ library }) => OTHER_RESULTS.includes(library)).map(({ path }) => path);
    const advice = findings.filter(({ file }) => paths.includes(file)).map(({ advice }) => advice);
    expect(advice).not.toEqual([]);
    expect(advice.filter((text) => /errors\.|unwrap|rollbackOnErr|@mishap/.test(text))).toEqual([]);
  });
});
