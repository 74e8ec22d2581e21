import { Writable } from "node:stream";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { executablePath, launchOptions } from "../../../fixtures/chromium.ts";
import { configurePage } from "../src/page-config.ts";
import { startServers } from "../src/servers/start.ts";

const log = [];
const shop = await startServers(
  new Writable({ write: (line, _, done) => done(void log.push(JSON.parse(line))) }),
);
const config = {
  ...configurePage(shop.urls),
  build: { outDir: `${import.meta.dirname}/../.tmp/page`, emptyOutDir: true },
};
const { output } = await build(config);
afterAll(shop.close);

test("the browser's bundle holds no server code", () => {
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []).join("\n");
  expect(modules).toMatch(/packages\/trpc\/dist\/client/);
  expect(modules).not.toMatch(
    /src\/(servers|domain)\/|packages\/(express|fastify|hono|logging)\/|(trpc|graphql)\/dist\/index|core\/dist\/(catalog|adapter|presets)/,
  );
  expect(modules).not.toMatch(
    /node_modules\/(express|fastify|graphql|graphql-yoga|pino|winston|zod|@electric-sql)\//,
  );
  expect(output.map((chunk) => chunk.code).join()).not.toMatch(
    /products_replica|defineCatalog|No result from middlewares/,
  );
});

// The tests are one visit, in order.
describe.skipIf(!executablePath && !process.env.MISHAP_TEST_ALL)("in Chromium", () => {
  let browser;
  let server;
  let page;
  const panel = (name) => page.getByRole("region", { name, exact: true });
  const press = (button) => button.press("Enter");

  beforeAll(async () => {
    [browser, server] = await Promise.all([chromium.launch(launchOptions()), preview(config)]);
    page = await browser.newPage({ viewport: { width: 980, height: 800 } });
    await page.goto(server.resolvedUrls.local[0]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function submit(fields) {
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value);
    await page.keyboard.press("Enter");
  }

  /** The message that a screen reader gives for a field. */
  async function issueOf(label) {
    const field = page.getByLabel(label).and(page.locator('[aria-invalid="true"]'));
    return page.locator(`[id="${await field.getAttribute("aria-describedby")}"][role="alert"]`).textContent();
  }

  test("a missing product shows its own fallback, after one request", async () => {
    await press(page.getByRole("button", { name: "Glass teapot" }));
    expect(await panel("Details").getByRole("alert").textContent()).toContain("We no longer sell “teapot”");
    expect(log.filter((entry) => entry.status === 404)).toHaveLength(1);
  });

  test("Validation.Failed shows beside each field", async () => {
    await submit({ SKU: "Tea Cup", Title: "", Price: "-4" });
    expect([await issueOf("SKU"), await issueOf("Title"), await issueOf("Price")]).toEqual([
      "Use 2 to 20 small letters, digits and dashes",
      "Give it a title",
      "The price must be above zero",
    ]);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  });

  test("a conflict shows inline, and the fixed form goes through", async () => {
    await submit({ SKU: "mug", Title: "Cup", Price: "4" });
    await page.getByText("mug is already in the shop").waitFor();
    expect(await issueOf("SKU")).toBe("mug is already in the shop");
    await submit({ SKU: "cup" });
    expect(await panel("Products").getByRole("button", { name: "Cup" }).textContent()).toBe("Cup €4.00");
  });

  test("a crash shows the errorId that is in the log, and the retry works by keyboard", async () => {
    const errorId = await panel("Inventory").getByRole("alert").locator("code").textContent();
    expect(log.filter((entry) => entry.errorId === errorId)).toMatchObject([
      { err: { message: "Could not count the inventory" } },
    ]);
    await page.getByRole("button", { name: "Add product" }).press("Tab");
    await page.keyboard.press("Enter");
    expect(await panel("Inventory").getByText("products").textContent()).toBe("4 products, €118.50");
  });

  test("a stopped server shows Request.Unreachable", async () => {
    await press(page.getByRole("button", { name: "Show the mug" }));
    await panel("Details").getByText("Stoneware mug").waitFor();
    shop.servers.hono.close();
    await press(page.getByRole("button", { name: "Copper kettle" }));
    expect(await panel("Details").getByRole("alert").textContent()).toContain("Request.Unreachable");
  });
});
