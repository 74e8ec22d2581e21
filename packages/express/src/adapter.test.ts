import { Readable } from "node:stream";
import { Err, Ok } from "@mishap/core";
import express from "express";
import createError from "http-errors";
import { expect, test } from "vitest";
import { createCatalog } from "../../../fixtures/catalog.ts";
import { listen } from "../../../fixtures/listen.ts";
import { createExpressAdapter } from "./index.ts";

async function ask(route, path = "/api/7") {
  const reports = [];
  const errors = createExpressAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const url = await listen(
    express().use("/api", express.Router().get("/:id", route(errors)), errors.middleware),
  );
  const response = await fetch(url + path);
  return { status: response.status, headers: response.headers, text: await response.text(), reports };
}

test.each([
  ["passed to next", (error) => () => (_req, _res, next) => next(error)],
  ["returned", (error) => (errors) => errors.handle(() => Err(error))],
])("an http-errors 4xx, %s, keeps its status, message and headers", async (_, route) => {
  const { status, headers, text, reports } = await ask(
    route(createError(401, "Sign in", { headers: { "WWW-Authenticate": "Bearer" } })),
  );
  expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  expect(JSON.parse(text).error).toEqual({ name: "Request.Rejected", message: "Sign in", status: 401 });
  expect(reports).toMatchObject([{ path: "/api/7" }]);
});

test.each([createError(503, "SECRET"), createError(400, "SECRET", { expose: false })])(
  "one without expose keeps its status, and not its message",
  async (error) => {
    const { status, text } = await ask((errors) => errors.handle(() => Promise.reject(error)));
    expect([status, text.includes("SECRET")]).toEqual([error.status, false]);
  },
);

test("a bad percent-escape is a 400, and a missing file a 404, with nothing echoed", async () => {
  const badEscape = await ask((errors) => errors.handle(() => Ok()), "/api/SECRET%zz");
  const noFile = await ask(() => (_, res) => res.sendFile("SECRET.txt", { root: import.meta.dirname }));
  expect([badEscape.status, noFile.status]).toEqual([400, 404]);
  expect(badEscape.text + noFile.text).not.toContain("SECRET");
});

test.each([
  ["sends", (_, res) => void res.status(202).send("own")],
  ["pipes", (_, res) => Readable.from(["o", "wn"]).pipe(res.status(202))],
  ["pipes without returning", (_, res) => void Readable.from(["o", "wn"]).pipe(res.status(202))],
])("a handler that %s its own answer is left alone", async (_, handler) => {
  expect(await ask((errors) => errors.handle(handler))).toMatchObject({
    status: 202,
    text: "own",
    reports: [],
  });
});

test("a failure after a whole answer is only reported", async () => {
  const handler = (_, res) => Err(new Error(res.send("whole") && "late"));
  expect(await ask((errors) => errors.handle(handler))).toMatchObject({
    status: 200,
    text: "whole",
    reports: [{ status: 500 }],
  });
});

test("an adapter without a catalog says what it needs", () => {
  expect(() => createExpressAdapter({ onError() {} })).toThrow("needs the result of defineCatalog");
});

test.each([
  ["a stream", () => Readable.from(["a", "bc"]), "abc"],
  ["bytes", () => Buffer.from("abc"), "abc"],
  ["JSON", () => ({ a: 1 }), '{"a":1}'],
])("after the handler's own writeHead, an Ok of %s is the body", async (_, make, text) => {
  const handler = (_, res) => Ok(res.writeHead(206, { "x-part": "1" }) && make());
  const answer = await ask((errors) => errors.handle(handler));
  expect([answer.status, answer.headers.get("x-part"), answer.text, answer.reports]).toEqual([
    206,
    "1",
    text,
    [],
  ]);
});

test("after the handler's own writeHead, a stream that breaks closes the connection", async () => {
  const reports = [];
  const errors = createExpressAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const source = new Readable({ read() {} });
  source.push("a");
  const url = await listen(express().use(errors.handle((_, res) => Ok(res.writeHead(206) && source))));
  const response = await fetch(url);
  const cause = new Error("SECRET");
  source.destroy(cause);
  await expect(response.text()).rejects.toThrow("terminated");
  expect([response.status, reports]).toMatchObject([206, [{ status: 500, cause }]]);
});

test.each([
  ["has promised events", (res) => res.writeHead(200, { "Content-Type": "text/event-stream" })],
  ["has promised JSON lines", (res) => res.writeHead(200, { "Content-Type": "application/jsonl" })],
  ["has sent its headers", (res) => res.flushHeaders()],
])("a handler that %s goes on with them, whatever data it returns", async (_, begin) => {
  function handler(_, res) {
    begin(res);
    setImmediate(() => res.end("later"));
    return Ok({ subscribed: true });
  }
  expect(await ask((errors) => errors.handle(handler))).toMatchObject({ text: "later", reports: [] });
});
