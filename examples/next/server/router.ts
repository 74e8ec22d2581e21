import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import { z } from "zod";
import { catalog } from "../../shop/src/domain/errors.ts";
import { log } from "./errors.ts";
import { findProduct } from "./shop.ts";

const errors = createTrpcAdapter(catalog, { onError: log.report });
const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
const procedure = t.procedure.use(errors.middleware);

export const router = t.router({
  product: errors.handle(procedure.input(z.string()).query(({ input }) => findProduct(input))),
});
