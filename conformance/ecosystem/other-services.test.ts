// Errors about another service, raised by its real client. Their status is not ours, and their fields are private.

import { once } from "node:events";
import { createServer } from "node:net";
import { format } from "node:util";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { PGlite } from "@electric-sql/pglite";
import Boom from "@hapi/boom";
import { fromDatabaseError, fromStatus } from "@mishap/core/presets";
import { createExpressAdapter } from "@mishap/express";
import { createRedactor } from "@mishap/logging";
import axios from "axios";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/pglite";
import express from "express";
import got from "got";
import { request } from "graphql-request";
import { Redis } from "ioredis";
import ky from "ky";
import { ofetch } from "ofetch";
import OpenAI from "openai";
import Stripe from "stripe";
import superagent from "superagent";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { holdClosedPort, listen } from "../../fixtures/listen.ts";

const headers = { authorization: "Bearer SECRET" };
const json = { card: "SECRET" };
const caught = (promise) => Promise.resolve(promise).then(expect.unreachable, (error) => error);

const CLIENTS = {
  axios: (url) => axios.post(`${url}?token=SECRET`, json, { headers, proxy: false }),
  got: (url) => got.post(`${url}?token=SECRET`, { json, headers }),
  ky: (url) => ky.post(`${url}?token=SECRET`, { json, headers }),
  ofetch: (url) => ofetch(`${url}?token=SECRET`, { method: "POST", body: json, headers }),
  superagent: (url) => superagent.post(url).set(headers).send(json),
  "graphql-request": (url) => request(url, "{ a }", json, headers),
  OpenAI: (baseURL) => new OpenAI({ baseURL, apiKey: "SECRET" }).models.list(),
  Stripe: (url) =>
    new Stripe("SECRET", { host: "127.0.0.1", port: new URL(url).port, protocol: "http" }).customers.list(),
  S3: (endpoint) =>
    new S3Client({
      endpoint,
      region: "local",
      forcePathStyle: true,
      credentials: { accessKeyId: "a", secretAccessKey: "SECRET" },
    }).send(new GetObjectCommand({ Bucket: "a", Key: "b" })),
};

/** Fails with `work` under the default report, and gives the status beside what the console got. */
async function failWith(work, options) {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const errors = createExpressAdapter(createCatalog(), options);
  const { status } = await fetch(await listen(express().use(errors.handle(work))));
  return { status, text: printed.mock.calls.map((call) => format(...call)).join("\n") };
}

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(CLIENTS))(
  "a 401 from %s is a 500 even under fromStatus, and no field is printed",
  async (_, call) => {
    const url = await listen((_, res) =>
      res.writeHead(401, { "content-type": "application/json" }).end('{"error":{"message":"No"}}'),
    );
    const { status, text } = await failWith(() => call(url), { rejections: [fromStatus] });
    expect(status).toBe(500);
    expect(text).toMatch(/errorId=[\s\S]*\n +at /);
    expect(text).not.toContain("SECRET");
  },
);

test.each(Object.entries(CLIENTS))(
  "the log has the status of %s's error, and none of the request",
  async (_, call) => {
    const url = await listen((_, res) =>
      res.writeHead(401, { "content-type": "application/json" }).end('{"error":{"message":"No"}}'),
    );
    const thrown = await caught(call(url));
    const logged = JSON.stringify(createRedactor().error(thrown));
    expect([
      logged.includes("SECRET"),
      logged.includes("401"),
      logged.includes(thrown.constructor.name),
    ]).toEqual([false, true, true]);
  },
);

test.concurrent.each(Object.entries(CLIENTS))(
  "a refused connection of %s is not the database's",
  async (_, call) => {
    const thrown = await caught(call(`http://127.0.0.1:${await holdClosedPort()}`));
    expect(fromDatabaseError(thrown)).toBeUndefined();
    expect(JSON.stringify(createRedactor().error(thrown))).not.toContain("SECRET");
  },
);

test("the log has ioredis's command without its arguments", async () => {
  const server = createServer((socket) =>
    socket.on("data", (data) => socket.write("-ERR no\r\n".repeat(String(data).match(/^\*/gm).length))),
  ).listen(0, "127.0.0.1");
  await once(server, "listening");
  const redis = new Redis(server.address().port, "127.0.0.1", { enableReadyCheck: false, protocol: 2 });
  onTestFinished(() => [redis.disconnect(), server.close()]);
  expect(createRedactor().error(await caught(redis.set("a", "SECRET"))).command).toEqual({
    name: "set",
    args: "[Redacted]",
  });
});

test("the log has none of a body that Express could not parse", async () => {
  const app = express().use(express.json(), (error, _req, res, _next) =>
    res.json(createRedactor().error(error)),
  );
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: '{"card":SECRET}' };
  const logged = await (await fetch(await listen(app), init)).text();
  expect([logged.includes("SECRET"), logged.includes("entity.parse.failed")]).toEqual([false, true]);
});

test("the default report has Drizzle's whole chain with its codes, and none of the query's values", async () => {
  const client = new PGlite();
  onTestFinished(() => client.close());
  const wrap = (cause) => Promise.reject(new Error("Outer", { cause }));
  const { text } = await failWith(() =>
    drizzle({ client })
      .execute(sql`select * from nowhere where a = ${"SECRET"}`)
      .catch(wrap)
      .catch(wrap)
      .catch(wrap),
  );
  expect(text).toMatch(/Outer[\s\S]*Failed query[\s\S]*"nowhere" does not exist[\s\S]*42P01/);
  expect(text).not.toContain("SECRET");
});

test("fromStatus gives a message only where the error marks it public", () => {
  const own = (fields) => fromStatus(Object.assign(new Error("Words"), { status: 404, ...fields }));
  expect([own().message, own({ expose: true }).message, fromStatus(Boom.notFound("Words")).message]).toEqual([
    undefined,
    "Words",
    "Words",
  ]);
  expect([
    own({ status: 302 }),
    own({ status: "404" }),
    fromStatus(null),
    fromStatus(new Response(null, { status: 404 })),
  ]).toEqual(Array(4).fill(undefined));
});
