import { Err, Ok, type Result } from "@mishap/core";
import { fetchResult, fromResponse } from "@mishap/core/client";
import { andThen } from "@mishap/core/flow";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient, httpLink } from "@trpc/client";
import { hc } from "hono/client";
// Types only: no server code reaches the browser.
import type { ShopError } from "./domain/errors.ts";
import type { Order, Receipt, Stock } from "./domain/order.ts";
import type { Inventory, Product } from "./domain/product.ts";
import type { HonoApp } from "./servers/hono.ts";
import type { Router } from "./servers/trpc.ts";
import type { Urls } from "./urls.ts";

function post(body: unknown): RequestInit {
  return { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
}

/** Express and Fastify have the same routes. */
function createRestClient(url: string) {
  return {
    find: (sku: string) => fetchResult<Product, ShopError>(`${url}/products/${encodeURIComponent(sku)}`),
    add: (product: Product) => fetchResult<Product, ShopError>(`${url}/products`, post(product)),
    batch: (skus: string[]) =>
      fetchResult<Result<Product, ShopError>[], ShopError>(`${url}/batch`, post(skus)),
    order: (order: Order) => fetchResult<Receipt, ShopError>(`${url}/orders`, post(order)),
    stock: (sku: string) => fetchResult<Stock, ShopError>(`${url}/stock/${encodeURIComponent(sku)}`),
    inventory: () => fetchResult<Inventory, ShopError>(`${url}/inventory`),
  };
}

/** The same calls over each transport. Hono's and tRPC's infer their types; the others are told. */
export function createClients(urls: Urls) {
  const hono = hc<HonoApp>(urls.hono);
  const trpc = createTRPCClient<Router>({ links: [httpLink({ url: urls.trpc })] });

  function ask<T>(query: string, variables?: object) {
    return andThen(fetchResult(urls.graphql, post({ query, variables })), (body) => {
      const { data, error } = fromGraphqlResponse<{ it: T }, ShopError>(body);
      return error ? Err(error) : Ok(data.it);
    });
  }

  /** GraphQL sends a failed item as null, and its error apart, with the item's path. */
  function askBatch(skus: string[]) {
    const query = "query ($skus: [String!]!) { batch(skus: $skus) { sku title cents } }";
    return andThen(fetchResult(urls.graphql, post({ query, variables: { skus } })), (body) => {
      const answer = fromGraphqlResponse<{ batch: (Product | null)[] }, ShopError>(body);
      if (!answer.error) return Ok(answer.data.batch.map((item) => Ok(item)));
      const items = answer.partialData?.batch?.map((item, index) => {
        const failure = answer.errors.find(({ path }) => path?.[1] === index);
        return failure ? Err(failure.error) : Ok(item);
      });
      return items ? Ok(items) : Err(answer.error);
    });
  }

  return {
    express: createRestClient(urls.express),
    fastify: createRestClient(urls.fastify),
    hono: {
      list: () => fromResponse(hono.products.$get()),
      find: (sku: string) => fromResponse(hono.products[":sku"].$get({ param: { sku } })),
      add: (json: Product) => fromResponse(hono.products.$post({ json })),
      batch: (json: string[]) => fromResponse(hono.batch.$post({ json })),
      order: (json: Order) => fromResponse(hono.orders.$post({ json })),
      stock: (sku: string) => fromResponse(hono.stock[":sku"].$get({ param: { sku } })),
      inventory: () => fromResponse(hono.inventory.$get()),
    },
    trpc: {
      find: (sku: string) => fromTrpc(trpc.products.find.query(sku)),
      add: (product: Product) => fromTrpc(trpc.products.add.mutate(product)),
      batch: (skus: string[]) => fromTrpc(trpc.products.batch.query(skus)),
      order: (order: Order) => fromTrpc(trpc.order.mutate(order)),
      stock: (sku: string) => fromTrpc(trpc.stock.query(sku)),
      inventory: () => fromTrpc(trpc.inventory.query()),
    },
    graphql: {
      find: (sku: string) =>
        ask<Product>("query ($sku: String!) { it: product(sku: $sku) { sku title cents } }", { sku }),
      add: (product: Product) =>
        ask<Product>(
          "mutation ($sku: String!, $title: String!, $cents: Int!) { it: addProduct(sku: $sku, title: $title, cents: $cents) { sku title cents } }",
          product,
        ),
      batch: askBatch,
      order: (order: Order) =>
        ask<Receipt>(
          "mutation ($sku: String!, $quantity: Int!, $card: String!) { it: placeOrder(sku: $sku, quantity: $quantity, card: $card) { sku quantity cents } }",
          order,
        ),
      stock: (sku: string) =>
        ask<Stock>("query ($sku: String!) { it: stock(sku: $sku) { left orders } }", { sku }),
      inventory: () => ask<Inventory>("{ it: inventory { products cents } }"),
    },
  };
}
