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

export const OrderError = defineErrors("Order", {
  OutOfStock: ({ sku }: { sku: string }) => ({ message: `There is not enough of ${sku}`, sku }),
  CardDeclined: ({ card }: { card: string }) => ({ message: "The card was declined", card }),
  /** A product's record is wrong. That is the shop's fault, so the client learns nothing of it. */
  BadWeight: (parcel: { sku: string; grams: number }) => ({ message: "The weight is negative", ...parcel }),
});

/** The one place that says what each failure shows, for every server. */
export const catalog = defineCatalog({
  errors: [ProductError, OrderError, DbError],
  rules: {
    ...dbRules,
    "Product.NotFound": { status: 404, expose: z.object({ sku: z.string() }) },
    "Product.SkuTaken": { status: 409, expose: ["sku"] },
    "Order.OutOfStock": { status: 409, expose: ["sku"] },
    "Order.CardDeclined": { status: 402, description: "Nothing was charged. Try another card." },
    "Order.BadWeight": "internal",
  },
  convert: [fromDatabaseError],
  messages: { de: { "Product.NotFound": (e) => `Kein Produkt ${e.sku}` } },
});

export type ShopError = InferPublicErrors<typeof catalog>;
