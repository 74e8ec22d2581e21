// Errors about another service, raised by its real client. Their status is not ours, and their fields are private.
import { format } from "node:util";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { PGlite } from "@electric-sql/pglite";
import Boom from "@hapi/boom";
import { fromStatus } from "@mishap/core/presets";
import { createExpressAdapter } from "@mishap/express";
import axios from "axios";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/pglite";
import express from "express";
import got from "got";
import ky from "ky";
import { ofetch } from "ofetch";
import OpenAI from "openai";
import Stripe from "stripe";
import superagent from "superagent";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

const headers = { authorization: "Bearer SECRET" };
const json = { card: "SECRET" };

const CLIENTS = {
  axios: (url) => axios.post(`${url}?key=SECRET`, json, { headers, proxy: false }),
  got: (url) => got.post(`${url}?key=SECRET`, { json, headers }),
  ky: (url) => ky.post(`${url}?key=SECRET`, { json, headers }),
  ofetch: (url) => ofetch(`${url}?key=SECRET`, { method: "POST", body: json, headers }),
  superagent: (url) => superagent.post(url).set(headers).send(json),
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
