import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { toMessage } from "../../packages/lint/src/rules/caller-kinds.ts";
import { LIBRARIES as CALLERS } from "../../packages/lint/src/rules/libraries.ts";
import { ROUTES } from "../../packages/lint/src/rules/routes.ts";
import { writeFiles } from "../compiler/compile.ts";
import { HOSTS } from "./host-programs.ts";
import { APP, lint } from "./hosts.ts";
import { IMPORTS, testStatements, toModules } from "./library-modules.ts";
import { LIBRARIES, OTHER_RESULTS } from "./library-programs.ts";

// From here, the libraries of conformance/apps/lint resolve, and those of conformance too.
const cwd = join(import.meta.dirname, "../apps/lint/.tmp/libraries");

const CONFIG = {
  extends: "../../../../../tsconfig.base.json",
  compilerOptions: {
    allowJs: true,
    experimentalDecorators: true,
    types: ["node", "deno"],
    paths: {
      ...IMPORTS,
      "#client": ["./client.ts"],
      "#prisma": ["./prisma/client.ts"],
    },
  },
};

const modules = toModules(LIBRARIES);

describe.runIf(process.env.MISHAP_TEST_ALL)("with the libraries' own types", () => {
  let findings;

  beforeAll(() => {
    rmSync(cwd, { recursive: true, force: true });
    writeFiles(cwd, {
      ...APP,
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

  testStatements(modules, () => findings);

  test("every row of the tables is found", () => {
    const rows = [...CALLERS, ...ROUTES].filter(
      // rules.test.ts has the language's own.
      ({ packages }) => !packages.includes("typescript"),
    );
    const problems = rows.map(({ name, kind }) => toMessage(name, kind).problem);
    // conformance/installs/lint.test.ts runs these, with packages that are too large for the workspace.
    const elsewhere = HOSTS.flatMap(({ found }) => Object.keys(found));
    const missing = problems
      .filter((problem) => !findings.some(({ message }) => message.startsWith(problem)))
      .filter((problem) => !elsewhere.some((start) => problem.startsWith(start)));
    expect(missing).toEqual([]);
  });

  test.each([
    { message: "Drizzle commits", fix: "`rollbackOnErr`" },
    { message: "BullMQ completes", fix: "`tasks.run`" },
    { message: "Nest's event emitter drops", fix: "`tasks.run`" },
    { message: "Nest's scheduler counts", fix: "`tasks.run`" },
    { message: "`@Transactional` commits", fix: "`@RollbackOnErr(Transactional())`" },
    { message: "Drizzle, in `inTransaction`", fix: "inside that helper" },
    {
      message: "SvelteKit gives the browser this function's raw Result or error",
      file: "remote",
      fix: "`tasks.result`",
    },
    { message: "TanStack Query calls", fix: "`createQueryFactories`" },
    { message: "Express sends", fix: "`errors.handle`" },
    { message: "Fastify lets", fix: "`errors.guard`" },
    { message: "Nest lets", fix: "`errors.guard`" },
    { message: "SvelteKit gives", file: "+page.server", fix: "`errors.action`" },
    { message: "React drops", fix: "`useActionState`" },
  ])("the advice for $message names $fix", ({ message, file = "", fix }) => {
    expect(
      findings.find((finding) => finding.message.startsWith(message) && finding.file.includes(file)).advice,
    ).toContain(fix);
  });

  test("the advice for another library's Result names nothing of Mishap's", () => {
    const paths = modules.filter(({ library }) => OTHER_RESULTS.includes(library)).map(({ path }) => path);
    const advice = findings.filter(({ file }) => paths.includes(file)).map(({ advice }) => advice);
    expect(advice).not.toEqual([]);
    expect(advice.filter((text) => /errors\.|unwrap|rollbackOnErr|@mishap/.test(text))).toEqual([]);
  });
});
