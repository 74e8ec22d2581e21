// A first look at each part, on Express. conformance/apps/nest has the rest, with Fastify and Nest's companions.
import { Readable } from "node:stream";
import { Ok } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { Controller, Get, Module, NotFoundException, StreamableFile, UseGuards } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { expect, onTestFinished, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createNestAdapter } from "./index.ts";

const missing = () => AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const LOOK_ALIKE = { data: null, error: { name: "TypeError", message: "mine" } };

/** Sends one request to an app with one route. Decorators are not compiled in this folder. */
async function ask(work, { guard, path = "/items/7", ...options } = {}) {
  const [reports, logged] = [[], []];
  const errors = createNestAdapter(createCatalog(), {
    onError: (report) => reports.push(report),
    ...options,
  });
  class Items {
    find() {
      return work();
    }
  }
  const decorators = [Get(":id"), ...(guard ? [UseGuards(errors.guard(guard))] : [])];
  Reflect.decorate(decorators, Items.prototype, "find", { value: Items.prototype.find });
  Controller("items")(Items);
  class App {}
  Module({ imports: [errors.module], controllers: [Items] })(App);

  const note = (...parts) => logged.push(parts.join("\n"));
  const logger = { log() {}, warn: note, error: note };
  const app = await NestFactory.create(App, { logger, abortOnError: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.listen(0, "127.0.0.1");
  const response = await fetch((await app.getUrl()) + path);
  const text = await response.text();
  expect(text).not.toContain("SECRET");
  return { status: response.status, body: text && JSON.parse(text), reports, logged };
}

test.each([
  ["an Ok", () => Ok({ id: 7 }), 200, { id: 7 }],
  ["an Ok of text", () => Ok("<b>"), 200, "<b>"],
  ["an empty Ok", () => Ok(), 204, ""],
  [
    "the app's own envelope",
    () => ({ data: 1, error: null, meta: 2 }),
    200,
    { data: 1, error: null, meta: 2 },
  ],
  ["verbatim data", () => verbatim(LOOK_ALIKE), 200, LOOK_ALIKE],
])("%s is a success", async (_, work, status, body) =>
  expect(await ask(work)).toEqual({ status, body, reports: [], logged: [] }),
);

function failingFile() {
  const stream = new Readable({ read: () => stream.destroy(new Error("SECRET")) });
  return new StreamableFile(stream);
}

test.each([
  ["an Err", missing, 404, NOT_FOUND],
  ["an Ok of a promise of an Err", () => Ok(Promise.resolve(missing())), 404, NOT_FOUND],
  ["one of Nest's exceptions", throwing(new NotFoundException("No cat")), 404, { message: "No cat" }],
  ["a crash", throwing(new Error("SECRET")), 500, MASKED],
  ["a file that cannot be read", failingFile, 500, MASKED],
])("%s is a problem, with one report", async (_, work, status, error) =>
  expect(await ask(work)).toMatchObject({
    status,
    body: { error },
    reports: [{ status, route: "/items/:id" }],
  }),
);

test("an unknown URL has no route", async () =>
  expect((await ask(Ok, { path: "/nowhere" })).reports.map(({ status, route }) => [status, route])).toEqual([
    [404, undefined],
  ]));

test("a guard's Ok(false) lets nobody in, and the report says what to write", async () =>
  expect(await ask(Ok, { guard: () => Ok(false) })).toMatchObject({
    status: 500,
    reports: [{ cause: { message: expect.stringContaining("To refuse, return an error") } }],
  }));

test.each([
  ["an internal error", () => AppError.Broken({ cause: undefined })],
  ["a 5xx at the level warn", () => AppError.Down()],
])("the default report says where %s was made", async (_, fail) => {
  const { body, logged } = await ask(fail, { onError: undefined });
  expect(logged).toEqual([expect.stringContaining(` GET /items/7 errorId=${body.error.errorId}`)]);
  expect(/ at .*/.exec(logged[0])[0]).toContain("adapter.test.ts");
});
