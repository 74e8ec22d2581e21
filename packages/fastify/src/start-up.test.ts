import Fastify from "fastify";
import { expect, test } from "vitest";
import { createCatalog } from "../../../fixtures/catalog.ts";
import { createFastifyAdapter } from "./index.ts";

const errors = createFastifyAdapter(createCatalog());
const { plugin } = errors;
const route = (app, path = "/users") => app.get(path, () => "");
const routes = async (app) => route(app);
const hook = async (_request, _reply, payload) => payload;

test.each([
  [
    "a route before it",
    (app) => route(app).register(plugin),
    /route \/users \(GET.*Register errors.plugin before/,
  ],
  ["a plugin's route before it", (app) => app.register(routes).register(plugin), /route \/users/],
  [
    "one method of a path before it",
    (app) => route(app).register(plugin).post("/users", hook),
    /route \/users \(GET/,
  ],
  [
    "a route before it, in a child",
    (app) => app.register(async (child) => route(child).register(plugin)),
    /route \/users/,
  ],
  [
    "a preSerialization hook before it",
    (app) => route(app.addHook("preSerialization", hook).register(plugin)),
    /hook came before errors.plugin/,
  ],
  ["the app's error handler", (app) => app.setErrorHandler(hook).register(plugin), /move it into a child/],
  ["one that is set before it loads", (app) => app.register(plugin).setErrorHandler(hook), /move it/],
  ["a second registration", (app) => app.register(plugin).register(plugin), /Register the plugin once/],
])("refused: %s", async (_, build, message) => {
  await expect(build(Fastify()).ready()).rejects.toThrow(message);
});

test.each([
  ["no route", (app) => app.register(plugin)],
  ["not awaited", (app) => route(app.register(plugin).addHook("preSerialization", hook))],
  ["a plugin without routes before it", (app) => route(app.register(async () => {}).register(plugin))],
  [
    "in one child of an app that has routes and an error handler of its own",
    (app) =>
      route(app, "/old")
        .setErrorHandler(hook)
        .register(async (child) => route(child.register(plugin))),
  ],
  [
    "in one child, beside stock routes",
    (app) => route(app, "/users/old").register(async (child) => route(child.register(plugin))),
  ],
  [
    "a second adapter in a child",
    (app) =>
      app
        .register(plugin)
        .register(async (child) => route(child.register(createFastifyAdapter(createCatalog()).plugin))),
  ],
])("accepted: %s", async (_, build) => {
  const app = build(Fastify());
  await expect(app.ready()).resolves.toBeDefined();
});

test.each(["handle", "guard"])("%s refuses what is no function", (member) => {
  expect(() => errors[member](undefined)).toThrow(`errors.${member} takes a function`);
});
