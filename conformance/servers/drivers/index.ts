// A driver is `{ transport, app(catalog, options, work), call(url, fetch) }`. Its app runs `work` through the
// adapter, and `call` asks for it with the stack's real client and gives a Result.
// A driver with `isHttp` also serves the routes that http.test.ts lists.
import { express } from "./express.ts";
import { graphql } from "./graphql.ts";
import { hono } from "./hono.ts";
import { next } from "./next.ts";
import { trpc } from "./trpc.ts";

const bareHono = process.env.PREVIOUS_MAJORS ? [] : [hono({ hasMiddleware: false })];

// Apollo Server 5 runs on graphql 16 only.
const apollo = process.env.PREVIOUS_MAJORS ? [(await import("./apollo.ts")).apollo] : [];

export const drivers = [
  express,
  hono({ hasMiddleware: true }),
  ...bareHono,
  next,
  trpc,
  graphql,
  ...apollo,
].map((driver) => ({
  title: driver.transport,
  seesProxies: true,
  lacks: [],
  ...driver,
}));
