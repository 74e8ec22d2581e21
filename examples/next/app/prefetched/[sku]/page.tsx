import { dehydrate } from "@tanstack/react-query";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { router } from "../../../server/router.ts";
import { createQueryClient } from "../query-client.ts";
import { Product } from "./product.tsx";

export default async function Page({ params }: { params: Promise<{ sku: string }> }) {
  const [{ sku }, queryClient] = [await params, createQueryClient()];
  const trpc = createTRPCOptionsProxy({ router, ctx: {}, queryClient });
  void queryClient.prefetchQuery(trpc.product.queryOptions(sku));
  return <Product sku={sku} state={dehydrate(queryClient)} />;
}
