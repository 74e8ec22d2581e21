import { ErrorBoundary } from "@mishap/react";
import { useSuspenseQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { ShopError } from "../src/domain/errors.ts";
import { AddForm } from "./add-form.tsx";
import { inventoryQuery, productQuery, productsQuery } from "./api.ts";
import { Panel } from "./panel.tsx";

const euros = (cents: number): string =>
  (cents / 100).toLocaleString("en", { style: "currency", currency: "EUR" });

function Products({ chosen, onChoose }: { chosen: string; onChoose(sku: string): void }): ReactNode {
  const { data } = useSuspenseQuery(productsQuery.options);
  const rows = [...data, { sku: "teapot", title: "Glass teapot", cents: undefined }];
  return (
    <ul>
      {rows.map(({ sku, title, cents }) => (
        <li key={sku}>
          <button type="button" className="row" aria-pressed={sku === chosen} onClick={() => onChoose(sku)}>
            {title} <span>{cents ? euros(cents) : "an old link"}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Details({ sku }: { sku: string }): ReactNode {
  const { data } = useSuspenseQuery(productQuery(sku).options);
  return (
    <>
      <h3>{data.title}</h3>
      <p className="figure">{euros(data.cents)}</p>
    </>
  );
}

function Inventory(): ReactNode {
  const { data } = useSuspenseQuery(inventoryQuery.options);
  return (
    <p className="figure">
      {data.products} products, {euros(data.cents)}
    </p>
  );
}

export function App(): ReactNode {
  const [sku, setSku] = useState("mug");
  return (
    <>
      <header>
        <h1>Leaf &amp; Kettle</h1>
        <p>A small shop that fails well. Try the old link, an empty form, or the SKU “mug”.</p>
      </header>
      <main>
        <Panel title="Products">
          <Products chosen={sku} onChoose={setSku} />
        </Panel>
        <Panel title="Details" resetKey={sku}>
          <ErrorBoundary<ShopError>
            resetKeys={[sku]}
            fallbacks={{
              "Product.NotFound": ({ error }) => (
                <div role="alert" className="notice calm">
                  <h3>We no longer sell “{error.sku}”</h3>
                  <p>The mug is still here.</p>
                  <button type="button" onClick={() => setSku("mug")}>
                    Show the mug
                  </button>
                </div>
              ),
            }}
          >
            <Details sku={sku} />
          </ErrorBoundary>
        </Panel>
        <Panel title="New product">
          <AddForm />
        </Panel>
        <Panel title="Inventory">
          <Inventory />
        </Panel>
      </main>
    </>
  );
}
