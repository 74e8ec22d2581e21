import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, describe, expect, test } from "vitest";
import { Err, Ok } from "../index.ts";
import { fetchResult, fromResponse } from "./index.ts";

const ours = { name: "User.NotFound", message: "No user 7", id: "7" };
const routes = {
  "/json": (res) => res.end('{"id":"7"}'),
  "/csv": (res) => res.writeHead(200, { "content-type": "text/csv" }).end("id\n7"),
  "/stalled": (res) => res.writeHead(200).write("{"),
  "/empty": (res) => res.writeHead(204).end(),
  "/problem": (res) => res.writeHead(404).end(JSON.stringify({ status: 404, error: ours })),
  "/html-502": (res) => res.writeHead(502, { "content-type": "text/html" }).end("<h1>Bad gateway</h1>"),
  "/empty-500": (res) => res.writeHead(500).end(),
  "/other-400": (res) => res.writeHead(400).end(JSON.stringify({ error: ours })),
  "/null-400": (res) => res.writeHead(400).end("null"),
  "/cut-200": (res) => res.end('{"id":'),
  "/dropped": (res) => res.writeHead(200).write("{", () => res.destroy()),
  "/silent": () => {},
};
const server = createServer((req, res) => routes[req.url](res)).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${server.address().port}`;
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test.each([
  ["/json", Ok({ id: "7" })],
  ["/empty", Ok()],
  ["/problem", Err(ours)],
])("%s", async (path, result) => {
  expect(await fetchResult(url + path)).toEqual(result);
  expect(await fromResponse(await fetch(url + path))).toEqual(result);
});

test.each(["/html-502", "/empty-500", "/other-400", "/null-400", "/cut-200"])(
  "%s is not ours",
  async (path) => {
    expect((await fetchResult(url + path)).error).toMatchObject({
      name: "Request.Rejected",
      message: expect.any(String),
      status: Number(path.slice(-3)),
    });
  },
);

test("a refused or dropped connection is Unreachable", async () => {
  const closed = createServer().listen(0, "127.0.0.1");
  await once(closed, "listening");
  const { port } = closed.address();
  await once(closed.close(), "close");
  for (const target of [`http://127.0.0.1:${port}`, `${url}/dropped`]) {
    expect((await fetchResult(target)).error).toMatchObject({
      name: "Request.Unreachable",
      retryable: true,
      cause: expect.any(Error),
    });
  }
});

test.each([
  ["an abort", () => AbortSignal.abort()],
  ["an abort with a reason", () => AbortSignal.abort("left the page")],
  ["a timeout", () => AbortSignal.timeout(10)],
])("%s is Aborted", async (_, signal) => {
  expect((await fetchResult(`${url}/silent`, { signal: signal() })).error.name).toBe("Request.Aborted");
  expect((await fetchResult(new Request(`${url}/silent`, { signal: signal() }))).error.name).toBe(
    "Request.Aborted",
  );
});

describe("fromResponse with read", () => {
  const download = (path, read = (response) => response.text(), init) =>
    fromResponse(fetch(url + path, init), read);

  test("gives what read makes of a success", async () => {
    const { data: blob } = await download("/csv", (response) => response.blob());
    const { data: stream } = await download("/csv", (response) => response.body);
    expect({
      text: await download("/csv"),
      blob: { type: blob.type, text: await blob.text() },
      stream: await new Response(stream).text(),
      empty: await download("/empty"),
    }).toEqual({
      text: Ok("id\n7"),
      blob: { type: "text/csv", text: "id\n7" },
      stream: "id\n7",
      empty: Ok(""),
    });
  });

  test("gives a failure without calling read", async () => {
    expect(await download("/problem", expect.unreachable)).toEqual(Err(ours));
    expect((await download("/html-502", expect.unreachable)).error).toMatchObject({
      status: 502,
      retryable: true,
    });
  });

  test.each([
    ["JSON that is none", (response) => response.json()],
    ["a form that is none", (response) => response.formData()],
    ["a bug", (response) => response.connection.close()],
    ["a thrown error of the app's", () => Promise.reject(ours)],
  ])("%s is Rejected, and not retryable", async (_, read) => {
    expect((await download("/csv", read)).error).toEqual({
      name: "Request.Rejected",
      message: expect.any(String),
      status: 200,
      cause: expect.any(Object),
    });
  });

  test("a body that breaks off is Unreachable", async () => {
    expect((await download("/dropped")).error).toMatchObject({
      name: "Request.Unreachable",
      retryable: true,
    });
  });

  test.each([
    ["a timeout", new DOMException("Too slow", "TimeoutError"), true],
    ["a cancel", undefined, undefined],
    ["a cancel with words", "left the page", undefined],
  ])("%s in the middle of a body is Aborted", async (_, reason, retryable) => {
    const controller = new AbortController();
    const read = (response) => {
      const text = response.text();
      controller.abort(reason);
      return text;
    };
    const { error } = await download("/stalled", read, controller);
    expect({ name: error.name, retryable: error.retryable }).toEqual({ name: "Request.Aborted", retryable });
  });

  test("map's index is no reader", async () => {
    const results = await Promise.all([fetch(`${url}/json`), fetch(`${url}/json`)].map(fromResponse));
    expect(results).toEqual([Ok({ id: "7" }), Ok({ id: "7" })]);
  });
});
