import { tryAsync } from "@mishap/core";
import { notFound } from "next/navigation";
import { errors } from "../../../server/errors.ts";
import { findProduct } from "../../../server/shop.ts";

/** A failure reaches `error.tsx`. */
export default async function Page({ params }: { params: Promise<{ sku: string }> }) {
  const { sku } = await params;
  if (sku === "hidden") await errors.unwrap(tryAsync({ try: () => notFound() }));
  if (sku === "bug") throw new Error("TOP-SECRET: nobody unwrapped this");
  return <h1>{(await errors.unwrap(findProduct(sku))).title}</h1>;
}
