import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";

export const trpc = {
  transport: "trpc",
  path: "work",

  app(catalog, options, work) {
    const errors = createTrpcAdapter(catalog, options);
    const t = initTRPC.create({ errorFormatter: errors.errorFormatter, isDev: true });
    const router = t.router({
      work: errors.handle(t.procedure.use(errors.middleware).query((call) => work(undefined, call))),
    });
    return createHTTPHandler({
      router,
      createContext: ({ req }) => ({ req }),
      responseMeta: errors.responseMeta,
    });
  },

  call: (url, fetch) => fromTrpc(createTRPCClient({ links: [httpLink({ url, fetch })] }).work.query()),
};

export const drivers = [trpc];
