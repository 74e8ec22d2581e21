import { DbError } from "@mishap/core/presets";
import { openShop, type Shop } from "../../shop/src/domain/shop.ts";

// Next.js loads a module once for pages and once for route handlers, and they need the same database.
const shared = globalThis as { shop?: Promise<Shop> };

export function getShop(): Promise<Shop> {
  shared.shop ??= openShop();
  return shared.shop;
}

/** Two products fail on purpose, with words that no browser may get. */
export async function findProduct(sku: string) {
  if (sku === "crash") throw new Error("TOP-SECRET: the replica is down");
  if (sku === "broken") return DbError.QueryFailed({ table: "TOP-SECRET", cause: new Error("TOP-SECRET") });
  return (await getShop()).findProduct(sku);
}
