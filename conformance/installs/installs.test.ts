import { cpSync, globSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blocksOf, ROOT, readPage, STARTER } from "../compiler/manual.ts";
import { createProject, PACKAGES, pack, SCRATCH } from "./project.ts";
import { askServer } from "./serve.ts";

const NOT_FOUND = '"error":{"name":"User.NotFound","message":"No user 7","id":"7"}';
const STACKS = {
  express: "/users/7",
  hono: "/users/7",
  trpc: '/user?input="7"',
  graphql: "/graphql?query={user(id:7){name}}",
};
const NPM_INSTALL = "npm install --no-audit --no-fund --prefer-offline";

const manifestOf = (name) => JSON.parse(readPage(`packages/${name}/package.json`));
const SUBPATHS = PACKAGES.flatMap((name) =>
  Object.keys(manifestOf(name).exports).map((path) => join(`@mishap/${name}`, path)),
).filter((path) => !path.endsWith(".json"));

/** Each stack's server, as its page in the manual has it. */
const SERVERS = Object.fromEntries(
  Object.keys(STACKS).map((stack) => [`${stack}.ts`, blocksOf(`docs/${stack}.md`)["server.ts"]]),
);

/** The type tests of core and the HTTP adapters, made to import the installed packages. */
function typeTests() {
  const paths = globSync(
    [
      "packages/{core,express,hono}/src/**/*.test-d.ts",
      "packages/core/src/fixtures.test-support.ts",
      "fixtures/catalog.ts",
    ],
    { cwd: ROOT },
  );
  const indexes = globSync("packages/{core,express,hono}/src/**/index.ts", { cwd: ROOT });
  return Object.fromEntries([
    ...paths.map((path) => [path, readPage(path).replace('"vitest"', '"expect-type"')]),
    ...indexes.map((path) => [
      path,
      `export * from "${path.replace(/packages\/(\w+)\/src(.*)\/index\.ts/, "@mishap/$1$2")}";`,
    ]),
  ]);
}

/** Compiler options that emit declarations, which is when an export that cannot be named is an error. */
const DECLARING = {
  strict: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: "types",
  types: ["node"],
};

/** Exports with inferred types, from a module that imports as little as it can. */
const EXPORTED = `
import { createHonoAdapter } from "@mishap/hono";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import { catalog } from "./errors.ts";
export const http = createHonoAdapter(catalog);
export const rpc = createTrpcAdapter(catalog);
export const t = initTRPC.create({ errorFormatter: rpc.errorFormatter });
export const resolution = catalog.resolve(1);
export const error = resolution.error;
`;

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

describe.runIf(process.env.MISHAP_TEST_ALL)("from outside the checkout", () => {
  let tarballs;
  beforeAll(() => {
    tarballs = pack();
  });

  test.each(PACKAGES)("%s passes publint and are-the-types-wrong, and holds what it should", (name) => {
    const { run } = createProject("checks");
    expect(run(`publint run --strict ${tarballs[name]}`)).toContain("All good");
    run(`attw --profile esm-only ${tarballs[name]}`);
    const files = run(`tar tzf ${tarballs[name]}`)
      .trim()
      .split("\n")
      .filter((file) => !file.startsWith("package/dist/"));
    const extras = name === "core" ? ["llms.txt", "skills/mishap/SKILL.md"] : [];
    expect(files.sort()).toEqual(
      ["LICENSE", "README.md", "package.json", ...extras].map((file) => `package/${file}`).sort(),
    );
  });

  test.each([
    ["express", ["express"]],
    ["hono", ["hono"]],
    ["trpc", ["@trpc/server"]],
    ["graphql", ["graphql"]],
    ["react", []],
    ["logging", []],
  ])("installing %s brings no other framework", (name, own) => {
    const { run, cwd } = createProject(`only-${name}`);
    run(`${NPM_INSTALL} --package-lock-only ${tarballs.core} ${tarballs[name]}`);
    const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
    const frameworks = new Set(
      PACKAGES.flatMap((other) => Object.keys(manifestOf(other).peerDependencies ?? {})),
    );
    expect([...frameworks].filter((framework) => `node_modules/${framework}` in packages).sort()).toEqual([
      "@mishap/core",
      ...own,
    ]);
  });

  describe.each([
    [
      "20",
      "5.4",
      "express@4 @types/express@4 hono@4 @hono/node-server@1 graphql@16 graphql-yoga@5 react@18 @types/react@18",
    ],
    [
      "24",
      "7",
      "express@5 @types/express@5 hono@5 @hono/node-server@2 graphql@17 graphql-yoga@6 react@19 @types/react@19",
    ],
  ])("on Node %s with TypeScript %s", (node, typescript, frameworks) => {
    let project;
    beforeAll(() => {
      project = createProject(`node-${node}`, { ...STARTER, ...SERVERS, ...typeTests() });
      const rest =
        "@trpc/server@11 @trpc/client@11 @tanstack/query-core@5 @opentelemetry/api@1 pino@10 winston@3 zod@4 valibot@1 arktype@2 expect-type@1 @hono/standard-validator @hono/zod-validator";
      // tRPC asks for a newer TypeScript than 5.4, as a peer.
      project.run(
        `${NPM_INSTALL} --legacy-peer-deps ${Object.values(tarballs).join(" ")} node@${node} @types/node@${node} typescript@${typescript} ${frameworks} ${rest} @standard-schema/spec`,
      );
      expect(project.run("node --version") + project.run("tsc --version")).toMatch(
        new RegExp(`^v${node}\\..*\\nVersion ${typescript}\\.`),
      );
    });

    describe.each([
      ["import", "esm", "mjs"],
      ["require", "cjs", "cjs"],
    ])("by %s", (verb, format, extension) => {
      test("every subpath loads", () => {
        const load = verb === "import" ? "await import" : "require";
        project.write({
          [`load.${extension}`]: SUBPATHS.map(
            (path) => `console.log(Object.keys(${load}("${path}")).length > 0);`,
          ).join("\n"),
        });
        expect(project.run(`node load.${extension}`)).toBe("true\n".repeat(SUBPATHS.length));
      });

      test.each(Object.entries(STACKS))("the manual's %s server answers", async (stack, path) => {
        const outfile = join(project.cwd, `${stack}.${extension}`);
        buildSync({
          entryPoints: [join(project.cwd, `${stack}.ts`)],
          outfile,
          bundle: true,
          packages: "external",
          platform: "node",
          format,
        });
        expect(await askServer(project, `node ${outfile}`, path)).toContain(NOT_FOUND);
      });
    });

    test.each([
      ["nodenext", "nodenext"],
      ["bundler", "esnext"],
    ])("the types hold under %s, and exports can be named", (moduleResolution, module) => {
      const paths = SUBPATHS.filter((path) => typescript !== "5.4" || !path.includes("trpc"));
      const compilerOptions = { ...DECLARING, module, moduleResolution, target: "es2022" };
      project.write({
        "all.ts": paths.map((path, index) => `export * as m${index} from "${path}";`).join("\n"),
        "tsconfig.json": JSON.stringify({
          compilerOptions,
          exclude: ["types", "node_modules", ...(typescript === "5.4" ? ["trpc.ts"] : [])],
        }),
      });
      expect(project.run("tsc")).toBe("");
      // Our own declarations must be sound too, which skipLibCheck would hide.
      expect(
        project
          .run("tsc --skipLibCheck false --pretty false || true")
          .split("\n")
          .filter((line) => line.startsWith("node_modules/@mishap")),
      ).toEqual([]);
    });
  });

  describe("the README's first example, on", () => {
    let project;
    beforeAll(() => {
      project = createProject("runtimes", {
        "app.ts": blocksOf("README.md")["app.ts"],
        "bun.ts": 'import app from "./app.ts"; Bun.serve({ hostname: "127.0.0.1", fetch: app.fetch });',
        "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
          const config :Workerd.Config = (
            services = [(name = "main", worker = (modules = [(name = "app", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))],
            sockets = [(name = "http", http = (), service = "main")]
          );`,
      });
      project.run(`${NPM_INSTALL} ${tarballs.core} ${tarballs.hono} hono@5 bun@1 deno@2 workerd@1`);
      buildSync({
        entryPoints: [join(project.cwd, "app.ts")],
        outfile: join(project.cwd, "worker.js"),
        bundle: true,
        format: "esm",
      });
    });

    test.each([
      ["Bun", "bun bun.ts"],
      ["Deno", "deno serve --quiet --host 127.0.0.1 --port $PORT app.ts"],
      ["workerd", "workerd serve workerd.capnp --socket-addr http=127.0.0.1:$PORT"],
    ])("%s", async (_, command) =>
      expect(await askServer(project, command, "/users/7")).toContain(NOT_FOUND),
    );
  });

  test("the README's command installs from a git URL, and under pnpm exports can be named", async () => {
    const project = createProject("from-git", {
      ...STARTER,
      ...SERVERS,
      "more.ts": EXPORTED,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { ...DECLARING, module: "nodenext" },
        files: ["hono.ts", "trpc.ts", "more.ts"],
      }),
    });
    const command = /```sh\n(REPO=[^`]+)```/.exec(readPage("README.md"))[1].replace("/path/to/mishap", ROOT);
    project.run(command);
    project.run(
      `${command.replace(/hono\n$/, "@trpc/server").replaceAll("/hono", "/trpc")} @hono/node-server zod @types/node@24`,
    );
    expect(await askServer(project, "node hono.ts", "/users/7")).toContain(NOT_FOUND);
    expect(project.run("tsc")).toBe("");
  });
});

test("changeset version bumps one adapter without the others", () => {
  const { run, cwd } = createProject("release", {
    ".changeset/fix.md": '---\n"@mishap/hono": minor\n---\n\nA change.\n',
  });
  for (const file of [
    "package.json",
    "pnpm-workspace.yaml",
    ".changeset/config.json",
    ...PACKAGES.map((name) => `packages/${name}/package.json`),
  ]) {
    cpSync(join(ROOT, file), join(cwd, file));
  }
  run("changeset version");
  const isBumped = (name) =>
    JSON.parse(readFileSync(join(cwd, "packages", name, "package.json"), "utf8")).version !==
    manifestOf(name).version;
  expect(readdirSync(join(cwd, "packages")).filter(isBumped)).toEqual(["hono"]);
});
