import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";
import { FOLDER, FOR_OUR_CODE_ONLY, OLDEST } from "./conformance/oldest/versions.ts";

const PREVIOUS = fileURLToPath(new URL("conformance/previous/package.json", import.meta.url));
const FRAMEWORKS =
  /^(@apollo\/server|express|hono|graphql|graphql-yoga|react|react-dom|react-router|@testing-library\/react|@tanstack\/react-query)($|\/)/;
/** Nest, and what must share its copy of Nest. */
const NEST = /^(@nestjs\/|@sentry\/nestjs|nestjs-(pino|zod)|class-(validator|transformer))/;

/** Without `--all`, only these run, so that a fresh clone is tested in three minutes on two cores. */
const QUICK = [
  "packages/**/*.test.{ts,tsx}",
  "conformance/{servers,structure}/*.test.ts",
  "conformance/compiler/manual.test.ts",
];
const isAll = Boolean(process.env.MISHAP_TEST_ALL);

/** Makes our code and our tests import the previous major version of each framework. */
const previousMajors: Plugin = {
  name: "previous-majors",
  enforce: "pre",
  resolveId(id) {
    return FRAMEWORKS.test(id) || NEST.test(id) ? this.resolve(id, PREVIOUS) : null;
  },
};

/** Makes them import the first version of each peer range. */
const oldestVersions: Plugin = {
  name: "oldest-versions",
  enforce: "pre",
  resolveId(id, importer) {
    const [name = ""] = /^(@[^/]+\/)?[^/]+/.exec(id) ?? [];
    if (FOR_OUR_CODE_ONLY.includes(name) && !/\/packages\/(?!.*\.test\.)/.test(importer ?? "")) return null;
    return name in OLDEST ? this.resolve(id, `${FOLDER}/package.json`) : null;
  },
};

const shared = {
  silent: "passed-only" as const,
  testTimeout: 60_000,
  hookTimeout: 120_000,
  exclude: ["**/node_modules/**", "**/.tmp/**"],
};

export default defineConfig({
  test: {
    // The default leaves one core idle.
    maxWorkers: availableParallelism(),
    projects: [
      {
        test: {
          ...shared,
          name: "current",
          include: isAll ? ["{packages,conformance,examples,bench}/**/*.test.{ts,tsx}"] : QUICK,
          exclude: [...shared.exclude, "conformance/{installs,oldest}/**"],
          // Node loads the built packages, as it does for a user.
          server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
        },
      },
      {
        plugins: [previousMajors],
        test: {
          ...shared,
          name: "previous",
          include: [
            "packages/{express,hono,graphql,react}/**/*.test.{ts,tsx}",
            "conformance/servers/*.test.ts",
            "conformance/apps/nest/*.test.ts",
            "conformance/ecosystem/{express,hono,graphql}*.test.ts",
          ],
          env: { PREVIOUS_MAJORS: "1" },
          // These import a framework themselves, and must get the previous one too.
          server: { deps: { inline: ["@hono/otel", /@envelop\/(sentry|opentelemetry)/] } },
        },
      },
      {
        plugins: [oldestVersions],
        test: {
          ...shared,
          name: "oldest",
          include: [
            "packages/!(core|lint)/src/**/*.test.{ts,tsx}",
            "conformance/servers/!(versions).test.ts",
            "conformance/oldest/*.test.ts",
            // Hono's table imports middleware that its first version lacks.
            "conformance/ecosystem/{express,loggers}*.test.ts",
          ],
          globalSetup: "conformance/oldest/install.ts",
          env: { PREVIOUS_MAJORS: "1" },
        },
      },
      {
        test: {
          ...shared,
          name: "installs",
          sequence: { groupOrder: 1 },
          include: ["conformance/installs/*.test.ts"],
          testTimeout: 600_000,
          hookTimeout: 900_000,
        },
      },
    ].filter(({ test }) => isAll || test.name === "current"),
  },
});
