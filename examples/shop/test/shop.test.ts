import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { promisify } from "node:util";
import { toOpenApi } from "@mishap/core/openapi";
import { Ajv2020 } from "ajv/dist/2020.js";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { catalog } from "../src/domain/errors.ts";
import { startServers } from "../src/servers/start.ts";

const cwd = `${import.meta.dirname}/..`;
const runNode = async (file) => (await promisify(execFile)(process.execPath, [file], { cwd })).stdout;

function checkTour(output) {
  expect(output.match(/All four are identical/g)).toHaveLength(6);
  expect(output.match(/saw +\[{"data":{"sku":"mug".*"error":{"name":"Product.NotFound"/g)).toHaveLength(4);
  for (const name of ["Product.NotFound", "Validation.Failed", "Product.SkuTaken", "Unexpected"]) {
    expect(output.split(`saw     {"name":"${name}"`)).toHaveLength(5);
  }
  expect(output).toMatch(/500 by shop\/winston[\s\S]*500 by shop\/pino/);
  expect(output).toMatch(
    /for request [\da-f-]{36}:\n\nError: Could not count the inventory\n└─ cause: .*products_replica/,
  );
  expect(output).not.toMatch(/saw .*(replica|duplicate)/);
}

test("the tour gets one answer from four servers, and finds a crash in the log", async () =>
  checkTour(await runNode("src/tour.ts")));

test("bundled and minified, it has the same names on the wire", async () => {
  const outfile = `${cwd}/.tmp/tour.mjs`;
  // These load files that lie beside them, or use `require`.
  const external = ["@electric-sql/pglite", "pino", "winston", "express", "graphql", "graphql-yoga"];
  await build({
    entryPoints: [`${cwd}/src/tour.ts`],
    outfile,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    external,
  });
  checkTour(await runNode(outfile));
});

test("dev keeps the servers and the page running", async () => {
  const dev = spawn(process.execPath, ["src/dev.ts"], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void dev.kill());
  const [page, product] = String(await once(dev.stdout, "data")).match(/http:\S+/g);
  expect(await (await fetch(`${page}main.tsx`)).text()).toContain("createRoot");
  expect((await fetch(product)).status).toBe(404);
});

test("the real answers fit the OpenAPI document", async () => {
  const { urls, close } = await startServers(new PassThrough().resume());
  onTestFinished(close);
  const ajv = new Ajv2020({ strict: false }).addSchema(toOpenApi(catalog), "api");
  const post = (body) => ({ method: "POST", headers: { "content-type": "application/json" }, body });
  const requests = [
    ["/products/teapot"],
    ["/nowhere"],
    ["/products", post("{}")],
    ["/products", post("{")],
    ["/products", post('{"sku":"mug","title":"Mug","cents":1}')],
    ["/inventory"],
  ];

  for (const url of [urls.express, urls.hono]) {
    const statuses = [];
    for (const [path, init] of requests) {
      const body = await (await fetch(url + path, init)).json();
      statuses.push(body.status);
      for (const key of [body.status, body.error.name]) {
        ajv.validate(`api#/components/responses/${key}/content/application~1problem+json/schema`, body);
        expect(ajv.errors).toBeNull();
      }
    }
    expect(statuses).toEqual([404, 404, 400, 400, 409, 500]);
    await fetch(`${url}/inventory`);
  }
});
