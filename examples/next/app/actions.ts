"use server";

import { tryAsync } from "@mishap/core";
import { andThen } from "@mishap/core/flow";
import { validate } from "@mishap/core/validation";
import { redirect } from "next/navigation";
import { Product } from "../../shop/src/domain/product.ts";
import { errors } from "../server/errors.ts";
import { findProduct, getShop } from "../server/shop.ts";

export const find = errors.action(findProduct);

export const add = errors.action(async (_previous: unknown, form: FormData) => {
  const product = validate(Product, { sku: form.get("sku"), title: "New", cents: 100 });
  return andThen(product, (await getShop()).addProduct);
});

/** `tryAsync` catches the redirect, as it catches any throw. It reaches Next.js all the same. */
export const goToMug = errors.action(() => tryAsync({ try: () => redirect("/products/mug") }));

/** React drops what a bare `<form action>` returns. So this one throws its failure, and `error.tsx` shows it. */
export async function open(sku: string) {
  const product = await errors.unwrap(findProduct(sku));
  redirect(`/products/${product.sku}`);
}
