import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { promisify } from "node:util";
import { toOpenApi } from "@mishap/core/openapi";
import { Ajv2020 } from "ajv/dist/2020.js";
import { build } from "esbuild";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { createClients } from "../src/clients.ts";
import { catalog } from "../src/domain/errors.ts";
import { startServers } from "../src/servers/start.ts";

const cwd = `${import.meta.dirname}/..`;
const runNode = (...args) => promisify(execFile)(process.execPath, args, { cwd });

/** The first frame of the default report must be the line that calls the factory. */
function checkOrigin(printed) {
  const lines = readFileSync(`${cwd}/src/domain/shipping.ts`, "utf8").split("\n");
  const line = lines.findIndex((text) => text.includes("OrderError.BadWeight(")) + 1;
  const [heading, frame] = printed.slice(printed.indexOf("[mishap]")).split("\n");
  expect(heading).toMatch(
    /^\[mishap] 500 POST \/orders errorId=[\da-f-]{36} Order.BadWeight: The weight is negative$/,
  );
  expect(frame).toContain(`/src/domain/shipping.ts:${line}:`);
}

function checkTour({ stdout: output, stderr }) {
  checkOrigin(stderr);
  expect(output).toContain("charged 53400 cents for kettles, and refunded 53400.");
  expect(output.match(/All five are identical/g)).toHaveLength(10);
  expect(output.match(/saw +\[{"data":{"sku":"mug".*"error":{"name":"Product.NotFound"/g)).toHaveLength(5);
  expect(output.split('saw     {"name":"Unexpected"')).toHaveLength(11);
  for (const name of ["Product.NotFound", "Validation.Failed", "Product.SkuTaken", "Order.CardDeclined"]) {
    expect(output.split(`saw     {"name":"${name}"`)).toHaveLength(6);
  }
  expect(output.split("rolled back")[1].match(/saw +{"left":10,"orders":0}/g)).toHaveLength(5);
  expect(output).toMatch(/500 by shop\/winston[\s\S]*500 by shop\/pino/);
  expect(output).toMatch(
    /for request [\da-f-]{36}:\n\nError: Could not count the inventory\n└─ cause: .*products_replica/,
  );
  expect(output).not.toMatch(/saw .*(replica|duplicate|overdrawn|weight)/);
}

test("the tour gets the same responses from five servers, and finds a crash in the log", async () =>
  checkTour(await runNode("src/tour.ts")));

test("bundled and minified, it has the same names on the wire, and its source map gives the origin", async () => {
  const outfile = `${cwd}/.tmp/tour.mjs`;
  // These load files that lie beside them, or use `require`.
  const external = [
    "@electric-sql/pglite",
    "pino",
    "winston",
    "express",
    "fastify",
    "graphql",
    "graphql-yoga",
  ];
  await build({
    entryPoints: [`${cwd}/src/tour.ts`],
    outfile,
    bundle: true,
    minify: true,
    sourcemap: true,
    format: "esm",
    platform: "node",
    external,
  });
  checkTour(await runNode("--enable-source-maps", outfile));
});

test("dev keeps the servers and the page running", async () => {
  const dev = spawn(process.execPath, ["src/dev.ts"], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void dev.kill());
  const [page, product] = String(await once(dev.stdout, "data")).match(/http:\S+/g);
  expect(await (await fetch(`${page}main.tsx`)).text()).toContain("createRoot");
  expect((await fetch(product)).status).toBe(404);
});

let urls;
beforeAll(async () => {
  const shop = await startServers(new PassThrough().resume());
  urls = shop.urls;
  return shop.close;
});

test("of orders made at once, only the paid ones take stock", async () => {
  const clients = Object.values(createClients(urls));
  const orderEach = (order) =>
    Promise.all(clients.map((client) => client.order({ sku: "sencha", ...order })));
  const [paid, declined, tooMany] = await Promise.all([
    orderEach({ quantity: 1, card: "good" }),
    orderEach({ quantity: 1, card: "overdrawn" }),
    orderEach({ quantity: 11, card: "good" }),
  ]);
  expect({ paid, declined, tooMany }).toMatchObject({
    paid: clients.map(() => ({ data: { sku: "sencha", quantity: 1, cents: 1150 } })),
    declined: clients.map(() => ({ error: { name: "Order.CardDeclined" } })),
    tooMany: clients.map(() => ({ error: { name: "Order.OutOfStock" } })),
  });
  expect((await clients[0].stock("sencha")).data).toEqual({
    left: 10 - clients.length,
    orders: clients.length,
  });
});

test("an order that cannot be shipped takes no stock", async () => {
  const { hono } = createClients(urls);
  expect((await hono.order({ sku: "kettle", quantity: 2, card: "good" })).error.name).toBe("Unexpected");
  expect((await hono.stock("kettle")).data).toEqual({ left: 10, orders: 0 });
});

test("the real responses fit the OpenAPI document", async () => {
  const ajv = new Ajv2020({ strict: false }).addSchema(toOpenApi(catalog), "api");
  const post = (body) => ({ method: "POST", headers: { "content-type": "application/json" }, body });
  const requests = [
    ["/products/teapot"],
    ["/nowhere"],
    ["/products", post("{}")],
    ["/products", post("{")],
    ["/products", post('{"sku":"mug","title":"Mug","cents":1}')],
    ["/orders", post('{"sku":"mug","quantity":1,"card":"overdrawn"}')],
    ["/inventory"],
  ];

  for (const url of [urls.express, urls.fastify, urls.hono]) {
    const statuses = [];
    for (const [path, init] of requests) {
      const body = await (await fetch(url + path, init)).json();
      statuses.push(body.status);
      for (const key of [body.status, body.error.name]) {
        ajv.validate(`api#/components/responses/${key}/content/application~1problem+json/schema`, body);
        expect(ajv.errors).toBeNull();
      }
    }
    expect(statuses).toEqual([404, 404, 400, 400, 409, 402, 500]);
    await fetch(`${url}/inventory`);
  }
});
