import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createTrpcFetch, signalLink } from "./index.ts";

const t = initTRPC.create();
const router = t.router({ greet: t.procedure.query(() => "Hello") });

createTRPCClient<typeof router>({
  links: [
    signalLink(),
    httpLink({ url: "", fetch: createTrpcFetch() }),
    httpBatchLink({ url: "", fetch: createTrpcFetch(fetch) }),
    httpBatchStreamLink({
      url: "",
      fetch: createTrpcFetch((url, init) => fetch(url, { ...init, credentials: "include" })),
    }),
  ],
});
