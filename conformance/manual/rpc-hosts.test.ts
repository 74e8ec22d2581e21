// Runs the fetch page's recipes for Elysia, h3 and Koa.
import { Readable } from "node:stream";
import { Ok } from "@mishap/core";
import { createFetchAdapter } from "@mishap/fetch";
import { Elysia, t } from "elysia";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";

/** In place of Getting started's, so that a test chooses what `findUser` does. */
const USERS = `export const work = { run: undefined }; export const findUser = (id) => work.run(id);`;
const loadBlock = (file) => load("fetch", file, { "users.ts": USERS });

const { work } = await loadBlock("users.ts");
const { UserError } = await loadBlock("errors.ts");

const fetchFrom = (file) => async () => {
  const { app } = await loadBlock(file);
  return app.fetch(new Request("http://localhost/users/7"));
};

const koa = await loadBlock("koa.ts");
koa.app.use(koa.handle((ctx) => work.run(ctx.path.split("/")[2], ctx)));

const HOSTS = {
  Elysia: fetchFrom("elysia.ts"),
  h3: fetchFrom("h3.ts"),
  Koa: async () => fetch(`${await listen(koa.app.callback())}/users/7`),
};

async function ask(host, run) {
  work.run = run;
  const response = await HOSTS[host]();
  const text = await response.text();
  expect(text).not.toContain("SECRET");
  return { status: response.status, body: JSON.parse(text), reports: console.error.mock.calls.length };
}

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(HOSTS))("%s", (host) => {
  const missing = (id) => ({ data: null, error: { ...UserError.NotFound({ id }).error, cause: "SECRET" } });
  const NOT_FOUND = { name: "User.NotFound", message: "No user 7", id: "7" };

  test.each([
    ["an Ok is its data", (id) => Ok({ id }), { status: 200, body: { id: "7" }, reports: 0 }],
    ["an Err is a problem", missing, { status: 404, body: { error: NOT_FOUND }, reports: 0 }],
    [
      "an Err in the data is made public",
      (id) => Ok([missing(id)]),
      { status: 200, body: [{ error: NOT_FOUND }] },
    ],
    [
      "a crash is masked",
      throwing(new Error("SECRET")),
      { status: 500, body: { error: MASKED }, reports: 1 },
    ],
  ])("%s", async (_, run, expected) => expect(await ask(host, run)).toMatchObject(expected));
});

test("h3's own error keeps its status", async () => {
  const { HTTPError } = await import("h3");
  expect(await ask("h3", throwing(new HTTPError({ status: 403, message: "No" })))).toMatchObject({
    status: 403,
    body: { message: "No" },
  });
});

test("so does Koa's, and its streams are sent as they are", async () => {
  expect(await ask("Koa", (_, ctx) => ctx.throw(403, "No"))).toMatchObject({
    status: 403,
    body: { detail: "No" },
  });
  expect(await ask("Koa", () => Ok(Readable.from(["[1,", "2]"])))).toMatchObject({
    status: 200,
    body: [1, 2],
  });
});

// Elysia reads a handler's source to see which parts of the request it needs.
test("a wrapped Elysia handler still gets its body, query and headers, and sets its own", async () => {
  const handler = createFetchAdapter(createCatalog()).handle(({ body, query, headers, set }) => {
    set.headers["x-seen"] = "1";
    return Ok([body, query.page, headers["x-user"]]);
  });
  const app = new Elysia()
    .post("/plain", handler)
    .post("/typed", handler, { body: t.Object({ n: t.Number() }) });
  for (const path of ["plain", "typed"]) {
    const headers = { "content-type": "application/json", "x-user": "ada" };
    const response = await app.fetch(
      new Request(`http://localhost/${path}?page=2`, { method: "POST", headers, body: '{"n":1}' }),
    );
    expect([await response.json(), response.headers.get("x-seen")]).toEqual([[{ n: 1 }, "2", "ada"], "1"]);
  }
});
