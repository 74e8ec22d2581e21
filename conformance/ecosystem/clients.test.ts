// What each real client library throws, against a real Mishap server and against other services.
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { Ok } from "@mishap/core";
import { fetchResult, fromClientError, fromResponse } from "@mishap/core/client";
import { retry } from "@mishap/core/flow";
import { createGraphqlAdapter } from "@mishap/graphql";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { retryTransient } from "@mishap/react/query";
import { createTRPCClient, httpLink } from "@trpc/client";
import { Client, fetchExchange } from "@urql/core";
import axios from "axios";
import { request } from "graphql-request";
import { createSchema, createYoga } from "graphql-yoga";
import { ofetch } from "ofetch";
import { describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { drivers } from "../servers/drivers/index.ts";
import { start } from "../servers/start.ts";

const driverOf = (transport) => drivers.find((driver) => driver.transport === transport);
const caught = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const apollo = (uri, errorPolicy) =>
  new ApolloClient({ link: new HttpLink({ uri }), cache: new InMemoryCache() }).query({
    query: gql("{ a }"),
    errorPolicy,
  });
const urql = (url) => new Client({ url, exchanges: [fetchExchange] }).query("{ a }", {}).toPromise();

const serveHttp = async (work) => `${(await start(driverOf("express"), work)).url}/work`;
const serveTrpc = async (work) => (await start(driverOf("trpc"), work)).url;
async function serveGraphql(work, options) {
  const errors = createGraphqlAdapter(createCatalog(), { onError() {} });
  const schema = createSchema({
    typeDefs: "type Query { a: Int }",
    resolvers: { Query: { a: errors.handle(work) } },
  });
  return `${await listen(createYoga({ schema, plugins: [errors.plugin], ...options }))}/graphql`;
}

describe.each([
  ["axios", serveHttp, (url) => axios.get(url, { proxy: false })],
  ["ofetch", serveHttp, (url) => ofetch(url, { retry: false })],
  ["tRPC", serveTrpc, (url) => createTRPCClient({ links: [httpLink({ url })] }).work.query()],
  ["Apollo Client", serveGraphql, apollo],
  ["urql", serveGraphql, (url) => urql(url).then(({ error }) => Promise.reject(error))],
  ["graphql-request", serveGraphql, (url) => request(url, "{ a }")],
])("%s", (name, serve, call) => {
  test.each([
    [AppError.NotFound({ id: "7" }), { name: "App.NotFound", message: "No item 7", id: "7" }],
    [AppError.Broken({ cause: 1 }), { ...MASKED, errorId: expect.any(String) }],
  ])("gives the public error (%#)", async (failure, shown) => {
    expect(fromClientError(await caught(call(await serve(() => failure))))).toEqual(shown);
  });

  test.runIf(serve === serveGraphql)("also when the whole request is refused", async () => {
    const url = await serve(Ok, { context: throwing(AppError.SignedOut().error) });
    expect(fromClientError(await caught(call(url))).name).toBe("App.SignedOut");
  });

  test("a gateway's 503 is tried again", async () => {
    const thrown = await caught(
      call(await listen((_, res) => res.writeHead(503, { "content-type": "text/html" }).end("<html>"))),
    );
    expect([fromClientError(thrown).name, retryTransient(1)(0, thrown)]).toEqual(["Request.Rejected", true]);
  });

  // These two pass on what fetch threw, with nothing to show that a client raised it.
  test.skipIf(/Apollo|graphql-request/.test(name))("so is a dropped connection", async () => {
    const thrown = await caught(call(await listen((req) => req.destroy())));
    expect([fromClientError(thrown).name, retryTransient(1)(0, thrown)]).toEqual([
      "Request.Unreachable",
      true,
    ]);
  });
});

test.each([
  ["urql", urql],
  ["Apollo Client", (url) => apollo(url, "all")],
])("fromGraphqlResponse reads a result of %s", async (_, call) => {
  expect(
    fromGraphqlResponse(await call(await serveGraphql(() => AppError.NotFound({ id: "7" })))),
  ).toMatchObject({ error: { id: "7" }, partialData: { a: null } });
  expect(fromGraphqlResponse(await call(await serveGraphql(() => Ok(1)))).data).toMatchObject({ a: 1 });
  expect(fromGraphqlResponse(await call(await listen((req) => req.destroy()))).error.name).toBe(
    "Graphql.Failed",
  );
});

test("anything else is fromThrown's", () => {
  const lookAlike = Object.assign(new Error("m"), {
    data: { error: { name: "A", message: "" } },
    digest: "1",
  });
  expect(fromClientError(lookAlike)).toEqual({ name: "Unexpected", message: "m", cause: lookAlike });
});

test("our own empty 201 is Ok()", async () => {
  const { url } = await start(driverOf("express"), () => Ok());
  expect(await fetchResult(`${url}/json`, { method: "POST" })).toEqual(Ok());
});

describe("another service's failure", () => {
  const problem = { title: "Out of credit", detail: "Account SECRET has 30", balance: 30 };
  const ask = async (body, headers) =>
    fetchResult(await listen((_, res) => res.writeHead(429, headers).end(JSON.stringify(body))));

  test("has its detail, its body and its advice", async () => {
    expect((await ask(problem, { "retry-after": "2" })).error).toEqual({
      name: "Request.Rejected",
      status: 429,
      message: problem.detail,
      body: problem,
      retryable: true,
      retryAfter: 2,
    });
    const { error } = await ask(
      { title: "Busy", log: "x".repeat(1e5) },
      { "retry-after": new Date(Date.now() + 1e5).toUTCString() },
    );
    expect([error.message, error.body.length, Math.round(error.retryAfter / 50)]).toEqual(["Busy", 4096, 2]);
  });

  test.each(drivers)("stays masked if a $title server returns it", async (driver) => {
    const { status, wire } = await (await start(driver, () => ask(problem, { "retry-after": "2" }))).ask();
    expect([status, /SECRET|credit|retry/i.test(wire)]).toEqual([500, false]);
  });
});

test("retry waits as long as Retry-After says, or gives up at once", async () => {
  const answer = await fetchResult(await serveHttp(() => AppError.TooFast({ wait: "2" })));
  const work = vi.fn(() => answer);
  expect([await retry(work, { maxDelay: 1999 }), work.mock.calls.length]).toEqual([answer, 1]);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  const times = [];
  const done = retry(() => (times.push(Date.now()) ? answer : Ok()), {
    delay: (_, attempt) => attempt * 1500,
  });
  await vi.advanceTimersByTimeAsync(10_000).finally(() => vi.useRealTimers());
  expect([await done, times.map((time) => time - times[0])]).toEqual([answer, [0, 2000, 5000]]);
});

test.each([
  (url) => fetchResult(url, { body: "a" }),
  (url) => fetchResult(url, { headers: { "a b": "c" } }),
  (url) => fromResponse(fetch(url, { method: "no such" })),
  () => fetchResult("/no-host"),
])("a call that fetch will not make is not retryable (%#)", async (call) => {
  expect((await call(await serveHttp(Ok))).error).toEqual({
    name: "Request.Rejected",
    message: expect.any(String),
    status: 0,
    cause: expect.any(TypeError),
  });
});
