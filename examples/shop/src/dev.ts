// Keeps the five servers and the page running, with the log on standard output.
import { createServer } from "vite";
import { configurePage } from "./page-config.ts";
import { startServers } from "./servers/start.ts";

const { urls } = await startServers(process.stdout);
const page = await (await createServer(configurePage(urls))).listen();

console.log(`The page is at ${page.resolvedUrls?.local[0]}

  curl -i ${urls.express}/products/teapot
  curl -i ${urls.fastify}/orders --json '{"sku":"mug","quantity":2,"card":"overdrawn"}'
  curl -i ${urls.hono}/inventory
  curl -i '${urls.trpc}/products.find?input=%22teapot%22'
  curl -i ${urls.graphql} --json '{"query":"{ product(sku: \\"teapot\\") { title } }"}'
`);
