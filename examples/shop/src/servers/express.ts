import { andThen } from "@mishap/core/flow";
import { validate } from "@mishap/core/validation";
import { createExpressAdapter } from "@mishap/express";
import type { Logger } from "@mishap/logging";
import express from "express";
import { catalog } from "../domain/errors.ts";
import { Order } from "../domain/order.ts";
import { Product, Skus } from "../domain/product.ts";
import type { Shop } from "../domain/shop.ts";

export function createExpressApp(shop: Shop, log: Logger): express.Express {
  const errors = createExpressAdapter(catalog, { onError: log.report });
  const app = express().use(express.json());
  app.route("/products/:sku").get(errors.handle((req) => shop.findProduct(req.params.sku)));
  app.post(
    "/products",
    errors.handle((req) => andThen(validate(Product, req.body), shop.addProduct), { status: 201 }),
  );
  app.post(
    "/batch",
    errors.handle((req) => andThen(validate(Skus, req.body), shop.findProducts)),
  );
  app.post(
    "/orders",
    errors.handle((req) => andThen(validate(Order, req.body), shop.placeOrder), { status: 201 }),
  );
  app.route("/stock/:sku").get(errors.handle((req) => shop.findStock(req.params.sku)));
  app.get("/inventory", errors.handle(shop.countInventory));
  return app.use(errors.notFound, errors.middleware);
}
