// The recipes of docs/fetch.md, sveltekit.md and react-router.md, from the packed packages: in production builds, and on other runtimes.
import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import * as reactRouter from "../visitors/react-router-app.ts";
import { testWhatVisitorsSee } from "../visitors/rule.ts";
import * as svelteKit from "../visitors/sveltekit-app.ts";
import { createVisitor, expectReported } from "../visitors/visitor.ts";
import { ASTRO, RUNTIMES } from "./fetch-apps.ts";
import { startListening } from "./listening.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";

const NOT_FOUND = '"error":{"name":"User.NotFound","message":"No user 7","id":"7"}';
const post = (body) => ({ method: "POST", body, headers: { "content-type": "application/json" } });

/** Prints each of a project's sources in which an editor would strike something through. `tsc` does not say. */
const FIND_DEPRECATED = `const ts = require("typescript");
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => fileNames,
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
    getScriptVersion: () => "1",
  });
  for (const file of fileNames)
    if (service.getSuggestionDiagnostics(file).some((one) => one.reportsDeprecated))
      console.log(require("node:path").relative(".", file));`;

const DEPRECATED_CALL =
  'import { error } from "@sveltejs/kit"; export const old = () => error(500, { message: "" });';

let tarballs;
afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

function install(name, files, dependencies) {
  tarballs ??= pack();
  const project = createProject(name, files);
  project.run(`${NPM_INSTALL} ${tarballs.core} ${tarballs.fetch} ${dependencies}`);
  return project;
}

/** Runs a server for one suite. Asking it fails the test if anything private is sent. */
function useServer(getProject, command) {
  let server;
  beforeAll(async () => {
    server = await startListening(getProject(), command);
    return server.stop;
  });
  return {
    url: () => server.url,
    takeOutput: () => server.takeOutput(),
    async ask(path, init) {
      const response = await fetch(server.url + path, { redirect: "manual", ...init });
      const [{ status, headers }, text] = [response, await response.text()];
      expect(text).not.toContain("SECRET");
      return { status, text, location: headers.get("location"), cache: headers.get("cache-control") };
    },
  };
}

/** Builds the app without Mishap inside our project, whose packages it shares, and brings a visitor to each. */
function useVisitors(name, server, getProject, { files, build, command }) {
  const apps = { server };
  beforeAll(async () => {
    const manifest = readFileSync(join(getProject().cwd, "package.json"), "utf8");
    const project = createProject(`${name}/stock`, { "package.json": manifest, ...files });
    project.env.PATH = getProject().env.PATH;
    project.run(build);
    const stock = await startListening(project, command);
    apps.stock = await createVisitor(`${name}-stock`, stock);
    apps.ours = await createVisitor(name, { url: server.url() });
    return async () => [await apps.stock.close(), await apps.ours.close(), stock.stop()];
  });
  return apps;
}

function testRoute({ ask, takeOutput }, route) {
  test("a report has the route's pattern", async () => {
    await ask("/route/7");
    let output = "";
    await vi.waitFor(() => expect((output += takeOutput())).toContain(`ROUTE ${route}\n`), 30_000);
  });
}

function testEndpoints({ ask, takeOutput }, userPath) {
  test("the manual's route gives the user, or the public error", async () => {
    expect(await ask(`${userPath}1`)).toMatchObject({ status: 200, text: expect.stringContaining("Ada") });
    expect(await ask(`${userPath}7`)).toMatchObject({
      status: 404,
      text: expect.stringContaining(NOT_FOUND),
    });
    takeOutput();
  });
}

function testFailures({ ask, takeOutput }) {
  test("good JSON is read, and bad JSON is a 400", async () => {
    expect(await ask("/try/json", post("[1]"))).toMatchObject({ status: 200, text: "[1]" });
    expect(await ask("/try/json", post("SECRET"))).toMatchObject({ status: 400 });
  });

  test("a crash is masked, and printed with its errorId", async () => {
    const { status, text } = await ask("/try/crash");
    let output = "";
    expect(status).toBe(500);
    await vi.waitFor(() => expect((output += takeOutput())).toContain(JSON.parse(text).error.errorId));
  });
}

function testSignals({ ask, takeOutput }, signals) {
  test.each(Object.entries(signals))(
    "%s is the framework's own response, unreported",
    async (what, status) => {
      takeOutput();
      const [ours, stock] = [await ask(`/try/${what}`), await ask(`/try/${what}?stock`)];
      expect(ours).toEqual({ ...stock, status });
      expect(takeOutput()).not.toContain("[mishap]");
    },
  );

  test.each(["internal", "streamed", "thrown-error"])(
    "a page's %s Err reaches the browser masked",
    async (what) => expect((await ask(`/page/${what}`)).text).toContain("errorId"),
  );
}

describe.runIf(process.env.MISHAP_TEST_ALL)("@mishap/fetch", () => {
  describe("in SvelteKit", () => {
    const [build, command] = ["vite build --logLevel error", "HOST=127.0.0.1 BODY_SIZE_LIMIT=1K node build"];
    let project;
    let deprecated;
    const server = useServer(() => {
      const kit = "@sveltejs/kit@3 @sveltejs/adapter-node@6 @sveltejs/vite-plugin-svelte@7 svelte@5";
      project = install("sveltekit", svelteKit.OURS, `${kit} zod@4 vite@8 typescript@6 @types/node@24`);
      project.run(`${build} && tsc`);
      // Not in its test: while this blocks, the server would close a connection that `fetch` then uses again.
      project.write({ "deprecated.cjs": FIND_DEPRECATED, "src/old.ts": DEPRECATED_CALL });
      deprecated = project.run("node deprecated.cjs");
      return project;
    }, command);
    const { ask } = server;
    const apps = useVisitors("sveltekit", server, () => project, { files: svelteKit.STOCK, build, command });

    testWhatVisitorsSee(apps, { missingUser: "No user 7", unknownUrl: "Not Found", stockErrorPage: /^500/ });
    testRoute(server, "/route/[id]");
    testEndpoints(server, "/api/");
    testSignals(server, { redirect: 303, forbidden: 403 });
    testFailures(server);

    test("the recipes call nothing that is deprecated", () => expect(deprecated).toBe("src/old.ts\n"));

    test("a form action's Err is a failure, with and without JavaScript", async () => {
      const submit = (accept) =>
        ask("/find", { method: "POST", body: new URLSearchParams({ id: "7" }), headers: { accept } });
      expect(await submit("text/html")).toMatchObject({
        status: 404,
        text: expect.stringContaining('<p role="alert">No user 7'),
      });
      expect(JSON.parse((await submit("application/json")).text)).toMatchObject({
        type: "failure",
        status: 404,
      });
    });

    test("an action's own fail() passes, and the error page gets a crash's errorId", async () => {
      const submit = async (name) => {
        const init = { method: "POST", body: new URLSearchParams(), headers: { accept: "application/json" } };
        return JSON.parse((await ask(`/page/any?/${name}`, init)).text);
      };
      expect(await submit("own")).toMatchObject({ type: "failure", status: 401 });
      expect(await submit("crash")).toMatchObject({ type: "error", error: { errorId: expect.any(String) } });
    });

    test("a redirect that was caught as a cause still redirects", async () =>
      expect(await ask("/page/caught")).toMatchObject({ status: 303, location: "/login" }));

    test("a body that is too large is a 413, as in stock", async () => {
      const large = post(JSON.stringify("x".repeat(2000)));
      for (const path of ["/try/json?stock", "/try/json"]) expect((await ask(path, large)).status).toBe(413);
    });

    test("what setHeaders asks of caches holds for a success, and not for an Err", async () => {
      expect(await ask("/try/1")).toMatchObject({ status: 200, cache: "public, max-age=60" });
      expect(await ask("/try/7")).toMatchObject({ status: 404, cache: "no-store" });
    });
  });

  describe("in React Router", () => {
    const [build, command] = [
      "react-router build",
      "HOST=127.0.0.1 react-router-serve build/server/index.js",
    ];
    let project;
    const server = useServer(() => {
      const router = "react-router@8 @react-router/dev@8 @react-router/node@8 @react-router/serve@8 isbot@5";
      const others =
        "react@19 react-dom@19 @types/react@19 @types/react-dom@19 @types/node@24 zod@4 vite@8 typescript@6";
      project = install("react-router", reactRouter.OURS, `${router} ${others}`);
      project.run("react-router reveal entry.server");
      appendFileSync(join(project.cwd, "app/entry.server.tsx"), reactRouter.ENTRY_LINE);
      project.run(`${build} && react-router typegen && tsc`);
      return project;
    }, command);
    const { ask } = server;
    const apps = useVisitors("react-router", server, () => project, {
      files: reactRouter.STOCK,
      build,
      command,
    });

    testWhatVisitorsSee(apps, {
      missingUser: "No user 7",
      unknownUrl: "no such page",
      stockErrorPage: "Oops",
    });
    testRoute(server, "/route/:id");
    testSignals(server, { redirect: 303, forbidden: 403, data: 403 });
    testFailures(server);

    test("an Err in a thrown data() is public, with the status that the app gave", async () => {
      for (const path of ["/page/thrown-result", "/page/thrown-result.data"]) {
        server.takeOutput();
        const { status, text } = await ask(path);
        expect(status).toBe(404);
        await expectReported(server, /\w{8}(-\w{4}){3}-\w{12}/.exec(text)?.[0]);
      }
    });

    test("the action that sets a cookie does so for a success, and a crash is a 500", async () => {
      const submit = async (id) => {
        const { status, headers } = await fetch(`${server.url()}/find`, {
          method: "POST",
          body: new URLSearchParams({ id }),
        });
        return [status, headers.get("set-cookie")];
      };
      expect([await submit("1"), await submit("7"), await submit("crash")]).toEqual([
        [200, "recent=1"],
        [404, null],
        [500, null],
      ]);
    });

    test("a crash in a resource route that is not wrapped is a 500 with one report", async () => {
      server.takeOutput();
      const { status, text } = await ask("/try/crash?stock");
      expect(status).toBe(500);
      await expectReported(server, /"errorId":"(.*?)"/.exec(text)?.[1]);
    });
  });

  describe("in Astro", () => {
    const server = useServer(() => {
      const project = install("astro", ASTRO, "astro@7 @astrojs/node@11 typescript@6");
      project.run("ASTRO_TELEMETRY_DISABLED=1 astro build && tsc");
      return project;
    }, "HOST=127.0.0.1 node dist/server/entry.mjs");
    testEndpoints(server, "/users/");
    testRoute(server, "/route/[id]");
  });

  describe("on", () => {
    let project;
    beforeAll(() => {
      project = install("fetch-runtimes", RUNTIMES, "bun@1 deno@2 workerd@1");
      const [entry, outfile] = ["app.ts", "worker.js"].map((file) => join(project.cwd, file));
      buildSync({ entryPoints: [entry], outfile, bundle: true, format: "esm" });
    });

    describe.each([
      ["Bun", "bun app.ts"],
      ["Deno", "deno serve --host 127.0.0.1 --port $PORT app.ts"],
      ["workerd", "workerd serve workerd.capnp --control-fd=1 --socket-addr http=127.0.0.1:$PORT"],
    ])("%s", (_, command) => {
      const server = useServer(() => project, command);
      testEndpoints(server, "/?id=");
      testFailures(server);

      test.each([
        ["response", 206],
        ["stream", 200],
        ["blob", 200],
      ])("its own %s is sent as bytes", async (kind, status) => {
        const response = await fetch(`${server.url()}/try/${kind}`);
        expect([response.status, await response.text()]).toEqual([status, "bytes"]);
      });
    });
  });
});
