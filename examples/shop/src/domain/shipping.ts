import { Ok } from "@mishap/core";
import { OrderError } from "./errors.ts";

/** Has a bug on purpose: the kettle's weight is negative. */
const GRAMS = new Map([
  ["mug", 400],
  ["sencha", 120],
  ["kettle", -1900],
]);

/** The shop's pretend courier. */
export async function bookParcel(sku: string, quantity: number) {
  const grams = (GRAMS.get(sku) ?? 500) * quantity;
  return grams > 0 ? Ok({ grams }) : OrderError.BadWeight({ sku, grams });
}
