// A request that was served, or that the client itself gave up on, is not sent again.
import { fetchResult, fromClientError, fromResponse } from "@mishap/core/client";
import { retry } from "@mishap/core/flow";
import { fromTrpc } from "@mishap/trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { Client, fetchExchange } from "@urql/core";
import axios from "axios";
import ky from "ky";
import { ofetch } from "ofetch";
import { describe, expect, test, vi } from "vitest";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";

const thrownBy = (call) => (url, options) => call(url, options).then(expect.unreachable, fromClientError);
const withAxios = (adapter) => thrownBy((url, options) => axios(url, { adapter, proxy: false, ...options }));

const CLIENTS = {
  fetchResult: async (url, init) => (await fetchResult(url, init)).error,
  fromResponse: async (url, init) => (await fromResponse(fetch(url, init))).error,
  axios: withAxios("http"),
  "axios on fetch": withAxios("fetch"),
  ofetch: thrownBy((url, options) => ofetch(url, { retry: false, ...options })),
};

const cutOff = (status) => (_, res) => res.writeHead(status).write("{", () => res.socket.end());

function expectFinal(error, fields) {
  expect(error).toMatchObject(fields);
  expect(error).not.toHaveProperty("retryable");
}

describe.each(Object.entries(CLIENTS))("%s", (name, call) => {
  test.each([
    ["a redirect loop", (_, res) => res.writeHead(307, { location: "/" }).end(), /redirects/],
    ["headers that are too large", (_, res) => res.writeHead(200, { a: "a".repeat(1e5) }).end(), /larger/],
    ["a response that is not HTTP", (req) => req.socket.end("Hello\r\n\r\n"), /decoded/],
  ])("%s is final, and named", async (_, listener, message) =>
    expectFinal(await call(await listen(listener)), {
      name: "Request.Rejected",
      message: expect.stringMatching(message),
    }),
  );

  test.each([
    ["a 201 that breaks off", cutOff(201)],
    ["a 409 that breaks off", cutOff(409)],
    [
      "a body that is no gzip",
      (_, res) => res.writeHead(201, { "content-encoding": "gzip" }).end("Not gzip at all"),
    ],
  ])("%s is final", async (_, listener) =>
    expectFinal(await call(await listen(listener), { method: "POST" }), {}),
  );

  test.skipIf(name === "fromResponse")("so is the 200 of a POST that breaks off", async () =>
    expectFinal(await call(await listen(cutOff(200)), { method: "POST" }), {}),
  );

  // ofetch passes on a broken body as a bare TypeError.
  test.skipIf(name === "ofetch").each([200, 503])("a GET whose %i breaks off is retryable", async (status) =>
    expect(await call(await listen(cutOff(status)))).toMatchObject({ retryable: true }),
  );
});

test.each(["axios", "axios on fetch"])("%s's size limits are final, and named", async (name) => {
  const url = await listen((_, res) => res.end("a".repeat(100)));
  expectFinal(await CLIENTS[name](url, { maxContentLength: 10 }), {
    message: "The response is larger than the client allows",
  });
  const tooLarge = await CLIENTS[name](url, { method: "POST", data: "a".repeat(100), maxBodyLength: 10 });
  expectFinal(tooLarge, {});
});

test.each([
  ["read", (response) => response.text()],
  ["locked", (response) => response.body.getReader()],
])("under the manual's retry, a 201 whose body was %s is sent once", async (_, use) => {
  const { isRetryable } = await load("client", "retrying.ts");
  const served = vi.fn((_, res) => res.writeHead(201).end("{}"));
  const url = await listen(served);
  async function post() {
    const response = await fetch(url, { method: "POST" });
    await use(response);
    return fromResponse(response);
  }
  const { error } = await retry(post, { when: isRetryable });
  expectFinal(error, { status: 201, message: "The response's body had been read already" });
  expect(served).toHaveBeenCalledOnce();
});

test("a timeout in the body of a 201 is final", async () => {
  const controller = new AbortController();
  const url = await listen((_, res) => res.writeHead(201).write("{"));
  const response = await fetch(url, { method: "POST", signal: controller.signal });
  const result = fromResponse(response);
  controller.abort(new DOMException("Too slow", "TimeoutError"));
  expectFinal((await result).error, { name: "Request.Aborted" });
});

test("a failure that ky rejects with keeps its status", async () => {
  const url = await listen((_, res) => res.writeHead(409).end("Taken"));
  expectFinal((await fromResponse(ky.post(url))).error, { name: "Request.Rejected", status: 409 });
});

test.each([[undefined], [{ status: 200, data: {} }]])("%o, which is no Response, is final", async (value) =>
  expectFinal((await fromResponse(value)).error, { name: "Request.Rejected" }),
);

test("a page in place of urql's response is final", async () => {
  const url = await listen((_, res) => res.writeHead(200, { "content-type": "text/html" }).end("<html>"));
  const { error } = await new Client({ url, exchanges: [fetchExchange] }).mutation("mutation { a }", {});
  expectFinal(fromClientError(error), { name: "Request.Rejected", status: 200 });
});

test.each([new TRPCError({ code: "CONFLICT" }), new Error("A bug")])(
  "a procedure that ran under createCaller, and threw %s, is final",
  async (thrown) => {
    const t = initTRPC.create();
    const caller = t.router({ pay: t.procedure.mutation(throwing(thrown)) }).createCaller({});
    expectFinal((await fromTrpc(caller.pay())).error, { name: "Unexpected" });
  },
);
