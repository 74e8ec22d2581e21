import { sValidator } from "@hono/standard-validator";
import { createHonoAdapter, validatorHook } from "@mishap/hono";
import type { Logger } from "@mishap/logging";
import { Hono } from "hono";
import { catalog } from "../domain/errors.ts";
import { Order } from "../domain/order.ts";
import { Product, Skus } from "../domain/product.ts";
import type { Shop } from "../domain/shop.ts";

export type HonoApp = ReturnType<typeof createHonoApp>;

/** Without a logger, the adapter prints each 5xx to the console. */
export function createHonoApp(shop: Shop, log?: Logger) {
  const errors = createHonoAdapter(catalog, { onError: log?.report });
  return new Hono()
    .onError(errors.onError)
    .notFound(errors.notFound)
    .get("/products", async (c) => errors.respond(c, await shop.listProducts()))
    .get("/products/:sku", async (c) => errors.respond(c, await shop.findProduct(c.req.param("sku"))))
    .post("/products", sValidator("json", Product, validatorHook), async (c) =>
      errors.respond(c, await shop.addProduct(c.req.valid("json")), { status: 201 }),
    )
    .post("/batch", sValidator("json", Skus, validatorHook), async (c) =>
      errors.respond(c, await shop.findProducts(c.req.valid("json"))),
    )
    .post("/orders", sValidator("json", Order, validatorHook), async (c) =>
      errors.respond(c, await shop.placeOrder(c.req.valid("json")), { status: 201 }),
    )
    .get("/stock/:sku", async (c) => errors.respond(c, await shop.findStock(c.req.param("sku"))))
    .get("/inventory", async (c) => errors.respond(c, await shop.countInventory()));
}
