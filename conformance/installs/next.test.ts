// Builds examples/next and the app of docs/next.md for production from the packed packages, and visits them in Chromium.
import { execSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, rmSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { launchOptions } from "../../fixtures/chromium.ts";
import { ROOT, readPage } from "../compiler/manual.ts";
import { APP } from "../visitors/next-app.ts";
import { testWhatVisitorsSee } from "../visitors/rule.ts";
import { createVisitor, seesCrash } from "../visitors/visitor.ts";
import { startListening } from "./listening.ts";
import { createProject, NPM_INSTALL, pack, SCRATCH } from "./project.ts";

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

const projects = {};

function install(major) {
  if (projects[major]) return projects[major];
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
  return (projects[major] = project);
}

function serve(major, folder) {
  install(major).run(`next build ${folder}`);
  return startListening(install(major), `next start ${folder} --hostname 127.0.0.1 --port $PORT`);
}

describe.runIf(process.env.MISHAP_TEST_ALL).each(["15", "16"])("the manual's app on Next.js %s", (major) => {
  const apps = {};
  beforeAll(async () => {
    install(major).write(
      Object.fromEntries(Object.entries(APP).map(([name, code]) => [`manual/${name}`, code])),
    );
    apps.server = await serve(major, "manual");
    apps.stock = await createVisitor(`next-${major}-stock`, apps.server, "/stock");
    apps.ours = await createVisitor(`next-${major}`, apps.server);
    return async () => [await apps.stock.close(), await apps.ours.close(), apps.server.stop()];
  });

  testWhatVisitorsSee(apps, {
    missingUser: "could not be found",
    unknownUrl: "could not be found",
    stockErrorPage: "Oops",
  });

  test("a crash in an action is a 200, where stock's is a 500", async () => {
    for (const visitor of [apps.ours, apps.stock]) {
      await visitor.open("/find");
      await visitor.type("crash");
      await visitor.press("Find");
      await visitor.sees(/Oops|Something went wrong/);
    }
    expect([apps.ours.gateway.postStatus, apps.stock.gateway.postStatus]).toEqual([200, 500]);
  });

  test("Try again shows the page once the database is back", async () => {
    await apps.ours.open("/users/crash");
    await seesCrash(apps.ours);
    await fetch(`${apps.server.url}/api/mend`, { method: "POST" });
    await apps.ours.press("Try again");
    await apps.ours.sees("Bo");
  });
});

describe.runIf(process.env.MISHAP_TEST_ALL).each(["15", "16"])("the example on Next.js %s", (major) => {
  let server;
  let browser;
  let page;
  let url;
  /** Every byte that the browser was sent. */
  let received = "";

  beforeAll(async () => {
    server = await serve(major, "examples/next");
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
    browser = await chromium.launch(launchOptions());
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
    ["/products/nothing", /No product nothing/, [404]],
    ["/products/broken", /went wrong. Reference: \S+/, [500]],
    ["/products/crash", /went wrong. Reference: \S+/, [500]],
    ["/products/bug", /went wrong. Reference: \d+/, [500]],
    ["/products/hidden", /could not be found/, []],
    ["/streamed/mug", /Stoneware mug\s+1400 cents/, []],
    ["/streamed/nothing", /No product nothing\s+No product nothing/, [404]],
    ["/streamed/broken", /went wrong. Reference: \S+\s+Something went wrong. Reference: \S+/, [500]],
    ["/prefetched/mug", /Stoneware mug/, []],
    ["/prefetched/nothing", /No product nothing/, [404]],
    ["/prefetched/broken", /went wrong. Reference: \S+/, [500]],
    ["/api/products/nothing", /"name":"Product.NotFound"/, [404]],
    ["/api/products/crash", /"name":"Unexpected"/, [500]],
  ])("%s", async (path, text, statuses) => {
    await visit(path);
    const reports = await takeReports();
    await shows("body", text);
    expect(reports.map(({ status }) => status)).toEqual(statuses);
    // Next.js shows a crash in code that is not wrapped by its own digest, which the report has too.
    for (const { errorId, err } of reports)
      if (errorId) await shows("body", path.endsWith("bug") ? err.digest : errorId);
    if (!path.startsWith("/prefetched"))
      for (const { route } of reports) expect(route).toBe(path.replace(/\w+$/, "[sku]"));
  });

  test("a body that is no JSON is the client's fault", async () => {
    const { status } = await fetch(`${url}/api/products/a`, { method: "POST", body: "{" });
    expect([status, await takeReports()]).toMatchObject([400, [{ status: 400 }]]);
  });

  test.each([
    ["mug", "Stoneware mug", []],
    ["nothing", "No product nothing", [404]],
    ["broken", "Something went wrong. Reference", [500]],
    ["crash", "Something went wrong. Reference", [500]],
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

  test("a redirect that tryAsync caught passes", async () => {
    await visit("/");
    await press("Leave by hook");
    await shows("h1", "Stoneware mug");
    expect(await takeReports()).toEqual([]);
  });

  test.each([
    { sku: "mug", text: /Stoneware mug/, statuses: [] },
    { sku: "nothing", text: /No product nothing/, statuses: [404] },
    { sku: "crash", text: /went wrong. Reference: \S+/, statuses: [500] },
  ])("a bare form opens $sku, or shows the error page", async ({ sku, text, statuses }) => {
    await visit("/");
    await press(`Open ${sku}`);
    await shows("main", text);
    expect(await takeStatuses()).toEqual(statuses);
  });

  const PASSWORD = "TOP-SECRET password";
  const takeStatuses = async () => (await takeReports()).map(({ status }) => status);

  /** What a control holds, and the message that a screen reader reads with it. */
  async function readField(label) {
    const control = page.getByLabel(label);
    const id = await control.getAttribute("aria-describedby");
    return { value: await control.inputValue(), message: id && (await page.locator(`#${id}`).innerText()) };
  }

  async function signUp(email, password = PASSWORD) {
    await page.getByLabel("Email").fill(email);
    await page.getByLabel("Password").fill(password);
    await press("Sign up");
  }

  describe.each([true, false])("the sign-up form, with JavaScript: %s", (javaScriptEnabled) => {
    beforeEach(async () => {
      const usual = page;
      page = await browser.newPage({ javaScriptEnabled });
      await visit("/sign-up");
      await page.getByLabel("Country").selectOption("fr");
      return async () => {
        await page.close();
        page = usual;
      };
    });

    test("keeps what was typed but the password, with each message at its field", async () => {
      await page.getByLabel("tea").check();
      await page.getByLabel("cups").check();
      await signUp("ada@", "short");
      await shows("form", "Enter an email address");
      expect({
        email: await readField("Email"),
        password: await readField("Password"),
        country: await readField("Country"),
        topics: await page.locator("label:has(:checked)").allInnerTexts(),
        statuses: await takeStatuses(),
      }).toEqual({
        email: { value: "ada@", message: "Enter an email address" },
        password: { value: "", message: "Use at least 8 characters" },
        country: { value: "fr", message: null },
        topics: ["tea", "cups"],
        statuses: [400],
      });
    });

    test("shows a taken address at its field, and then takes another", async () => {
      await signUp("taken@example.com");
      await shows("form", "has an account");
      expect(await readField("Email")).toEqual({
        value: "taken@example.com",
        message: "That address has an account already",
      });
      await signUp(`new-${javaScriptEnabled}@example.com`);
      await shows("h1", "Stoneware mug");
      expect(await takeStatuses()).toEqual([400]);
    });

    test("keeps what was typed after a crash", async () => {
      await signUp("crash@example.com");
      await shows("form [role=alert]", "Something went wrong. Reference");
      expect({ email: await readField("Email"), statuses: await takeStatuses() }).toEqual({
        email: { value: "crash@example.com", message: null },
        statuses: [500],
      });
    });

    test.runIf(javaScriptEnabled)("moves the focus to the first mistake, and passes axe", async () => {
      await signUp("ada@example.com", "short");
      await page.locator("#password:focus").waitFor();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      expect({ violations, statuses: await takeStatuses() }).toEqual({ violations: [], statuses: [400] });
    });
  });

  test("react-hook-form shows a field's error, and no failure after a redirect", async () => {
    const warnings = [];
    page.on("console", (line) => line.text().startsWith("Could not sign up") && warnings.push(line.text()));
    page.on("pageerror", (error) => warnings.push(error.message));
    await visit("/sign-up/hook-form");
    await signUp("taken@example.com");
    await shows("#email-error", "has an account");
    await signUp("hook@example.com");
    await shows("h1", "Stoneware mug");
    expect({ statuses: await takeStatuses(), warnings }).toEqual({
      statuses: [400],
      warnings: ["Could not sign up: Validation.Failed"],
    });
  });
});
