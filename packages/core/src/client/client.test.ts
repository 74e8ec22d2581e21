import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { Err, Ok } from "../index.ts";
import { fetchResult, fromResponse } from "./index.ts";

const ours = { name: "User.NotFound", message: "No user 7", id: "7" };
const routes = {
  "/json": (res) => res.end('{"id":"7"}'),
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
