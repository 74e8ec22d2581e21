// The linter's rows for hosts whose packages are too large for the workspace, against their real types.
import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { HOST_PACKAGES, HOSTS } from "../lint/host-programs.ts";
import { APP, lint } from "../lint/hosts.ts";
import { IMPORTS, testStatements, toModules } from "../lint/library-modules.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";

const compilerOptions = {
  module: "preserve",
  strict: true,
  noEmit: true,
  allowJs: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  paths: IMPORTS,
};

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

describe.runIf(process.env.MISHAP_TEST_ALL)("with the hosts' own types", () => {
  const modules = toModules(HOSTS);
  let project;
  let findings;

  beforeAll(() => {
    const { core, fetch, task } = pack();
    project = createProject("lint", {
      ...APP,
      ...Object.assign({}, ...modules.map(({ files }) => files)),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    project.run(
      `${NPM_INSTALL} --ignore-scripts --legacy-peer-deps ${core} ${fetch} ${task} ${HOST_PACKAGES}`,
    );
    findings = JSON.parse(lint(project.cwd, "--format=json").stdout);
  });

  test("the programs compile", () => expect(project.run("tsc --pretty false")).toBe(""));

  testStatements(modules, () => findings);
});
