// A driver is `{ transport, app(catalog, options, work), call(url, fetch) }`. Its app runs `work` through the
// adapter, and `call` asks for it with the stack's real client and gives a Result.
// A driver with `isHttp` also serves the routes that http.test.ts lists.
import { express } from "./express.ts";
import { graphql } from "./graphql.ts";
import { hono } from "./hono.ts";
import { trpc } from "./trpc.ts";

const bareHono = process.env.PREVIOUS_MAJORS ? [] : [hono({ hasMiddleware: false })];

export const drivers = [express, hono({ hasMiddleware: true }), ...bareHono, trpc, graphql].map((driver) => ({
  title: driver.transport,
  seesProxies: true,
  ...driver,
}));
