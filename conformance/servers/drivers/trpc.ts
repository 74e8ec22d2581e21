import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";

export const trpc = {
  transport: "trpc",
  path: "work",

  app(catalog, options, work, { hook } = {}) {
    const errors = createTrpcAdapter(catalog, options);
    const t = initTRPC.create({ errorFormatter: errors.errorFormatter, isDev: true });
    const base = t.procedure.use(errors.middleware);
    const procedure = hook ? base.use(({ next }) => next().finally(hook)) : base;
    const router = t.router({ work: errors.handle(procedure.query((call) => work(undefined, call))) });
    return createHTTPHandler({
      router,
      createContext: ({ req }) => ({ req }),
      responseMeta: errors.responseMeta,
    });
  },

  stock(work) {
    const t = initTRPC.create();
    return createHTTPHandler({ router: t.router({ work: t.procedure.query(() => work()) }) });
  },

  askItems: (url) =>
    fetch(`${url}/work?batch=1&input={}`, { headers: { "trpc-accept": "application/jsonl" } }),

  call: (url, fetch) => fromTrpc(createTRPCClient({ links: [httpLink({ url, fetch })] }).work.query()),
};

export const drivers = [trpc];
