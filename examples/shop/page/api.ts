import { createQueryFactories, retryTransient } from "@mishap/react/query";
import { QueryClient } from "@tanstack/react-query";
import { createClients } from "../src/clients.ts";
import type { Urls } from "../src/urls.ts";

declare const SHOP_URLS: Urls;

export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: retryTransient(1), retryDelay: 300, refetchOnWindowFocus: false } },
});

const { defineQuery, defineMutation } = createQueryFactories(queryClient);
const { express, hono, trpc } = createClients(SHOP_URLS);

export const productsQuery = defineQuery({ queryKey: ["products"], queryFn: hono.list });

export const productQuery = (sku: string) =>
  defineQuery({ queryKey: ["product", sku], queryFn: () => hono.find(sku) });

export const inventoryQuery = defineQuery({ queryKey: ["inventory"], queryFn: express.inventory });

export const addMutation = defineMutation({
  mutationFn: trpc.add,
  onSuccess: () => queryClient.invalidateQueries({ queryKey: productsQuery.options.queryKey }),
});
