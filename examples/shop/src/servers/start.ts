import type { Writable } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import { createLogger } from "@mishap/logging";
import { pinoSink } from "@mishap/logging/pino";
import { winstonSink } from "@mishap/logging/winston";
import { pino } from "pino";
import winston from "winston";
import { openShop } from "../domain/shop.ts";
import type { Urls } from "../urls.ts";
import { createExpressApp } from "./express.ts";
import { createFastifyApp } from "./fastify.ts";
import { createGraphqlApp } from "./graphql.ts";
import { createHonoApp } from "./hono.ts";
import { listen } from "./listen.ts";
import { createTrpcApp } from "./trpc.ts";

/** Starts one shop behind five servers. Three log through pino and two through winston, all to `stream`. */
export async function startServers(stream: Writable) {
  const shop = await openShop();
  const viaPino = createLogger(pinoSink(pino(stream)), { source: "shop/pino" });
  const transports = [new winston.transports.Stream({ stream })];
  const viaWinston = createLogger(winstonSink(winston.createLogger({ transports })), {
    source: "shop/winston",
  });

  const servers = {
    express: await listen(createExpressApp(shop, viaWinston)),
    fastify: await listen((await createFastifyApp(shop, viaPino)).routing),
    hono: await listen(
      getRequestListener(createHonoApp(shop, viaPino).fetch, { overrideGlobalObjects: false }),
    ),
    trpc: await listen(createTrpcApp(shop, viaPino).handler),
    graphql: await listen(createGraphqlApp(shop, viaWinston)),
  };
  const { express, fastify, hono, trpc, graphql } = servers;
  const urls: Urls = {
    express: express.url,
    fastify: fastify.url,
    hono: hono.url,
    trpc: trpc.url,
    graphql: `${graphql.url}/graphql`,
  };

  return {
    shop,
    servers,
    urls,
    async close(): Promise<void> {
      for (const server of Object.values(servers)) server.close();
      await shop.close();
    },
  };
}
