import type { IncomingMessage } from "node:http";
import type { Logger } from "@mishap/logging";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { z } from "zod";
import { catalog } from "../domain/errors.ts";
import { Order } from "../domain/order.ts";
import { Product, Skus } from "../domain/product.ts";
import type { Shop } from "../domain/shop.ts";

export type Router = ReturnType<typeof createTrpcApp>["router"];

export function createTrpcApp(shop: Shop, log: Logger) {
  const errors = createTrpcAdapter(catalog, { onError: log.report });
  const t = initTRPC.context<{ req: IncomingMessage }>().create({ errorFormatter: errors.errorFormatter });
  const procedure = t.procedure.use(errors.middleware);
  const router = t.router({
    products: {
      find: errors.handle(procedure.input(z.string()).query(({ input }) => shop.findProduct(input))),
      batch: errors.handle(procedure.input(Skus).query(({ input }) => shop.findProducts(input))),
      add: errors.handle(procedure.input(Product).mutation(({ input }) => shop.addProduct(input))),
    },
    order: errors.handle(procedure.input(Order).mutation(({ input }) => shop.placeOrder(input))),
    stock: errors.handle(procedure.input(z.string()).query(({ input }) => shop.findStock(input))),
    inventory: errors.handle(procedure.query(shop.countInventory)),
  });
  const handler = createHTTPHandler({
    router,
    createContext: ({ req }) => ({ req }),
    responseMeta: errors.responseMeta,
  });
  return { router, handler };
}
