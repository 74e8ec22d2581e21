// The legacy app's own tests, run before the guide and again after each of its steps.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fetchResult } from "@mishap/core/client";
import jwt from "jsonwebtoken";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { listen } from "../../fixtures/listen.ts";
import { compile } from "../compiler/compile.ts";
import { blocksIn, readPage } from "../compiler/manual.ts";
import { post, upload } from "../ecosystem/compare.ts";

const cwd = join(import.meta.dirname, "app");
const original = Object.fromEntries(
  globSync("*", { cwd }).map((name) => [name, readFileSync(join(cwd, name), "utf8")]),
);
const steps = readPage("docs/migrating.md")
  .split(/^## /m)
  .filter((section) => /^\d\./.test(section));
const versions = [original];
for (const step of steps) versions.push({ ...versions.at(-1), ...blocksIn(step) });

const printed = compile(
  "legacy",
  Object.fromEntries(
    versions.flatMap((files, step) => Object.entries(files).map(([name, text]) => [`${step}/${name}`, text])),
  ),
);

const start = async (step) =>
  listen((await import(join(import.meta.dirname, `../.tmp/legacy/${step}/app.ts`))).app);
const signedIn = (claims = {}, init = {}) => ({
  ...init,
  headers: { ...init.headers, authorization: `Bearer ${jwt.sign(claims, "test")}` },
});
const failure = (code, message) => ({ success: false, code, message });

test("every step changes a file, and compiles", () => {
  expect(steps.map((step) => Object.keys(blocksIn(step)).some((name) => name in original))).toEqual(
    Array(5).fill(true),
  );
  expect(printed).toBe("");
});

describe.each([...versions.keys()])("after step %i", (step) => {
  test("the view renders", async () =>
    expect(await (await fetch(await start(step))).text()).toBe("<h1>Orders</h1>\n"));

  test.each([
    ["/orders/1", signedIn(), 200, { id: "1" }],
    ["/orders/1", {}, 401, failure("ERROR", "Unauthorized")],
    ["/orders/2", signedIn(), 404, failure("ORDER_NOT_FOUND", "No such order")],
    ["/orders/crash", signedIn(), 500, failure("ERROR", "Internal Server Error")],
    ["/orders", signedIn({}, post("{")), 400, failure("ERROR", "Bad Request")],
    ["/receipts", signedIn({}, upload(10)), 201, { size: 10 }],
    ["/receipts", signedIn({}, upload(1000)), 413, failure("ERROR", "File too large")],
    ["/users", signedIn({}, post("{}")), 400, failure("ERROR", "Email already taken")],
    ["/admin", signedIn({ isAdmin: true }), 200, { open: 1 }],
    ["/admin", signedIn(), 403, failure("AUTH_NOT_ADMIN", "Admins only")],
  ])("an old client of %s (%#)", async (path, init, status, body) => {
    const response = await fetch((await start(step)) + path, init);
    const text = await response.text();
    expect([response.status, response.headers.get("content-type"), JSON.parse(text)]).toMatchObject([
      status,
      expect.stringMatching(/^application\/json/),
      body,
    ]);
    expect(text).not.toContain("SECRET");
  });
});

test.each([...versions.keys()].slice(1))(
  "after step %i, a crash's body has the errorId of its report",
  async (step) => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const { errorId } = await (await fetch(`${await start(step)}/orders/crash`, signedIn())).json();
    expect(errorId).toMatch(/^\S{8,}$/);
    expect(printed.mock.calls.join()).toContain(errorId);
  },
);

test("after the last step, a new client gets the typed error", async () =>
  expect((await fetchResult(`${await start(steps.length)}/orders/2`, signedIn())).error).toEqual({
    name: "Order.NotFound",
    message: "No such order",
  }));
