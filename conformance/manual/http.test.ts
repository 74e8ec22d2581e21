// Runs the recipes of the Express and Hono pages.
import { expect, test, vi } from "vitest";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";
import { post } from "../ecosystem/compare.ts";

async function ask(page, file, path, init) {
  const { app } = await load(page, file);
  const response = await (page === "hono"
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
