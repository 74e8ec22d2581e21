// A CommonJS app, with the tools that such apps have, and with a second copy of Mishap beside the first.
import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SUBPATHS } from "../compiler/packages.ts";
import { askServer } from "./listening.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";

const ERRORS = `
const { defineErrors, Ok, toError } = require("@mishap/core");
const { defineCatalog } = require("@mishap/core/catalog");
const AppError = defineErrors("App", { SignedOut: () => ({ message: "Signed out" }), Broken: () => ({ message: "SECRET" }) });
const catalog = defineCatalog({ errors: [AppError], rules: { "App.SignedOut": 401, "App.Broken": "internal" } });`;

const loadEach = (paths) => `
test.each(${JSON.stringify(paths)})("%s loads", (path) => expect(Object.keys(require(path))).not.toEqual([]));`;

const EXPRESS = `${ERRORS}
test("Express answers, also for an error from outside Jest's realm", async () => {
  const reports = [];
  const errors = require("@mishap/express").createExpressAdapter(catalog, { onError: (report) => reports.push(report.cause) });
  const app = require("express")()
    .get("/out", errors.handle(() => AppError.SignedOut()))
    .get("/file", errors.handle(() => require("node:fs").readFileSync("SECRET")))
    .get("/:id", errors.handle(() => Ok(Buffer.from("bytes"))))
    .use(errors.middleware);
  const get = (path) => require("supertest")(app).get(path);
  const answers = [await get("/out"), await get("/file"), await get("/%"), await get("/a")];
  expect(answers.map(({ status }) => status)).toEqual([401, 500, 400, 200]);
  expect([reports[1].code, String(answers[3].body)]).toEqual(["ENOENT", "bytes"]);
});`;

const JEST = EXPRESS + loadEach(SUBPATHS.filter((path) => path !== "@mishap/lint"));

// Several frameworks do not load under Jest 27 themselves, so their adapters are only looked up.
const JEST_27 = `${EXPRESS}${loadEach(SUBPATHS.filter((path) => /core|express|logging(?!.otel)/.test(path)))}
test.each(${JSON.stringify(SUBPATHS)})("%s is found", (path) => expect(require.resolve(path)).toMatch(/dist.\\w+\\.cjs$/));`;

const TS_JEST = `
import { Ok, type Result } from "@mishap/core";
import { map } from "@mishap/core/flow";
import { expectOk } from "@mishap/core/testing";
test("types and code load", () => {
  const doubled: Result<number, never> = map(Ok(2), (n) => n * 2);
  // @ts-expect-error it is a number
  const text: string = expectOk(doubled);
  expect(text).toBe(4);
});`;

const TRPC = `${ERRORS}
const { initTRPC, TRPCError, tracked } = require("@trpc/server");
const errors = require("@mishap/trpc").createTrpcAdapter(catalog, { onError() {} });
const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
const procedure = t.procedure.use(errors.middleware);
const router = t.router({
  events: errors.handle(procedure.subscription(async function* () { yield tracked("1", Ok("first")); yield tracked("2", AppError.Broken()); })),
  refuse: procedure.query(() => { throw new TRPCError({ code: "UNAUTHORIZED" }); }),
});
require("@trpc/server/adapters/standalone").createHTTPServer({ router }).listen(process.env.PORT, "127.0.0.1");`;

/** Uses the CommonJS copy with another, which `other` loads. */
const twoCopies = (other) => `${ERRORS}
const load = (path) => ${other};
(async () => {
  const [core, logging, react] = [await load("core"), await load("logging"), await load("react")];
  const sink = logging.memorySink();
  require("@mishap/logging/context").withErrorContext({ requestId: 7 }, () => logging.createLogger(sink).info("m"));
  const { createElement } = require("react");
  const Child = () => typeof react.useErrorBoundary().reset;
  const html = require("react-dom/server").renderToString(createElement(require("@mishap/react").ErrorBoundary, null, createElement(Child)));
  console.log(core.toError !== toError, catalog.resolve(core.toError(AppError.SignedOut())).status, sink.entries[0].requestId, html);
})();`;

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

describe.runIf(process.env.MISHAP_TEST_ALL)("in a CommonJS app", () => {
  let [project, tarballs] = [];
  beforeAll(() => {
    project = createProject("commonjs", {
      "package.json": '{ "name": "app", "private": true }',
      "plain.test.js": JEST,
      "typed.test.ts": TS_JEST,
      "tsconfig.json": JSON.stringify({
        compilerOptions: { strict: true, module: "commonjs", target: "es2022" },
      }),
      "trpc.js": TRPC,
    });
    tarballs = pack();
    const copies = ["core", "logging", "react"].map((name) => `other-${name}@file:${tarballs[name]}`);
    const tools = "jest@30 ts-jest@29 @types/jest@30 typescript@5.9 supertest@7";
    const frameworks =
      "@nestjs/common@11 @nestjs/core@11 @nestjs/swagger@11 reflect-metadata rxjs@7 fastify@5 express@4 hono@4 graphql@16 @trpc/server@11 react@19 react-dom@19 zod@4 @opentelemetry/api@1";
    project.run(
      `${NPM_INSTALL} --legacy-peer-deps ${[...Object.values(tarballs), ...copies].join(" ")} ${tools} ${frameworks}`,
    );
  });

  test.each(["jest plain", "jest --preset ts-jest typed"])("%s passes", (command) =>
    expect(project.run(`${command} 2>&1`)).toMatch(/Tests: +\d+ passed/),
  );

  // These tools do not read `exports`. They get a project of their own, as two Jests cannot share one.
  describe("with older tools", () => {
    let older;
    beforeAll(() => {
      older = createProject("older-tools", {
        "package.json": '{ "name": "app", "private": true }',
        "plain.test.js": JEST_27,
        "imports.mjs": [...SUBPATHS, "@mishap/core/nothing"].map((path) => `import "${path}";`).join("\n"),
        "eslint.config.js": `module.exports = [{ plugins: { import: require("eslint-plugin-import") }, rules: { "import/no-unresolved": "error" } }];`,
      });
      const tools = "jest@27 eslint@9 eslint-plugin-import@2 supertest@6 express@4";
      older.run(`${NPM_INSTALL} --legacy-peer-deps ${Object.values(tarballs).join(" ")} ${tools}`);
    });

    test("Jest 27 finds every subpath, and a crash is masked", () =>
      expect(older.run("jest 2>&1")).toMatch(/Tests: +\d+ passed/));

    test("eslint-plugin-import's default resolver finds every subpath", () => {
      const [{ messages }] = JSON.parse(older.run("eslint --format json imports.mjs || true"));
      expect(messages).toMatchObject([{ message: expect.stringContaining("@mishap/core/nothing") }]);
    });
  });

  test("tRPC masks a tracked Err, and keeps a thrown 401", async () => {
    const events = await askServer(project, "node trpc.js", "/events");
    expect([events.includes('"first"'), events.includes('"Unexpected"'), events.includes("SECRET")]).toEqual([
      true,
      true,
      false,
    ]);
    expect(await askServer(project, "node trpc.js", "/refuse")).toContain('"httpStatus":401');
  });

  test.each([
    ["the ESM build", 'import("@mishap/" + path)'],
    ["a second install", 'require("other-" + path)'],
  ])("errors, the log context and the boundary work with %s", (_, other) => {
    project.write({ "copies.js": twoCopies(other) });
    expect(project.run("node copies.js")).toBe("true 401 7 function\n");
  });
});
