import { globSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeLargeRouter } from "../../fixtures/large-router.ts";
import { blocksOf, ROOT, readPage, STARTER } from "../compiler/manual.ts";
import { PACKAGES, peersOf, requiredPeersOf, SUBPATHS, subpathsOf } from "../compiler/packages.ts";
import { FLOORS, OLDEST } from "../oldest/versions.ts";
import { EXPORTED } from "./exported.ts";
import { askServer } from "./listening.ts";
import { OLD_TRPC } from "./old-trpc.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";
import { STACKS, serversOf } from "./stacks.ts";

const NOT_FOUND = '"error":{"name":"User.NotFound","message":"No user 7","id":"7"}';
const TSC = "node node_modules/typescript/bin/tsc";
const SERVERS = serversOf(Object.keys(STACKS));

/** What the servers and the type tests import, beside the peers. */
const LIBRARIES = `@fastify/type-provider-typebox@6 @opentelemetry/sdk-logs@3
  @standard-schema/spec arktype@2 expect-type@1 fastify-type-provider-zod@7 pino-http@11 reflect-metadata superjson@2
  typebox@1 valibot@1 zod@4`.split(/\s+/);

const PEERS: Record<string, string> = Object.assign({}, ...PACKAGES.map(peersOf));

const toSpecifiers = (versions) =>
  Object.entries(versions)
    .map(([name, range]) => `"${name}@${range}"`)
    .join(" ");

/** The type tests of every package, made to import the installed packages. */
function typeTests() {
  const paths = globSync(
    [
      "packages/*/src/**/*.test-d.{ts,tsx}",
      "packages/core/src/fixtures.test-support.ts",
      "fixtures/catalog.ts",
    ],
    { cwd: ROOT },
  );
  const indexes = globSync("packages/*/src/**/index.ts", { cwd: ROOT });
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
  jsx: "react-jsx",
  experimentalDecorators: true,
};

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

test("each package with an adapter has a server here, but for Next.js and tasks, which have tests of their own", () =>
  expect([...Object.keys(STACKS), "next", "task"].sort()).toEqual(
    PACKAGES.filter((name) => /create\w+Adapter/.test(readPage(`packages/${name}/src/index.ts`))),
  ));

describe.runIf(process.env.MISHAP_TEST_ALL)("from outside the checkout", () => {
  let tarballs;
  beforeAll(() => {
    tarballs = pack();
  });

  test.each(PACKAGES)("%s passes publint and are-the-types-wrong, and holds what it should", (name) => {
    const { run } = createProject("checks");
    expect(run(`publint run --strict ${tarballs[name]}`)).toContain("All good");
    run(`attw --profile strict ${tarballs[name]}`);
    const files = run(`tar tzf ${tarballs[name]}`)
      .trim()
      .split("\n")
      .filter((file) => !file.startsWith("package/dist/"));
    const stubs = subpathsOf(name).map((path) => `${path}/package.json`);
    const extras =
      { core: ["llms.txt", "skills/mishap/SKILL.md"], lint: ["bin/mishap-lint.js", "oxlint.json"] }[name] ??
      [];
    expect(files.sort()).toEqual(
      ["LICENSE", "README.md", "package.json", ...stubs, ...extras].map((file) => `package/${file}`).sort(),
    );
  });

  function resolveInstall(name, specifiers) {
    const { run, cwd } = createProject(name);
    run(`${NPM_INSTALL} --package-lock-only --strict-peer-deps ${tarballs.core} ${specifiers}`);
    return JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8")).packages;
  }

  describe.each(PACKAGES.filter((name) => name !== "core"))("npm installs %s", (name) => {
    test("with no framework but its own", () => {
      const packages = resolveInstall(`only-${name}`, tarballs[name]);
      const askedByOthers = Object.entries(packages)
        .filter(([path]) => !path.includes("@mishap/"))
        .flatMap(([, one]) => Object.keys({ ...one.dependencies, ...one.peerDependencies }));
      const own = requiredPeersOf(name);
      const brought = Object.keys(PEERS).filter(
        (peer) => `node_modules/${peer}` in packages && (own.includes(peer) || !askedByOthers.includes(peer)),
      );
      expect(brought.sort()).toEqual(own.sort());
    });

    test.runIf(Object.keys(peersOf(name)).length > 0)("beside the oldest version of each peer", () => {
      const floors = Object.fromEntries(Object.keys(peersOf(name)).map((peer) => [peer, FLOORS[peer]]));
      const packages = resolveInstall(`oldest-${name}`, `${tarballs[name]} ${toSpecifiers(floors)}`);
      for (const peer in floors) expect(packages[`node_modules/${peer}`].version).toBe(floors[peer]);
    });
  });

  describe.each([
    {
      node: "20",
      typescript: "5.4",
      frameworks: {
        ...OLDEST,
        "@hono/node-server": "1",
        "@hono/standard-validator": "0.1",
        "@hono/zod-validator": "0.7.0",
        "@types/react": "18",
        zod: "4",
      },
    },
    {
      node: "24",
      typescript: "7",
      frameworks: {
        ...PEERS,
        "@hono/node-server": "2",
        "@hono/standard-validator": "0.4",
        "@hono/zod-validator": "0.9",
        "@nestjs/platform-express": "12",
        "@tanstack/react-query": "5",
        "@trpc/tanstack-react-query": "11",
        "@types/react": "19",
      },
    },
  ])("on Node $node with TypeScript $typescript", ({ node, typescript, frameworks }) => {
    let project;
    beforeAll(() => {
      project = createProject(`node-${node}`, { ...STARTER, ...SERVERS, ...typeTests() });
      // tRPC asks for a newer TypeScript than 5.4, as a peer.
      project.run(
        `${NPM_INSTALL} --legacy-peer-deps ${Object.values(tarballs).join(" ")} node@${node} @types/node@${node} typescript@${typescript} typescript-trpc@npm:typescript@5.7 ${toSpecifiers(frameworks)} ${LIBRARIES.join(" ")}`,
      );
      expect(project.run("node --version") + project.run(`${TSC} --version`)).toMatch(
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

      test.each(Object.entries(STACKS))("the manual's %s server answers", async (stack, { path }) => {
        const outfile = join(project.cwd, `${stack}.${extension}`);
        buildSync({
          entryPoints: [join(project.cwd, `${stack}/start.ts`)],
          tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
          outfile,
          bundle: true,
          packages: "external",
          platform: "node",
          format,
        });
        expect(await askServer(project, `node ${outfile}`, path)).toContain(NOT_FOUND);
      });
    });

    test("mishap-lint runs beside the project's own TypeScript", () => {
      project.write({
        "linted/tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
        "linted/a.ts": 'import { Err } from "@mishap/core";\nErr(1);',
      });
      expect(project.run("mishap-lint linted; echo $?")).toMatch(/^linted\/a.ts:2:1 .*\n1\n$/s);
    });

    // tRPC's oldest TypeScript is 5.7. TypeScript 7 has no node10.
    const olderTsc = "node node_modules/typescript-trpc/bin/tsc";

    test("tRPC's types hold on an older TypeScript, and a large router emits its declaration", () => {
      const compilerOptions = { ...DECLARING, module: "nodenext", target: "es2022", rootDir: ".." };
      project.write({
        "large/router.ts": writeLargeRouter("mishap")["router.ts"],
        "large/old.ts": OLD_TRPC,
        "large/tsconfig.json": JSON.stringify({
          compilerOptions,
          include: ["router.ts", node === "20" ? "old.ts" : "../packages/trpc"],
        }),
      });
      expect(project.run(`${olderTsc} -p large`)).toBe("");
      expect(project.run(`${olderTsc} -p large --skipLibCheck false --pretty false || true`)).not.toMatch(
        /^node_modules\/@mishap/m,
      );
    });

    test.each([
      ["node10", "commonjs"],
      ["node16", "node16"],
    ])("every subpath has types in CommonJS, under %s", (moduleResolution, module) => {
      project.write({
        "cjs/all.cts": SUBPATHS.map((path, index) => `export import m${index} = require("${path}");`).join(
          "\n",
        ),
        "cjs/tsconfig.json": JSON.stringify({
          compilerOptions: { ...DECLARING, module, moduleResolution, target: "es2022" },
        }),
      });
      expect(project.run(`${olderTsc} -p cjs`)).toBe("");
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
          exclude: [
            "types",
            "node_modules",
            ...(typescript === "5.4" ? ["trpc", "packages/trpc"] : []),
            // The oldest of Hono's validators give `hc` no 400, with any hook.
            ...(node === "20" ? ["packages/hono/src/validator-hook.test-d.ts"] : []),
            "cjs",
            "large",
          ],
        }),
      });
      expect(project.run(TSC)).toBe("");
      // Our own declarations must be sound too, which skipLibCheck would hide.
      expect(
        project
          .run(`${TSC} --skipLibCheck false --pretty false || true`)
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
        "bun.ts": 'import app from "./app.ts"; export default { hostname: "127.0.0.1", fetch: app.fetch };',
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
      ["Deno", "deno serve --host 127.0.0.1 --port $PORT app.ts"],
      ["workerd", "workerd serve workerd.capnp --control-fd=1 --socket-addr http=127.0.0.1:$PORT"],
    ])("%s", async (_, command) =>
      expect(await askServer(project, command, "/users/7")).toContain(NOT_FOUND),
    );
  });

  test("under pnpm, whatever a user exports can be named", () => {
    const compilerOptions = { ...DECLARING, module: "nodenext" };
    const project = createProject("pnpm", {
      ...STARTER,
      ...serversOf(["express", "hono", "trpc", "graphql", "fastify", "fetch"]),
      ...EXPORTED,
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    const frameworks =
      "express @types/express fastify @nestjs/common @nestjs/core hono @hono/node-server graphql graphql-yoga @trpc/server @tanstack/react-query zod @types/node@24 typescript@5.9";
    project.run(
      `pnpm add --config.strict-dep-builds=false ${Object.values(tarballs).join(" ")} ${frameworks}`,
    );
    expect([project.run(TSC), project.run(join(ROOT, "node_modules/.bin/tsc"))]).toEqual(["", ""]);
  });

  test("the README's command installs from a git URL", async () => {
    const project = createProject("from-git", { ...STARTER, ...SERVERS });
    const command = /```sh\n(REPO=[^`]+)```/.exec(readPage("README.md"))[1].replace("/path/to/mishap", ROOT);
    project.run(`${command.trim()} @hono/node-server`);
    expect(await askServer(project, "node hono/server.ts", "/users/7")).toContain(NOT_FOUND);
  });
});
