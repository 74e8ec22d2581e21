// Runs the recipes of the pages on Express, Hono and what every adapter does.
import { createHonoAdapter } from "@mishap/hono";
import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";
import { post } from "../ecosystem/compare.ts";

async function ask(page, file, path, init) {
  const { app } = await load(page, file);
  const response = await (page !== "express"
    ? app.request(path, init)
    : fetch((await listen(app)) + path, init));
  return `${response.status} ${await response.text()}`;
}

test.each([
  ["express", "auth.ts", "/me", {}, /^401 .*Http.Unauthorized/],
  ["express", "auth.ts", "/me", { headers: { "x-user": "1" } }, /^200 .*Ada/],
  ["express", "validation.ts", "/users", post("{}"), /^400 .*Validation.Failed/],
  ["express", "validation.ts", "/users", post('{"name":"Ada"}'), /^201 /],
  ["express", "files.ts", "/users.csv", {}, /^200 id,name\n1,Ada/],
  ["express", "files.ts", "/later", {}, /^200 .*done/],
  ["express", "statuses.ts", "/own", {}, /^404 .*Request.Rejected/],
  ["express", "statuses.ts", "/set", {}, /^403 .*Request.Rejected/],
  ["express", "logging.ts", "/users/7", {}, /^404 /],
  ["getting-started", "throwing.ts", "/users/7", {}, /^404 .*"name":"User.NotFound".*"id":"7"/],
  ["hono", "auth.ts", "/me", {}, /^401 .*Http.Unauthorized/],
  ["hono", "auth.ts", "/me", { headers: { "x-user": "1" } }, /^200 .*Ada/],
  ["hono", "validation.ts", "/users", post("{}"), /^400 .*Validation.Failed/],
  ["hono", "streams.ts", "/users.csv", {}, /^200 id,name/],
  ["hono", "streams.ts", "/feed", {}, /^200 data: Ada\n\nevent: error\ndata: {"name":"User.NotFound"/],
  ["hono", "openapi.ts", "/users/7", {}, /^404 .*User.NotFound/],
  ["hono", "openapi.ts", "/openapi.json", {}, /^200 .*User.NotFound/],
])("%s, %s: %s (%#)", async (page, file, path, init, answer) => {
  vi.stubEnv("LOG_LEVEL", "silent");
  expect(await ask(page, file, path, init)).toMatch(answer);
});

const PAGE = readPage("docs/adapters.md");

test("rejections and format give the body that is shown", async () =>
  expect(PAGE).toContain(`// ${await ask("adapters", "options.ts", "/old")}\n`));

test("a batch is answered as shown", async () =>
  expect(await ask("adapters", "batch.ts", "/users?id=1&id=7")).toBe(
    `200 ${JSON.stringify(JSON.parse(/```json\n([^`]*)```/.exec(PAGE)[1]))}`,
  ));

test("a stored webhook with the shape of an Err is sent as it was stored", async () => {
  const { showWebhook } = await load("adapters", "webhooks.ts");
  const stored = '{"data":null,"error":{"name":"TypeError","message":"mine"}}';
  const onError = vi.fn();
  const errors = createHonoAdapter(createCatalog(), { onError });
  const response = await new Hono().get("/", (c) => errors.respond(c, showWebhook("1", stored))).request("/");
  expect([await response.text(), onError.mock.calls]).toEqual([`{"id":"1","payload":${stored}}`, []]);
});
