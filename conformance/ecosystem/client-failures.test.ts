// Timeouts, cancels and binary bodies, as each real client library raises them.
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { fetchResult, fromClientError, fromClientErrorAsync, fromResponse } from "@mishap/core/client";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { retryTransient } from "@mishap/react/query";
import { fromTrpc, signalLink } from "@mishap/trpc/client";
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from "@trpc/client";
import { Client, fetchExchange } from "@urql/core";
import axios from "axios";
import { request } from "graphql-request";
import { hc } from "hono/client";
import { ofetch } from "ofetch";
import { describe, expect, test } from "vitest";
import { AppError } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { express } from "../servers/drivers/express.ts";
import { start } from "../servers/start.ts";

const caught = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const thrownBy = (call) => async (url, signal) => fromClientError(await caught(call(url, signal)));
const errorOf = (call) => async (url, signal) => (await call(url, signal)).error;
const trpc = (link) => (url, signal) =>
  createTRPCClient({ links: [signalLink(), link({ url })] }).work.query(undefined, { signal });
const urql = (url, signal) =>
  new Client({ url, exchanges: [fetchExchange], fetch: (to, init) => fetch(to, { ...init, signal }) })
    .query("{ a }", {})
    .toPromise();

/** Each gives the error of a call that `signal` ends. */
const CLIENTS = {
  fetchResult: errorOf((url, signal) => fetchResult(url, { signal })),
  "fetchResult of a Request": errorOf((url, signal) => fetchResult(new Request(url, { signal }))),
  fromResponse: errorOf((url, signal) => fromResponse(fetch(url, { signal }))),
  "Hono's client": errorOf((url, signal) => fromResponse(hc(url).a.$get({}, { init: { signal } }))),
  axios: thrownBy((url, signal) => axios.get(url, { signal, proxy: false })),
  "axios on fetch": thrownBy((url, signal) => axios.get(url, { signal, adapter: "fetch" })),
  ofetch: thrownBy((url, signal) => ofetch(url, { signal, retry: false })),
  "tRPC's httpLink": thrownBy(trpc(httpLink)),
  "tRPC's httpBatchLink": thrownBy(trpc(httpBatchLink)),
  "tRPC's httpBatchStreamLink": thrownBy(trpc(httpBatchStreamLink)),
  fromTrpc: errorOf((url, signal) => fromTrpc(trpc(httpBatchLink)(url, signal))),
  "Apollo Client": thrownBy((uri, signal) =>
    new ApolloClient({ link: new HttpLink({ uri }), cache: new InMemoryCache() }).query({
      query: gql("{ a }"),
      context: { fetchOptions: { signal } },
    }),
  ),
  urql: thrownBy((url, signal) => urql(url, signal).then(({ error }) => Promise.reject(error))),
  "graphql-request": thrownBy((url, signal) => request({ url, document: "{ a }", signal })),
};

/** These reject with a signal's reason as it is, and do not show the signal. */
const HIDES_SIGNAL = /fromResponse|Hono|Apollo|urql|graphql-request/;

const SERVERS = {
  "before the response": () => {},
  "in the middle of the body": (_, res) =>
    res.writeHead(200, { "content-type": "application/json" }).write("{"),
};

describe.each(Object.entries(CLIENTS))("%s", (name, call) => {
  async function cancel(reason) {
    const controller = new AbortController();
    return call(await listen(() => controller.abort(reason)), controller.signal);
  }

  test.each(Object.keys(SERVERS))("a timeout %s is retryable", async (when) => {
    const error = await call(await listen(SERVERS[when]), AbortSignal.timeout(40));
    expect(error).toMatchObject({ name: "Request.Aborted", retryable: true });
    expect(retryTransient(1)(0, error)).toBe(true);
  });

  test("a cancel is not", async () => {
    const { name, retryable } = await cancel();
    expect({ name, retryable }).toEqual({ name: "Request.Aborted" });
  });

  test("nor is a cancel with words", async () =>
    expect(await cancel("left the page")).not.toHaveProperty("retryable"));

  test.skipIf(HIDES_SIGNAL.test(name))("nor is a cancel with an Error", async () => {
    const { name, retryable } = await cancel(new Error("Left the page"));
    expect({ name, retryable }).toEqual({ name: "Request.Aborted" });
  });
});

describe.each(Object.keys(SERVERS))("a client's own timeout %s is retryable", (when) => {
  test.each([
    ["axios", (url) => axios.get(url, { timeout: 40, proxy: false })],
    ["axios on fetch", (url) => axios.get(url, { timeout: 40, adapter: "fetch" })],
    // Its `timeout` ends when the headers come.
    ...(when === "before the response"
      ? [["ofetch", (url) => ofetch(url, { timeout: 40, retry: false })]]
      : []),
  ])("%s", async (_, call) => {
    expect(await thrownBy(call)(await listen(SERVERS[when]))).toMatchObject({ retryable: true });
  });
});

test("axios's body that breaks off is Unreachable", async () => {
  const url = await listen((_, res) => res.writeHead(200).write("{", () => res.destroy()));
  expect(fromClientError(await caught(axios.get(url, { proxy: false }))).name).toBe("Request.Unreachable");
});

test("fromGraphqlResponse marks a timeout retryable", async () => {
  const result = await urql(await listen(() => {}), AbortSignal.timeout(10));
  expect(fromGraphqlResponse(result).error).toMatchObject({ name: "Graphql.Failed", retryable: true });
});

test("an app's own TimeoutError is no request's", () => {
  const own = Object.assign(new Error("The lock is taken"), { name: "TimeoutError" });
  expect(fromClientError(own).name).toBe("Unexpected");
});

const withAxios = (adapter, responseType) => (url) => axios.get(url, { adapter, responseType, proxy: false });
const withOfetch = (responseType) => (url) => ofetch(url, { responseType, retry: false });

describe.each([
  { mode: "axios's text", call: withAxios("http", "text"), isRead: true },
  { mode: "axios's arraybuffer", call: withAxios("http", "arraybuffer"), isRead: true },
  { mode: "axios's stream", call: withAxios("http", "stream"), isRead: false },
  { mode: "axios's arraybuffer on fetch", call: withAxios("fetch", "arraybuffer"), isRead: true },
  { mode: "axios's blob on fetch", call: withAxios("fetch", "blob"), isRead: false },
  { mode: "axios's stream on fetch", call: withAxios("fetch", "stream"), isRead: false },
  { mode: "ofetch's text", call: withOfetch("text"), isRead: true },
  { mode: "ofetch's arrayBuffer", call: withOfetch("arrayBuffer"), isRead: true },
  { mode: "ofetch's blob", call: withOfetch("blob"), isRead: false },
  { mode: "ofetch's stream", call: withOfetch("stream"), isRead: false },
])("$mode", ({ call, isRead }) => {
  test("keeps a declared error", async () => {
    const { url } = await start(express, () => AppError.NotFound({ id: "é" }));
    const thrown = await caught(call(`${url}/work`));
    const declared = { name: "App.NotFound", message: "No item é", id: "é" };
    const statusOnly = { name: "Request.Rejected", message: expect.any(String), status: 404 };
    expect({ sync: fromClientError(thrown), async: await fromClientErrorAsync(thrown) }).toEqual({
      sync: isRead ? declared : statusOnly,
      async: declared,
    });
  });

  test("keeps a gateway's status, text and Retry-After", async () => {
    const url = await listen((_, res) => res.writeHead(503, { "retry-after": "3" }).end("Busy"));
    const thrown = await caught(call(url));
    const advice = { name: "Request.Rejected", status: 503, retryable: true, retryAfter: 3 };
    expect(fromClientError(thrown)).toMatchObject(advice);
    expect(await fromClientErrorAsync(thrown)).toMatchObject({ ...advice, body: "Busy" });
  });
});

describe.each(["http", "fetch"])("a failed stream of axios's %s adapter", (adapter) => {
  const readFrom = async (listener) =>
    fromClientErrorAsync(await caught(withAxios(adapter, "stream")(await listen(listener))));

  test("that never ends is cut, and closed", async () => {
    const { promise: closed, resolve } = Promise.withResolvers();
    const error = await readFrom((_, res) => res.on("close", resolve).writeHead(500).write("x".repeat(2e6)));
    await closed;
    expect({ status: error.status, length: error.body.length }).toEqual({ status: 500, length: 4096 });
  });

  test("that breaks off keeps its status", async () => {
    const error = await readFrom((_, res) => res.writeHead(500).write("{", () => res.socket.end()));
    expect(error).toMatchObject({ name: "Request.Rejected", status: 500 });
  });
});
