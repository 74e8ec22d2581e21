import { ErrorBoundary } from "@mishap/react";
import { Suspense } from "react";
import { errors } from "../../../server/errors.ts";
import { findProduct } from "../../../server/shop.ts";
import { find } from "../../actions.ts";
import { Failure } from "../../failure.tsx";
import { Price } from "./price.tsx";

async function Title({ sku }: { sku: string }) {
  return <h1>{(await errors.unwrap(findProduct(sku))).title}</h1>;
}

/** Each part fails by itself: a server component, and a client component that is given a promise. */
export default async function Page({ params }: { params: Promise<{ sku: string }> }) {
  const { sku } = await params;
  return (
    <>
      <ErrorBoundary fallback={Failure}>
        <Suspense>
          <Title sku={sku} />
        </Suspense>
      </ErrorBoundary>
      <ErrorBoundary fallback={Failure}>
        <Suspense>
          <Price product={find(sku)} />
        </Suspense>
      </ErrorBoundary>
    </>
  );
}
