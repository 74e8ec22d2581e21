// A gateway's or a limiter's response in front of tRPC, through each link.
import { Ok } from "@mishap/core";
import { fromClientError } from "@mishap/core/client";
import { createExpressAdapter } from "@mishap/express";
import { createTrpcAdapter } from "@mishap/trpc";
import { createTrpcFetch, fromTrpc, signalLink } from "@mishap/trpc/client";
import {
  createTRPCClient,
  httpBatchLink,
  httpBatchStreamLink,
  httpLink,
  httpSubscriptionLink,
} from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { EventSource } from "eventsource";
import express from "express";
import { rateLimit } from "express-rate-limit";
import superjson from "superjson";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

const LINKS = { httpLink, httpBatchLink, httpBatchStreamLink };
const caught = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const gateway = (status, body, type = "application/json") =>
  listen((_, res) => res.writeHead(status, { "content-type": type, "retry-after": "7" }).end(body));

const BODIES = {
  text: ["Too many requests", "text/plain"],
  HTML: ["<h1>No</h1>", "text/html"],
  nothing: [""],
  "a message": ['{"message":"No"}'],
  "an error's text": ['{"error":"No"}'],
  "an error with a code": ['{"error":{"code":429,"message":"No"}}'],
  "a result": ['{"success":false,"result":{}}'],
  "a result's text": ['{"result":"denied"}'],
  "a list": ["[]"],
  "JSON's text": ['"No"'],
  null: ["null"],
};

describe.each(Object.keys(LINKS))("%s", (name) => {
  describe.each([
    ["no transformer", undefined],
    ["superjson", superjson],
  ])("with %s", (_, transformer) => {
    const stock = (url) => createTRPCClient({ links: [LINKS[name]({ url, transformer })] });
    const connect = (url) =>
      createTRPCClient({
        links: [signalLink(), LINKS[name]({ url, transformer, fetch: createTrpcFetch() })],
      });

    test.each(Object.keys(BODIES))("a response of %s keeps its status and Retry-After", async (kind) => {
      for (const [status, retryable] of [
        [429, true],
        [401, undefined],
      ]) {
        const client = connect(await gateway(status, ...BODIES[kind]));
        const [result, thrown] = await Promise.all([fromTrpc(client.a.query()), caught(client.b.query())]);
        for (const { message, body, ...error } of [result.error, fromClientError(thrown)])
          expect(error).toEqual({ name: "Request.Rejected", status, retryable, retryAfter: 7 });
      }
    });

    test("express-rate-limit's refusal", async () => {
      const url = await listen(express().use(rateLimit({ limit: 0, windowMs: 60_000, validate: false })));
      expect((await fromTrpc(connect(url).a.mutate())).error).toMatchObject({
        status: 429,
        body: "Too many requests, please try again later.",
        retryable: true,
        retryAfter: expect.any(Number),
      });
    });

    test("a sign-in page is not retryable", async () => {
      const { error } = await fromTrpc(connect(await gateway(200, ...BODIES.HTML)).a.query());
      expect({ status: error.status, retryable: error.retryable }).toEqual({ status: 200 });
    });

    test("a declared error of the server in front stays that error", async () => {
      const errors = createExpressAdapter(createCatalog(), { onError() {} });
      const url = await listen(express().use(errors.handle(() => AppError.SignedOut())));
      expect((await fromTrpc(connect(url).a.query())).error.name).toBe("App.SignedOut");
    });

    test("tRPC's own responses are as on the stock link", async () => {
      const errors = createTrpcAdapter(createCatalog(), { onError() {} });
      const t = initTRPC.create({ transformer, errorFormatter: errors.errorFormatter });
      const handle = (work) => errors.handle(t.procedure.use(errors.middleware).query(work));
      const router = t.router({
        found: handle(() => Ok(1)),
        missing: handle(() => AppError.NotFound({ id: "7" })),
      });
      const url = await listen(createHTTPHandler({ router }));
      const ask = async (client) => ({
        alone: await fromTrpc(client.missing.query()),
        batch: await Promise.all(
          ["found", "missing", "unknown"].map((path) => fromTrpc(client[path].query())),
        ),
        shape: (await caught(client.missing.query())).shape,
      });
      const results = await ask(connect(url));
      expect(results).toEqual(await ask(stock(url)));
      expect(results.batch).toMatchObject([Ok(1), { error: { id: "7" } }, { error: { status: 404 } }]);
    });
  });
});

test.each(["httpLink", "httpBatchLink"])("%s still has a gateway's JSON in meta", async (name) => {
  const url = await gateway(403, '{"message":"No"}');
  const thrown = await caught(
    createTRPCClient({ links: [LINKS[name]({ url, fetch: createTrpcFetch() })] }).a.query(),
  );
  expect({ status: thrown.meta.response.status, body: fromClientError(thrown).body }).toEqual({
    status: 403,
    body: { message: "No" },
  });
});

test("the app's own fetch is used, and a success is its very response", async () => {
  const response = Response.json({ result: { data: 1 } });
  expect(await createTrpcFetch(async () => response)("/trpc")).toBe(response);
  expect(response.bodyUsed).toBe(false);
});

test("httpSubscriptionLink has the status, under the eventsource package", async () => {
  const url = await gateway(429, ...BODIES.text);
  const client = createTRPCClient({ links: [httpSubscriptionLink({ url, EventSource })] });
  const thrown = await new Promise((onError) => client.a.subscribe(undefined, { onError }));
  expect(fromClientError(thrown)).toMatchObject({ name: "Request.Rejected", status: 429, retryable: true });
});
