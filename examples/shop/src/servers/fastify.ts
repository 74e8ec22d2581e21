import { andThen } from "@mishap/core/flow";
import { validate } from "@mishap/core/validation";
import { createFastifyAdapter } from "@mishap/fastify";
import type { Logger } from "@mishap/logging";
import Fastify, { type FastifyInstance } from "fastify";
import { catalog } from "../domain/errors.ts";
import { Order } from "../domain/order.ts";
import { Product, Skus } from "../domain/product.ts";
import type { Shop } from "../domain/shop.ts";

type BySku = { Params: { sku: string } };

export async function createFastifyApp(shop: Shop, log: Logger): Promise<FastifyInstance> {
  const errors = createFastifyAdapter(catalog, { onError: log.report });
  const app = Fastify({ frameworkErrors: errors.frameworkErrors });
  app.register(errors.plugin);
  app.setNotFoundHandler(errors.notFound);
  app.get<BySku>(
    "/products/:sku",
    errors.handle((request) => shop.findProduct(request.params.sku)),
  );
  app.post(
    "/products",
    errors.handle((request) => andThen(validate(Product, request.body), shop.addProduct), { status: 201 }),
  );
  app.post(
    "/batch",
    errors.handle((request) => andThen(validate(Skus, request.body), shop.findProducts)),
  );
  app.post(
    "/orders",
    errors.handle((request) => andThen(validate(Order, request.body), shop.placeOrder), { status: 201 }),
  );
  app.get<BySku>(
    "/stock/:sku",
    errors.handle((request) => shop.findStock(request.params.sku)),
  );
  app.get("/inventory", errors.handle(shop.countInventory));
  await app.ready();
  return app;
}
