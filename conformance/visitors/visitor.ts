// A visitor in Chromium. Set MISHAP_SCREENSHOTS to a folder to keep a picture of each screen that a test checks.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { expect, vi } from "vitest";
import { launchOptions } from "../../fixtures/chromium.ts";
import { STARTER } from "../compiler/manual.ts";

const PATIENCE = 30_000;

/** The files of Getting started in a folder, with a database that fails for the id `crash`. */
export const starterIn = (folder) => ({
  [`${folder}errors.ts`]: STARTER["errors.ts"],
  [`${folder}users.ts`]: STARTER["users.ts"].replace(
    "table.get(id)",
    '(id === "crash" ? Promise.reject(new Error("SECRET")) : table.get(id))',
  ),
});

/** The same database, as an app without Mishap has it. */
export const PLAIN_USERS = `export async function readUser(id: string) {
  if (id === "crash") throw new Error("SECRET");
  return id === "1" ? { id, name: "Ada" } : undefined;
}`;

/** Stands before a server, to note all that it sends, and to drop every connection while it is "down". */
async function startGateway(target) {
  const gateway = { isDown: false, received: "", requests: [] };
  const server = createServer((req, res) => {
    gateway.requests.push(`${req.method} ${req.url}`);
    if (gateway.isDown) return res.destroy();
    const { "accept-encoding": _, ...headers } = req.headers;
    const forwarded = request(target + req.url, { method: req.method, headers }, (answer) => {
      gateway.received += answer.rawHeaders;
      if (req.method === "POST") gateway.postStatus = answer.statusCode;
      // Chromium repeats a request whose kept connection breaks, which would count twice.
      res.writeHead(answer.statusCode, { ...answer.headers, connection: "close" });
      answer.on("data", (chunk) => (gateway.received += chunk)).pipe(res);
    });
    req.pipe(forwarded.on("error", () => res.destroy()));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return Object.assign(gateway, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close(),
  });
}

/** `root` is the path under which the app's pages lie. Each page sets `data-ready` on `<html>` once it has hydrated. */
export async function createVisitor(name, server, root = "") {
  const [gateway, browser] = [await startGateway(server.url), await chromium.launch(launchOptions())];
  const page = await browser.newPage({ viewport: { width: 520, height: 220 } });
  const read = () => page.locator("body").innerText();
  let pictures = 0;

  return {
    gateway,
    page,
    /** Gives the page's status. */
    async open(path) {
      gateway.isDown = false;
      const response = await page.goto(gateway.url + root + path);
      await page.locator("html[data-ready]").waitFor({ state: "attached" });
      return response.status();
    },
    follow: (name) => page.getByRole("link", { name, exact: true }).click(),
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    type: (text) => page.getByLabel("Id").fill(text),

    /** Waits until the screen has a text, and gives all of it. The server has sent nothing private. */
    async sees(text) {
      await vi.waitFor(async () => expect(await read()).toMatch(text), PATIENCE);
      expect(gateway.received).not.toContain("SECRET");
      const folder = process.env.MISHAP_SCREENSHOTS;
      const title = expect.getState().currentTestName.split(" > ").at(-1).replace(/\W+/g, "-");
      if (folder) await page.screenshot({ path: join(folder, `${name}-${100 + pictures++}-${title}.png`) });
      return read();
    },

    close: async () => [await browser.close(), gateway.close()],
  };
}

/** Checks the error page: a plain sentence and no other words. Gives its reference, if it has one. */
export async function seesCrash(visitor) {
  const screen = await visitor.sees("Something went wrong.");
  expect(screen).not.toMatch(/BUG|Minified|fetch|Unexpected|Internal/);
  return /Reference: (\S+)/.exec(screen)?.[1];
}

/** Waits until the server has printed a reference, and checks that there was one report, with the cause. */
export async function expectReported(server, reference) {
  expect(reference).toMatch(/^[\w@-]{6,}$/);
  let output = "";
  // Next's app has its stock pages in the same server.
  const reports = () =>
    output
      .split("[mishap] ")
      .slice(1)
      .filter((report) => !/^.* \/stock\//.test(report));
  await vi.waitFor(() => {
    output += server.takeOutput();
    expect(output).toContain(reference);
    expect(reports().join()).toContain("SECRET");
  }, PATIENCE);
  expect(reports()).toHaveLength(1);
}
