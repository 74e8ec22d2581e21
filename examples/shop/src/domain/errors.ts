import { defineErrors } from "@mishap/core";
import { defineCatalog, type InferPublicErrors } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { z } from "zod";

export const ProductError = defineErrors("Product", {
  NotFound: ({ sku }: { sku: string }) => ({ message: `No product ${sku}`, sku }),
  SkuTaken: ({ sku, cause }: { sku: string; cause: unknown }) => ({
    message: `${sku} is already in the shop`,
    sku,
    cause,
  }),
});

/** The one place that says what each failure shows, for all four servers. */
export const catalog = defineCatalog({
  errors: [ProductError, DbError],
  rules: {
    ...dbRules,
    "Product.NotFound": { status: 404, expose: z.object({ sku: z.string() }) },
    "Product.SkuTaken": { status: 409, expose: ["sku"] },
  },
  convert: [fromDatabaseError],
  messages: { de: { "Product.NotFound": (e) => `Kein Produkt ${e.sku}` } },
});

export type ShopError = InferPublicErrors<typeof catalog>;
