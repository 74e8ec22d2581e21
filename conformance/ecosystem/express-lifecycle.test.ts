// What a status and headers do not show: sockets, late writes, and what the app's logger and error middleware see.
import { once } from "node:events";
import { connect } from "node:net";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Err, fromThrown, Ok } from "@mishap/core";
import { createExpressAdapter } from "@mishap/express";
import express from "express";
import createError from "http-errors";
import multer from "multer";
import { pinoHttp } from "pino-http";
import { describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";

async function serve(define, { convert, ...options } = {}) {
  const reports = [];
  const errors = createExpressAdapter(createCatalog({ convert }), {
    onError: (report) => reports.push(report),
    ...options,
  });
  return { reports, url: await listen(express().use(define(errors), errors.notFound, errors.middleware)) };
}

const open = (url) => connect(Number(new URL(url).port), "127.0.0.1");
const head = (size, more = "") =>
  `POST / HTTP/1.1\r\nhost: a\r\ncontent-type: multipart/form-data; boundary=a\r\ncontent-length: ${size}\r\n${more}\r\n`;

describe.each([
  ["nothing", () => {}, 204],
  ["data", () => Ok(1), 200],
  ["an Err", () => AppError.Clash(), 409],
])("after a handler returned %s", (_, outcome, status) => {
  test.each([
    ["res.json", (res) => res.status(201).json(1)],
    ["res.redirect", (res) => res.redirect("/")],
    ["res.writeHead", (res) => res.writeHead(200).end("a")],
    ["res.write", (res) => res.write("a")],
    ["res.cookie", (res) => res.cookie("a", "1")],
  ])("%s in a callback does not throw, and the report says to return res", async (_, write) => {
    const { url, reports } = await serve((errors) =>
      errors.handle((_, res) => setImmediate(write, res) && outcome()),
    );
    expect((await fetch(url)).status).toBe(status);
    const late = () => reports.filter((report) => report.status === 500).map(({ cause }) => cause.message);
    await vi.waitFor(() => expect(late()).toEqual([expect.stringContaining("return res")]));
  });
});

test.each([
  ["clears a cookie", (_, res) => void res.clearCookie("a")],
  ["listens for the end", (_, res) => void res.on("finish", () => {}).on("close", () => {})],
  ["sets a type and returns Ok()", (_, res) => res.type("json") && Ok()],
])("a handler that only %s is still a 204", async (_, handler) => {
  const setType = (_, res, next) => res.type("html") && next();
  const { url, reports } = await serve((errors) => [setType, errors.handle(handler)]);
  expect([(await fetch(url)).status, reports]).toEqual([204, []]);
});

test.each([
  [
    "stock Express",
    () =>
      listen(
        express()
          .set("env", "test")
          .use(throwing(createError(401))),
      ),
  ],
  ["Mishap", async () => (await serve((errors) => errors.guard(() => AppError.SignedOut()))).url],
])(
  "%s refuses a 20 MB upload with Connection: close, and the client can finish and read why",
  async (_, start) => {
    const socket = open(await start()).pause();
    socket.write(head(20e6, "connection: close\r\n"));
    await new Promise((resolve, reject) =>
      socket.on("error", reject).write(Buffer.alloc(20e6), (error) => (error ? reject(error) : resolve())),
    );
    expect((await socket.toArray()).join("")).toMatch(/^HTTP\/1.1 401/);
  },
);

const discard = () => new Writable({ write: (_chunk, _, done) => done() });

test.each([
  ["multer", () => multer().any()],
  ["express.raw", () => express.raw({ type: "*/*", limit: 2e6 })],
  ["a pipeline", (errors) => errors.handle((req) => pipeline(req, discard()))],
  ["a loop", (errors) => errors.handle(async (req) => Ok(await Array.fromAsync(req)))],
])("an upload to %s that the client abandons is not the server's fault", async (_, define) => {
  const started = Promise.withResolvers();
  const { url, reports } = await serve((errors) => [
    (_req, _res, next) => started.resolve(next()),
    define(errors),
  ]);
  const socket = open(url);
  socket.write(`${head(1e6)}--a\r\ncontent-disposition: form-data; name="a"; filename="a"\r\n\r\nabc`);
  await started.promise;
  socket.destroy();
  await vi.waitFor(() => expect(reports).toMatchObject([{ status: 499, level: "info" }]));
});

test.each([
  ["the client leaves", (response) => response.body.cancel(), 499],
  ["the source closes early", (_, source) => source.destroy(), 500],
])("a download in which %s", async (_, end, status) => {
  const source = new Readable({ read() {} });
  source.push("a");
  const { url, reports } = await serve((errors) => errors.handle((_, res) => pipeline(source, res)));
  await end(await fetch(url), source);
  await vi.waitFor(() => expect(reports).toMatchObject([{ status }]));
});

test("a crash after the client has left is still the server's", async () => {
  const started = Promise.withResolvers();
  const crash = async (_, res) => {
    started.resolve();
    await once(res, "close");
    throw new Error("The disk is full");
  };
  const { url, reports } = await serve((errors) => errors.handle(crash));
  const socket = open(url);
  socket.write(head(9));
  await started.promise;
  socket.destroy();
  await vi.waitFor(() => expect(reports).toMatchObject([{ status: 500 }]));
});

test("pino-http writes one line for a 5xx, with the real error and its id, and no other field", async () => {
  const lines = [];
  const logger = pinoHttp({}, { write: (line) => lines.push(JSON.parse(line)) });
  const crash = Object.assign(new Error("The disk is full", { cause: new Error("ENOSPC") }), {
    token: "SECRET",
  });
  const { url, reports } = await serve((errors) => [logger, errors.handle(throwing(crash))]);
  const { error } = await (await fetch(url)).json();
  expect(lines).toMatchObject([{ err: { message: "The disk is full: ENOSPC", errorId: error.errorId } }]);
  expect(JSON.stringify(lines)).not.toContain("SECRET");
  expect(reports[0].context.req.log.error).toBeTypeOf("function");
});

test.each([
  [
    "a subclass of an http-errors 4xx",
    () => new (class Missing extends createError.NotFound {})(),
    AppError.NotFound({ id: "7" }),
    "App.NotFound",
  ],
  ["an http-errors 4xx, with a 5xx", () => createError(400), AppError.Down(), "Request.Rejected"],
])("a converter answers %s", async (_, make, converted, name) => {
  const { url } = await serve(() => throwing(make()), { convert: [() => converted] });
  expect((await (await fetch(url)).json()).error.name).toBe(name);
});

test("a converter that takes everything leaves an unmatched route its 404", async () => {
  const { url } = await serve(() => [], { convert: [() => AppError.Clash()] });
  expect((await fetch(url)).status).toBe(404);
});

describe.each(["handle", "guard"])("forward, from %s", (member) => {
  const crash = new Error("SECRET");

  test.each([
    ["an Err", () => AppError.NotFound({ id: "7" }), "App.NotFound", 404],
    ["an internal Err", () => AppError.Broken({ cause: 1 }), "App.Broken", 500],
    ["an Err of an Error", () => Err(crash), "Unexpected", 500],
    ['a thrown "route"', throwing("route"), "Unexpected", 500],
    ["a thrown undefined", throwing(undefined), "Unexpected", 500],
  ])("shows %s to the app's error middleware", async (_, work, name, status) => {
    const seen = [];
    const own = (error, _req, _res, next) => seen.push(error) && next(error);
    const { url, reports } = await serve((errors) => [errors[member](work), own], { forward: true });
    expect((await fetch(url)).status).toBe(status);
    expect(seen).toEqual([expect.any(Error)]);
    expect([fromThrown(seen[0]).name, seen[0].status ?? 500, reports.length]).toEqual([name, status, 1]);
  });
});

test.each([
  ["Ok", async () => Ok(), 200],
  ["an Err", () => AppError.SignedOut(), 401],
  ["a throw", throwing(undefined), 500],
  ["false", () => false, 500],
  ["nothing", () => {}, 500],
  ["its own answer", (_, res) => res.sendStatus(418), 418],
])("a guard that gives %s", async (_, check, status) => {
  const route = vi.fn((_, res) => res.end());
  const { url } = await serve((errors) => [errors.guard(check), route]);
  expect([(await fetch(url)).status, route.mock.calls.length]).toEqual([status, status === 200 ? 1 : 0]);
});
