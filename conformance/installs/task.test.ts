// The recipes of docs/tasks.md whose hosts are not in the workspace, from the packed packages.
import { globSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { launchOptions } from "../../fixtures/chromium.ts";
import { MASKED } from "../../fixtures/failures.ts";
import { startListening } from "./listening.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";
import { inFolder, PLAIN, START, SVELTEKIT } from "./task-apps.ts";

const HOSTS =
  `@modelcontextprotocol/sdk@1 @modelcontextprotocol/server@2 @modelcontextprotocol/client@2 ai@7 zod@4
  @types/aws-lambda@8 @types/node@24 typescript@6 vite@8
  @sveltejs/kit@3 @sveltejs/adapter-node@6 @sveltejs/vite-plugin-svelte@7 svelte@5
  @tanstack/react-start@1 @tanstack/react-router@1 react@19 react-dom@19 @types/react@19 srvx@1`.split(/\s+/);

const DECLINED = { name: "Card.Declined", message: "The card was declined", reason: "funds" };
const WITH_ID = { errorId: expect.stringMatching(/^[\da-f-]{36}$/) };

/** The log must have one report, with the failure's id and its cause. */
function expectReport(log, errorId) {
  expect(log.match(/\[mishap\].*/g)).toEqual([expect.stringContaining(errorId)]);
  expect(log).toContain("SECRET in a crash");
}

function watchConsole() {
  const { calls } = vi.spyOn(console, "error").mockImplementation(() => {}).mock;
  return () => calls.map((call) => format(...call)).join("\n");
}

afterEach(() => void vi.restoreAllMocks());
afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

describe.runIf(process.env.MISHAP_TEST_ALL)("@mishap/task", () => {
  let project;
  let hosts;
  const importFile = (path) => import(join(project.cwd, path));

  beforeAll(async () => {
    const tarballs = pack(["core", "task"]);
    project = createProject("task", { ...PLAIN, ...inFolder("kit", SVELTEKIT), ...inFolder("start", START) });
    project.run(`${NPM_INSTALL} ${tarballs.core} ${tarballs.task} ${HOSTS.join(" ")}`);
    hosts = await importFile("hosts.js");
  });

  test("the recipes for MCP, the AI SDK and Lambda compile", () =>
    expect(project.run("tsc -p plain")).toBe(""));

  test.each([
    ["ESM", "(path) => import(path)", "require"],
    ["CommonJS", "require", "(path) => import(path)"],
  ])("works as %s, and the other build does not report its failure again", (_, load, loadOther) => {
    project.write({
      "builds.cjs": `async function start(load) {
        const catalog = (await load("@mishap/core/catalog")).defineCatalog({ errors: [], rules: {} });
        return (await load("@mishap/task")).createTaskAdapter(catalog, { onError: ({ errorId }) => console.log(errorId) });
      }
      Promise.all([start(${load}), start(${loadOther})]).then(async ([inner, outer]) => {
        console.log(await inner.run(() => "done"));
        const { error } = await outer.result(() => inner.run(() => JSON.parse("SECRET")));
        console.log(JSON.stringify(error));
      });`,
    });
    const [data, errorId, error] = project.run("node builds.cjs").trim().split("\n");
    expect([data, JSON.parse(error)]).toEqual(["done", { ...MASKED, errorId }]);
  });

  describe.each(["v1", "v2"])("an MCP server on the SDK's %s, through its client", (version) => {
    let client;
    let log = "";
    beforeAll(async () => {
      const args = [join(project.cwd, "plain", version, "start.ts")];
      const transport = new hosts.StdioClientTransport({ command: process.execPath, args, stderr: "pipe" });
      transport.stderr.on("data", (chunk) => (log += chunk));
      client = new hosts.Client({ name: "test", version: "1.0.0" });
      await client.connect(transport);
      return () => client.close();
    });

    const call = (name, card) =>
      client.callTool({ name, arguments: { card } }).then(
        ({ isError = false, content }) => ({ isError, text: content[0].text }),
        ({ code, data }) => ({ code, data }),
      );

    test("without the recipe, private fields are a success, and a crash's message is sent", async () => {
      const text = expect.stringContaining("SECRET");
      expect(await call("stock", "private")).toEqual({ isError: false, text });
      expect(await call("stock", "crash")).toEqual({ isError: true, text });
    });

    test("a success is its data, and a failure a tool error with the public name and fields", async () => {
      expect(await call("pay", "good")).toEqual({ isError: false, text: "r_1" });
      expect(await call("pay", "private")).toEqual({ isError: true, text: JSON.stringify(DECLINED) });
    });

    test.each([
      ["sign-in", { code: -32042 }],
      ["invalid", { isError: true, text: expect.stringContaining("No such card") }],
    ])("the SDK's own error for %s comes out as on stock", async (card, outcome) => {
      const ours = await call("pay", card);
      expect(ours).toMatchObject(outcome);
      expect(ours).toEqual(await call("stock", card));
    });

    test("a crash is masked, and is the only report", async () => {
      const { isError, text } = await call("pay", "crash");
      expect([isError, JSON.parse(text)]).toEqual([true, { ...MASKED, ...WITH_ID }]);
      await vi.waitFor(() => expectReport(log, JSON.parse(text).errorId), { timeout: 20_000 });
    });
  });

  describe("an AI SDK tool, with the mock model", () => {
    /** What the model is told after it has called the tool. */
    async function ask(card, execute) {
      const { pay } = await importFile("plain/ai/tools.ts");
      const call = { type: "tool-call", toolCallId: "1", toolName: "pay", input: JSON.stringify({ card }) };
      const usage = { inputTokens: {}, outputTokens: {} };
      const calling = { content: [call], finishReason: { unified: "tool-calls" }, usage, warnings: [] };
      const model = new hosts.MockLanguageModelV4({ doGenerate: [calling, { ...calling, content: [] }] });
      const tools = { pay: { ...pay, execute: execute ?? pay.execute } };
      await hosts.ai.generateText({ model, tools, prompt: "Pay", stopWhen: hosts.ai.stepCountIs(2) });
      return model.doGenerateCalls[1].prompt.at(-1).content[0].output;
    }

    test.each([
      ["private", "json"],
      ["crash", "error-text"],
    ])("without the recipe, what is %s reaches the model", async (card, type) => {
      const { charge } = await importFile("plain/payments.ts");
      const output = await ask(card, () => charge(card));
      expect([output.type, JSON.stringify(output.value)]).toEqual([type, expect.stringContaining("SECRET")]);
    });

    test("the model gets the data, or the public error", async () => {
      expect(await ask("good")).toEqual({ type: "json", value: { receipt: "r_1" } });
      expect(await ask("private")).toEqual({
        type: "error-text",
        value: "Card.Declined: The card was declined",
      });
    });

    test.each([
      ["in the recipe's tool", () => undefined],
      [
        "in a tool that streams",
        ({ tasks }, { charge }) =>
          async function* () {
            yield* await tasks.run(async function* () {
              yield "Paying";
              yield charge("crash");
            });
          },
      ],
    ])("a crash %s is masked, and reported once", async (_, toExecute) => {
      const readLog = watchConsole();
      const execute = toExecute(await importFile("plain/tasks.ts"), await importFile("plain/payments.ts"));
      const { type, value } = await ask("crash", execute);
      const [, errorId] = /^Unexpected: Internal Server Error \(errorId: ([\w-]+)\)$/.exec(value);
      expect(type).toBe("error-text");
      expectReport(readLog(), errorId);
    });
  });

  describe("a Lambda handler", () => {
    const invoke = async (body) => (await importFile("plain/lambda/pay.ts")).handler({ body, headers: {} });

    test("gives a success's data, which an HTTP API sends as JSON", async () =>
      expect(await invoke("good")).toEqual({ receipt: "r_1" }));

    test("gives a failure's problem", async () => {
      const { statusCode, headers, body } = await invoke("private");
      expect([statusCode, headers["content-type"]]).toEqual([402, "application/problem+json"]);
      expect(JSON.parse(body)).toMatchObject({ status: 402, title: "Payment Required" });
      expect(JSON.parse(body).error).toEqual(DECLINED);
    });

    test("masks a crash, and reports it once", async () => {
      const readLog = watchConsole();
      const { statusCode, body } = await invoke("crash");
      expect([statusCode, body.includes("SECRET")]).toEqual([500, false]);
      expectReport(readLog(), JSON.parse(body).error.errorId);
    });
  });

  describe.each([
    {
      host: "SvelteKit",
      folder: "kit",
      command: "HOST=127.0.0.1 PROTOCOL_HEADER=x-forwarded-proto node build",
      client: "build/client",
      signals: { redirect: 303, forbidden: 403 },
    },
    {
      host: "TanStack Start",
      folder: "start",
      command: "node serve.js",
      client: "dist/client",
      signals: { redirect: 303, missing: 404 },
    },
  ])("a production build of $host", ({ folder, command, client, signals }) => {
    const headers = { "x-forwarded-proto": "http" };
    let server;
    let page;
    beforeAll(async () => {
      project.run(`cd ${folder} && vite build --logLevel error`);
      server = await startListening(project, `cd ${folder} && ${command}`);
      return server.stop;
    });
    beforeAll(async () => {
      const browser = await chromium.launch(launchOptions());
      page = await browser.newPage({ extraHTTPHeaders: headers });
      return () => browser.close();
    });

    async function render(path) {
      const response = await fetch(server.url + path, { redirect: "manual", headers });
      return {
        status: response.status,
        location: response.headers.get("location"),
        html: await response.text(),
      };
    }

    async function payInBrowser(card) {
      await page.goto(server.url);
      await page.fill("#card", card);
      const sent = page.waitForResponse((response) => response.request().method() === "POST");
      await page.click("#pay");
      expect(await (await sent).text()).not.toContain("SECRET");
      return JSON.parse(await page.textContent("output"));
    }

    test("compiles, with the public errors typed in the page", () =>
      expect(project.run(`cd ${folder} && tsc`)).toBe(""));

    test("ships none of the server's errors to the browser", () => {
      const scripts = globSync(join(project.cwd, folder, client, "**/*.js"));
      expect(scripts).not.toEqual([]);
      expect(scripts.filter((file) => readFileSync(file, "utf8").includes("The bank did not"))).toEqual([]);
    });

    test("renders the public error, where stock puts the private cause in the page", async () => {
      const [ours, stock] = [await render("/ours/private"), await render("/stock/private")];
      expect(ours.html).toContain("<p>The card was declined");
      expect([ours.html.includes("SECRET"), stock.html.includes("SECRET")]).toEqual([false, true]);
    });

    test("the browser gets the data, or the public error", async () => {
      expect(await payInBrowser("good")).toEqual({ data: { receipt: "r_1" }, error: null });
      expect(await payInBrowser("private")).toEqual({ data: null, error: DECLINED });
    });

    test.each(Object.entries(signals))("the signal %s gives stock's response", async (card, status) => {
      const [ours, stock] = [await render(`/ours/${card}`), await render(`/stock/${card}`)];
      expect([ours.status, ours.location, stock.status]).toEqual([status, stock.location, status]);
    });

    if (folder === "kit")
      test("`invalid` shows the field's error", async () => {
        await page.goto(server.url);
        await page.fill("form input", "invalid");
        await page.click("form button");
        expect(await page.textContent("[role=alert]")).toBe("Not a card");
      });

    test("a crash is masked, and is the only report", async () => {
      const { error } = await payInBrowser("crash");
      expect(error).toEqual({ ...MASKED, ...WITH_ID });
      let log = "";
      await vi.waitFor(() => expectReport((log += server.takeOutput()), error.errorId), { timeout: 20_000 });
    });
  });
});
