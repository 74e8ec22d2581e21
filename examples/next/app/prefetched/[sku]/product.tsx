"use client";

import { ErrorBoundary } from "@mishap/react";
import {
  type DehydratedState,
  HydrationBoundary,
  QueryClientProvider,
  useQueryClient,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { Suspense, useState } from "react";
import type { router } from "../../../server/router.ts";
import { Failure } from "../../failure.tsx";
import { createQueryClient } from "../query-client.ts";

const client = createTRPCClient<typeof router>({ links: [httpLink({ url: "/api/trpc" })] });

function Title({ sku }: { sku: string }) {
  const trpc = createTRPCOptionsProxy<typeof router>({ client, queryClient: useQueryClient() });
  return <h1>{useSuspenseQuery(trpc.product.queryOptions(sku)).data.title}</h1>;
}

export function Product({ sku, state }: { sku: string; state: DehydratedState }) {
  const [queryClient] = useState(createQueryClient);
  return (
    <QueryClientProvider client={queryClient}>
      <HydrationBoundary state={state}>
        <ErrorBoundary fallback={Failure}>
          <Suspense>
            <Title sku={sku} />
          </Suspense>
        </ErrorBoundary>
      </HydrationBoundary>
    </QueryClientProvider>
  );
}
