import { once } from "node:events";
import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import bearerAuth from "@fastify/bearer-auth";
import compress from "@fastify/compress";
import { FastifyOtelInstrumentation } from "@fastify/otel";
import rateLimit from "@fastify/rate-limit";
import websocket from "@fastify/websocket";
import { fromStatus } from "@mishap/core/presets";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { start } from "../../packages/fastify/src/start.test-support.ts";
import { expectNoWorse, observe } from "./compare.ts";
import { serve } from "./fastify.ts";
import { PLUGINS } from "./fastify-plugins.ts";
import { createTracer } from "./tracer.ts";

function addRoutes(app, { route, ok, missing }) {
  const crash = async () => Promise.reject(new Error("SECRET"));
  const [work, echo] = [async () => ok({ id: 1 }), (request) => ok(request.body)];
  app.get("/ok", route(work)).get("/missing", route(missing));
  app.get("/crash", route(crash)).post("/echo", route(echo));
}

test.each(Object.entries(PLUGINS))("@fastify/%s", async (_, { setup, requests, ignore }) => {
  async function build(app, forms) {
    await setup(app, forms);
    addRoutes(app, forms);
  }
  const apps = { stock: await serve(false, build), ours: await serve(true, build) };

  // `isOwn` marks a response that the plugin writes without an error. `ours` is for a stock status that is wrong.
  for (const { path, init, status, ours: better = status, isOwn, detail, has } of requests) {
    const ask = async ({ url, hooks }) => observe(await fetch(url + path, init), hooks.splice(0));
    const [stock, ours] = [await ask(apps.stock), await ask(apps.ours)];
    const isProblem = status >= 400 && !isOwn;
    expect({ path, status: stock.status }).toEqual({ path, status });
    expectNoWorse(stock, ours, { status: better, ignore });
    expect({ path, reported: apps.ours.reports.splice(0).map((report) => report.status) }).toEqual({
      path,
      reported: isProblem ? [better] : [],
    });
    if (isProblem) expect(JSON.parse(ours.text)).toMatchObject({ status: better, ...(detail && { detail }) });
    if (isOwn) expect(ours.text).toBe(stock.text);
    if (has) expect(ours.headers).toHaveProperty(has);
  }
});

test.each([
  { rejections: [], status: 500 },
  { rejections: [fromStatus], status: 429 },
])("@fastify/rate-limit with no header and its own error is a $status", async ({ rejections, status }) => {
  const { app, ask } = start({}, { rejections });
  const names = ["x-ratelimit-limit", "x-ratelimit-remaining", "x-ratelimit-reset", "retry-after"];
  const addHeaders = Object.fromEntries(names.map((name) => [name, false]));
  await app.register(rateLimit, { max: 0, addHeaders, errorResponseBuilder: () => ({ statusCode: 429 }) });
  app.get("/", () => ({}));
  expect(await ask()).toMatchObject({ status, reported: [status] });
});

test.each([
  { addHook: true, key: "crash", expected: { status: 500, leaks: true, reported: [] } },
  { addHook: false, key: "crash", expected: { status: 500, leaks: false, reported: [500] } },
  { addHook: false, key: "wrong", expected: { status: 401, reported: [401] } },
  { addHook: false, key: "right", expected: { status: 200, reported: [] } },
])("@fastify/bearer-auth with addHook: $addHook, and the key $key", async ({ addHook, key, expected }) => {
  const { app, ask } = start();
  const auth = async (given) => (given === "crash" ? Promise.reject(new Error("SECRET")) : given === "right");
  await app.register(bearerAuth, { auth, addHook });
  if (!addHook) app.addHook("onRequest", app.verifyBearerAuth);
  app.get("/", () => ({}));
  expect(await ask({ url: "/", headers: { authorization: `Bearer ${key}` } })).toMatchObject(expected);
});

test.each([false, true])("@fastify/websocket behind a guard (Mishap: %s)", async (hasMishap) => {
  const { url } = await serve(hasMishap, async (app, { guard, ok, signedOut }) => {
    await app.register(websocket);
    const preValidation = guard((request) => (request.query.user ? ok() : signedOut()));
    app.get("/", { websocket: true, preValidation }, (socket) => socket.send("hello"));
  });
  const [accepted, refused] = [new WebSocket(`${url}?user=1`), new WebSocket(url)];
  const [[message], [error]] = await Promise.all([once(accepted, "message"), once(refused, "error")]);
  accepted.terminate();
  expect({ message: `${message}`, refusal: error.message }).toEqual({
    message: "hello",
    refusal: "Unexpected server response: 401",
  });
});

test.each(["/ok", "/missing", "/crash"])("@fastify/otel gives %s the spans of a stock app", async (path) => {
  async function spansOf(hasMishap) {
    const spans = [];
    const otel = new FastifyOtelInstrumentation();
    otel.setTracerProvider(createTracer((span) => spans.push(span)));
    const { app } = await serve(hasMishap, async (app, forms) =>
      addRoutes(await app.register(otel.plugin()), forms),
    );
    await app.inject(path);
    // A nameless handler's span is named after the plugins so far.
    return spans.map(({ name, status, events }) => ({
      name: name.replace("@mishap/fastify -> ", ""),
      code: status.code,
      events: events.length,
    }));
  }
  const stock = await spansOf(false);
  expect(stock.length).toBeGreaterThan(1);
  expect(await spansOf(true)).toEqual(stock);
});

// gzip holds the first bytes back, so a problem can still be sent. Without it the headers have left.
test.each([
  { coding: "gzip", outcome: { status: 500 } },
  { coding: "identity", outcome: { message: "terminated" } },
])("a stream that breaks under @fastify/compress ($coding) is reported once", async ({ coding, outcome }) => {
  async function* chunks() {
    yield "first";
    await setTimeout(20);
    throw new Error("No disk");
  }
  const { url, reports } = await serve(true, async (app, { route, ok }) => {
    await app.register(compress);
    app.get(
      "/",
      route((_, reply) => reply.type("text/plain") && ok(Readable.from(chunks()))),
    );
  });
  const read = fetch(url, { headers: { "accept-encoding": coding } }).then((response) => response.json());
  expect(await read.catch((error) => error)).toMatchObject(outcome);
  expect(reports).toMatchObject([{ status: 500, cause: { message: "No disk" } }]);
});
