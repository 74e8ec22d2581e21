// Builds examples/next for production from the packed packages, and visits it in Chromium.
import { execSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { launchOptions } from "../../fixtures/chromium.ts";
import { ROOT, readPage } from "../compiler/manual.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";
import { startServer } from "./serve.ts";

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

function build(major) {
  const project = createProject(`next-${major}`);
  const files = execSync(
    "git ls-files -co --exclude-standard examples/next examples/shop/src/domain tsconfig.base.json",
    { cwd: ROOT },
  );
  for (const file of String(files).trim().split("\n")) cpSync(join(ROOT, file), join(project.cwd, file));
  const tarballs = pack();
  const { dependencies, devDependencies } = JSON.parse(readPage("examples/next/package.json"));
  const wanted = { ...dependencies, ...devDependencies, next: major, typescript: "5.9", "@types/node": "24" };
  const specifiers = Object.entries(wanted).map(
    ([name, range]) => tarballs[name.replace("@mishap/", "")] ?? `"${name}@${range}"`,
  );
  project.run(`${NPM_INSTALL} ${specifiers.join(" ")}`);
  project.run("next build examples/next");
  return project;
}

describe.runIf(process.env.MISHAP_TEST_ALL).each(["15", "16"])("Next.js %s", (major) => {
  let server;
  let page;
  let url;
  /** Every byte that the browser was sent. */
  let received = "";

  beforeAll(async () => {
    server = await startServer(build(major), "next start examples/next --hostname 127.0.0.1");
    const recorder = createServer((req, res) => {
      const { "accept-encoding": _, ...headers } = req.headers;
      const forwarded = request(server.url + req.url, { method: req.method, headers }, (answer) => {
        received += answer.rawHeaders;
        answer
          .on("data", (chunk) => (received += chunk))
          .pipe(res.writeHead(answer.statusCode, answer.headers));
      });
      req.pipe(forwarded.on("error", () => res.destroy()));
    }).listen(0, "127.0.0.1");
    await once(recorder, "listening");
    url = `http://127.0.0.1:${recorder.address().port}`;
    const browser = await chromium.launch(launchOptions());
    page = await browser.newPage();
    return async () => [await browser.close(), recorder.close(), server.stop()];
  });

  afterEach(() => expect([received.length > 0, received.includes("TOP-SECRET")]).toEqual([true, false]));

  /** The reports since the last call. It waits a moment, so that a second report of one failure would show. */
  async function takeReports() {
    await new Promise((done) => setTimeout(done, 400));
    return server
      .takeOutput()
      .split("\n")
      .filter((line) => line.startsWith('{"level"'))
      .map((line) => JSON.parse(line));
  }
  const shows = (selector, text) =>
    vi.waitFor(
      async () => expect((await page.locator(selector).allInnerTexts()).join("|")).toMatch(text),
      20_000,
    );
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const visit = (path) => page.goto(url + path, { waitUntil: "networkidle" });

  test.each([
    ["/products/mug", /Stoneware mug/, []],
    ["/products/nothing", /Product.NotFound/, [404]],
    ["/products/broken", /Unexpected \S+/, [500]],
    ["/products/crash", /Unexpected \S+/, [500]],
    ["/products/bug", /Unexpected/, [500]],
    ["/products/hidden", /could not be found/, []],
    ["/streamed/mug", /Stoneware mug\s+1400 cents/, []],
    ["/streamed/nothing", /Product.NotFound\s+Product.NotFound/, [404, 404]],
    ["/streamed/broken", /Unexpected \S+\s+Unexpected \S+/, [500, 500]],
    ["/prefetched/mug", /Stoneware mug/, []],
    ["/prefetched/nothing", /Product.NotFound/, [404]],
    ["/prefetched/broken", /Unexpected \S+/, [500]],
    ["/api/products/nothing", /"name":"Product.NotFound"/, [404]],
    ["/api/products/crash", /"name":"Unexpected"/, [500]],
  ])("%s", async (path, text, statuses) => {
    await visit(path);
    const reports = await takeReports();
    await shows("body", text);
    expect(reports.map(({ status }) => status)).toEqual(statuses);
    for (const { errorId } of path.endsWith("bug") ? [] : reports) if (errorId) await shows("body", errorId);
  });

  test("a body that is no JSON is the client's fault", async () => {
    const { status } = await fetch(`${url}/api/products/a`, { method: "POST", body: "{" });
    expect([status, await takeReports()]).toMatchObject([400, [{ status: 400 }]]);
  });

  test.each([
    ["mug", "Stoneware mug", []],
    ["nothing", "No product nothing", [404]],
    ["broken", "Internal Server Error", [500]],
    ["crash", "Internal Server Error", [500]],
  ])("useResultAction finds %s", async (sku, text, statuses) => {
    await visit("/");
    await press(`Find ${sku}`);
    await shows("p[role=status]", text);
    expect((await takeReports()).map(({ status }) => status)).toEqual(statuses);
  });

  test.each([
    ["teapot", "Added teapot", []],
    ["mug", "mug is already in the shop", [409]],
  ])("useActionState adds %s", async (sku, text, statuses) => {
    await visit("/");
    await page.getByLabel("SKU").fill(sku);
    await press("Add");
    await shows("output", text);
    expect((await takeReports()).map(({ status }) => status)).toEqual(statuses);
  });

  test.each(["form", "hook"])("a redirect that tryAsync caught passes, by %s", async (how) => {
    await visit("/");
    await press(`Leave by ${how}`);
    await shows("h1", "Stoneware mug");
    expect(await takeReports()).toEqual([]);
  });
});
