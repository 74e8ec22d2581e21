import express from "express";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { createExpressAdapter } from "./index.ts";

const missing = AppError.NotFound({ id: "7" });
const router = (path, ...handlers) => express.Router().get(path, ...handlers);
const mount = (path, inner) => express.Router().use(path, inner);

/** Each row: the app's routes, a path that a client asks for, and the report's route. */
const ROUTES = {
  "a route": [(fail) => router("/orders/:id", fail), "/orders/7?a=1", "/orders/:id"],
  "a prefix": [(fail) => mount("/v1", router("/orders/:id", fail)), "/V1/orders/7", "/v1/orders/:id"],
  "a router's root": [(fail) => mount("/v1/orders", router("/", fail)), "/v1/orders/", "/v1/orders"],
  "parameters in prefixes": [
    (fail) => mount("/shops/:shop", mount("/:year/orders", router("/:id", fail))),
    "/shops/shops/%32026/orders/7",
    "/shops/:shop/:year/orders/:id",
  ],
  "one router under two prefixes": [
    (fail, orders = router("/:id", fail)) => [mount("/v1", orders), mount("/v2", orders)],
    "/v2/7",
    "/v2/:id",
  ],
  "a list of prefixes": [(fail) => mount(["/a", "/b/:x"], router("/:id", fail)), "/b/CLIENT/7", "/b/:x/:id"],
  "a regular expression as a prefix": [(fail) => mount(/^\/v\d+/, router("/:id", fail)), "/v81/7", "/*/:id"],
  "no route": [() => router("/orders", () => {}), "/CLIENT", undefined],
  "a route that passes the request on": [
    () => router("/:any", (_req, _res, next) => next()),
    "/CLIENT",
    undefined,
  ],
};

async function routeOf(makeRoutes, path) {
  const reports = [];
  const errors = createExpressAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  await fetch((await listen(express().use(makeRoutes(errors), errors.notFound, errors.middleware))) + path);
  expect(reports).toHaveLength(1);
  return reports[0].route;
}

describe.each([
  ["under handle", (errors) => errors.handle(() => missing)],
  ["in a plain handler", () => throwing(missing.error)],
])("a failure %s", (_, toHandler) => {
  test.each(Object.entries(ROUTES))("has the pattern of %s", async (_, [makeRoutes, path, route]) =>
    expect(await routeOf((errors) => makeRoutes(toHandler(errors)), path)).toBe(route),
  );
});

test("an app inside another has the pattern that it is mounted on", async () => {
  const reports = [];
  const errors = createExpressAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const admin = express().use(
    "/v1",
    router(
      "/:id",
      errors.handle(() => missing),
    ),
  );
  await fetch(`${await listen(express().use("/:shop/admin", admin))}/CLIENT/admin/v1/7`);
  expect(reports).toMatchObject([{ route: "/:shop/admin/v1/:id" }]);
});

test("a parameter that shares its segment gives none of the client's text", async () => {
  const makeRoutes = (errors) =>
    mount(
      "/v:version",
      router(
        "/:id",
        errors.handle(() => missing),
      ),
    );
  expect(["/v:version/:id", "/*/:id"]).toContain(await routeOf(makeRoutes, "/v81/7"));
});
