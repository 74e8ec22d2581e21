import { Hono } from "hono";
import { expect, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { createHonoAdapter } from "./index.ts";

const missing = AppError.NotFound({ id: "7" });

test.each([
  ["/v1/shops/CLIENT/orders/7", "/v1/shops/:shop/orders/:id"],
  ["/v1/shops/CLIENT/crash", "/v1/shops/:shop/crash"],
  ["/v1/admin/users/7", "/v1/admin/users/:id"],
  ["/v1/any/7", "/v1/any/:id"],
  ["/v1/admin/CLIENT", undefined],
  ["/v1/CLIENT", undefined],
])("a failure at %s has the route %s", async (path, route) => {
  const reports = [];
  const errors = createHonoAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const shop = new Hono()
    .get("/orders/:id", (c) => errors.respond(c, missing))
    .get("/crash", throwing(new Error()));
  const app = new Hono()
    .basePath("/v1")
    .onError(errors.onError)
    .notFound(errors.notFound)
    .use(errors.middleware)
    .use(
      "/admin/*",
      errors.guard(() => missing),
    )
    .get("/admin/users/:id", (c) => c.text("in"))
    .all("/any/:id", (c) => errors.respond(c, missing))
    .route("/shops/:shop", shop);
  await app.request(path);
  expect(reports.map((report) => report.route)).toEqual([route]);
});
