// Runs the manual's recipe for Mercurius.
import { Ok } from "@mishap/core";
import mercurius from "mercurius";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { loadCompanion } from "./recipes.ts";

/** In place of Getting started's, so that a test chooses what `findUser` does. */
const USERS = `export const work = { run: undefined }; export const findUser = (id) => work.run(id);`;
const { app } = await loadCompanion("mercurius.ts", { "users.ts": USERS });
const { work } = await import("./.tmp/mercurius/users.ts");
const { UserError } = await import("./.tmp/mercurius/errors.ts");

app.graphql.extendSchema("extend type Query { plain(n: Int): String, must: Int! }");
app.graphql.defineResolvers({ Query: { plain: () => work.run("7") } });
const url = `${await app.listen({ port: 0, host: "127.0.0.1" })}/graphql`;
afterAll(() => app.close());

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

async function post(body) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  });
  const text = await response.text();
  expect(text).not.toContain("SECRET");
  return { status: response.status, ...JSON.parse(text), reports: console.error.mock.calls.length };
}

const ask = (query, variables) => post(JSON.stringify({ query, variables }));
const failed = (error, reports) => ({ status: 200, errors: [{ extensions: { error } }], reports });

test("an Ok is its data", async () => {
  work.run = () => Ok({ name: "Ada" });
  expect(await ask("{ user(id: 1) { name } }")).toEqual({
    status: 200,
    data: { user: { name: "Ada" } },
    reports: 0,
  });
});

test.each(["{ user(id: 7) { name } }", "{ plain }"])(
  "%s has public errors, and one report of a crash",
  async (query) => {
    work.run = (id) => UserError.NotFound({ id });
    expect(await ask(query)).toMatchObject(failed({ name: "User.NotFound", id: "7" }, 0));
    work.run = throwing(new AggregateError([new Error("SECRET")], "SECRET"));
    expect(await ask(query)).toMatchObject(failed(MASKED, 1));
  },
);

test("the executor's own error is masked", async () =>
  expect(await ask("{ must }")).toMatchObject(failed(MASKED, 1)));

test("an ErrorWithProps keeps its status", async () => {
  work.run = throwing(new mercurius.ErrorWithProps("SECRET", { code: "A" }, 401));
  expect(await ask("{ plain }")).toMatchObject(failed({ name: "Request.Rejected", status: 401 }, 0));
});

test.each([
  ["a typo", "{ typo }", undefined, '"typo"'],
  ["the same typo, from Mercurius's cache", "{ typo }", undefined, '"typo"'],
  ["bad syntax", '{ plain(n "SECRET") }', undefined, "Syntax Error"],
  ["a bad variable", "query ($n: Int) { plain(n: $n) }", { n: "SECRET" }, '"$n"'],
])("%s is a 400 that names the place", async (_, query, variables, place) =>
  expect(await ask(query, variables)).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringContaining(place) }],
    reports: 0,
  }),
);

test.each(["{ SECRET", "{}"])("the body %s is a 400", async (body) =>
  expect(await post(body)).toMatchObject({ status: 400, reports: 0 }),
);
