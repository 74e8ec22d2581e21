import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { fromZodError, resultSchema } from "@mishap/core/validation";
import { QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from "@trpc/client";
import { initTRPC, TRPCError, tracked } from "@trpc/server";
import { createExpressMiddleware } from "@trpc/server/adapters/express";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { type } from "arktype";
import express from "express";
import superjson from "superjson";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { fromTrpc } from "./client/index.ts";
import { createTrpcAdapter } from "./index.ts";

const missing = AppError.NotFound({ id: "7" });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const crash = throwing(new Error("password=hunter2"));

async function start(
  define,
  { link = httpLink, catalog = createCatalog({ convert: [fromZodError] }), createContext, ...config } = {},
) {
  const reports = [];
  const errors = createTrpcAdapter(catalog, { onError: (report) => reports.push(report) });
  const t = initTRPC.create({ errorFormatter: errors.errorFormatter, isDev: true, ...config });
  const router = t.router(
    define({ t, handle: errors.handle, procedure: t.procedure.use(errors.middleware) }),
  );
  const url = await listen(createHTTPHandler({ router, createContext, maxBodySize: 1000 }));
  const client = createTRPCClient({ links: [link({ url, transformer: config.transformer })] });
  return { url, client, reports, router, errors };
}

test("a stock client, and TanStack Query, get a real tRPC error", async () => {
  const { client } = await start(({ handle, procedure }) => ({
    a: { b: handle(procedure.query(() => missing)) },
  }));
  const error = await client.a.b.query().catch((thrown) => thrown);
  expect(error.shape).toEqual({
    message: "No item 7",
    code: -32004,
    data: { code: "NOT_FOUND", httpStatus: 404, path: "a.b", error: NOT_FOUND },
  });
  const queryClient = new QueryClient();
  const query = createTRPCOptionsProxy({ client, queryClient }).a.b.queryOptions();
  await expect(queryClient.fetchQuery(query)).rejects.toMatchObject({ data: { error: NOT_FOUND } });
});

describe.each([true, false])("with isDev %s, nothing of a crash is sent", (isDev) => {
  test.each([
    ["a resolver", ({ procedure }) => procedure.query(crash)],
    ["a resolver without our middleware", ({ t }) => t.procedure.query(crash)],
    ["a middleware", ({ procedure }) => procedure.use(crash).query(() => 1)],
    [
      "a middleware before ours",
      ({ t, procedure }) =>
        t.procedure
          .use(crash)
          .concat(procedure)
          .query(() => 1),
    ],
    ["createContext", ({ procedure }) => procedure.query(() => 1), { createContext: crash }],
    [
      "a 5xx TRPCError",
      ({ procedure }) =>
        procedure.query(throwing(new TRPCError({ code: "BAD_GATEWAY", message: "password=hunter2" }))),
    ],
  ])("from %s", async (_, define, options) => {
    const { url, reports } = await start((tools) => ({ run: define(tools) }), { isDev, ...options });
    const text = await (await fetch(`${url}/run`)).text();
    expect(JSON.parse(text).error.data.error).toMatchObject(MASKED);
    expect(text).not.toMatch(/hunter2|stack/);
    expect(reports).toMatchObject([
      { cause: { message: "password=hunter2", stack: expect.stringContaining("adapter.test.ts") } },
    ]);
  });
});

test("a declared error is public from a middleware, from createContext, and without handle", async () => {
  const define = ({ procedure }) => ({
    guarded: procedure.use(throwing(missing.error)).query(() => 1),
    bare: procedure.query(() => missing),
  });
  const { client } = await start(define);
  const early = await start(define, { createContext: throwing(missing) });
  for (const call of [client.guarded, client.bare, early.client.bare])
    expect((await fromTrpc(call.query())).error).toEqual(NOT_FOUND);
});

test.each([
  [{ code: "FORBIDDEN", message: "Not yours", cause: new Error("SECRET") }, "Not yours", 403],
  [{ code: "PARSE_ERROR", message: "Bad CSV" }, "Bad CSV", 400],
  [{ code: "BAD_REQUEST", message: "Own words", cause: z.string().safeParse(1).error }, "Own words", 400],
  [{ code: "CONFLICT", cause: new Error("SECRET") }, "Conflict", 409],
])("the app's own 4xx keeps its code and message (%#)", async (options, message, status) => {
  const { client } = await start(({ procedure }) => ({
    run: procedure.query(throwing(new TRPCError(options))),
  }));
  const error = await client.run.query().catch((thrown) => thrown);
  expect([error.message, error.data.code, error.data.error]).toEqual([
    message,
    options.code,
    { name: "Request.Rejected", message, status },
  ]);
});

test.each([
  ["/run", '{"SECRET', 400],
  ["/run", JSON.stringify("x".repeat(2000)), 413],
  ["/nowhere", "{}", 404],
])("tRPC's own refusal of %s (%#)", async (path, body, status) => {
  const { url } = await start(({ procedure }) => ({ run: procedure.input(z.any()).mutation(() => 1) }));
  const text = await (
    await fetch(url + path, { method: "POST", body, headers: { "content-type": "application/json" } })
  ).text();
  expect(JSON.parse(text).error.data.error).toMatchObject({ name: "Request.Rejected", status });
  expect(text).not.toContain("SECRET");
});

test.each([
  ["zod", z.object({ a: z.number() })],
  ["valibot", v.object({ a: v.number() })],
  ["arktype", type({ a: "number" })],
])("input that fails its %s schema is Validation.Failed", async (_, schema) => {
  const { client } = await start(({ procedure }) => ({ run: procedure.input(schema).query(() => 1) }), {
    catalog: createCatalog(),
  });
  const error = await client.run.query({ a: "SECRET" }).catch((thrown) => thrown);
  expect([error.message, error.data]).toMatchObject([
    "The input is not valid",
    { code: "BAD_REQUEST", error: { name: "Validation.Failed", issues: [{ path: ["a"] }] } },
  ]);
  expect(JSON.stringify(error.shape)).not.toContain("SECRET");
});

test("output is checked as a Result, and bad output is masked even with fromZodError", async () => {
  const Item = z.object({ at: z.date() });
  const results = { good: Ok({ at: new Date(0), hash: "SECRET" }), bad: Ok({}), missing };
  const { client } = await start(
    ({ handle, procedure }) => ({
      run: handle(
        procedure
          .input(z.string())
          .output(resultSchema(Item, AppError))
          .query(({ input }) => results[input]),
      ),
      plain: procedure.output(Item).query(() => ({})),
    }),
    { transformer: superjson },
  );
  expect(await client.run.query("good")).toEqual({ at: new Date(0) });
  expect((await fromTrpc(client.run.query("missing"))).error).toEqual(NOT_FOUND);
  expect((await fromTrpc(client.run.query("bad"))).error).toMatchObject(MASKED);
  expect((await fromTrpc(client.plain.query())).error).toMatchObject(MASKED);
});

const NATIVE_CODES = Object.keys(TRPC_ERROR_CODES_BY_KEY).filter((code) => code !== "PARSE_ERROR");

test.each([
  ...NATIVE_CODES.map((code) => [getHTTPStatusCodeFromError({ code }), code]),
  [410, "NOT_FOUND"],
  [418, "BAD_REQUEST"],
  [507, "INTERNAL_SERVER_ERROR"],
])("status %i is %s", async (status, code) => {
  const One = defineErrors({ It: () => ({ message: "It" }) });
  const catalog = defineCatalog({ errors: [One], rules: { It: status } });
  const { client } = await start(
    ({ handle, procedure }) => ({ run: handle(procedure.query(() => One.It())) }),
    { catalog },
  );
  const error = await client.run.query().catch((thrown) => thrown);
  expect([error.data.code, error.data.httpStatus, error.meta.response.status]).toEqual([
    code,
    status,
    status,
  ]);
});

describe.each([httpBatchLink, httpBatchStreamLink])("%o", (link) => {
  const define = ({ handle, procedure }) => ({
    run: handle(procedure.input(z.number()).query(({ input }) => (input === 2 ? crash() : Ok(input)))),
  });
  const askThree = (client) => Promise.all([1, 2, 3].map((n) => fromTrpc(client.run.query(n))));

  test("three calls of which one fails: two results, one error, one report", async () => {
    const { client, reports } = await start(define, { link });
    expect([await askThree(client), reports.length]).toMatchObject([[Ok(1), { error: MASKED }, Ok(3)], 1]);
  });

  test("createContext's failure is one report for each request", async () => {
    const { client, reports } = await start(define, {
      link,
      createContext: throwing(new TRPCError({ code: "UNAUTHORIZED" })),
    });
    expect((await askThree(client)).map(({ error }) => error.status)).toEqual([401, 401, 401]);
    await new Promise((done) => setTimeout(done, 5));
    await askThree(client);
    expect(reports).toHaveLength(2);
  });
});

describe("streams", () => {
  const endings = [
    [
      "a yielded Err",
      async function* () {
        yield missing;
      },
      NOT_FOUND,
    ],
    [
      "a thrown tagged error",
      async function* () {
        throw missing.error;
      },
      NOT_FOUND,
    ],
    [
      "a crash",
      async function* () {
        crash();
      },
      MASKED,
    ],
  ];

  test.each(endings)("a subscription ends with %s", async (_, end, error) => {
    let isClosed = false;
    async function* events() {
      try {
        yield Ok(1);
        yield tracked("a", Ok(2));
        yield* end();
      } finally {
        isClosed = true;
      }
    }
    const { url, reports } = await start(({ handle, procedure }) => ({
      run: handle(procedure.subscription(events)),
    }));
    const text = await (await fetch(`${url}/run`)).text();
    const data = [...text.matchAll(/^data: (.+)$/gm)].map((line) => JSON.parse(line[1]));
    expect([data.slice(1), reports.length, isClosed]).toMatchObject([[1, 2, { data: { error } }], 1, true]);
    expect(text).not.toMatch(/hunter2|stack/);
  });

  test.each(endings)("a streamed query ends with %s", async (_, end, error) => {
    const { client, reports } = await start(
      ({ handle, procedure }) => ({ run: handle(procedure.query(end)) }),
      { link: httpBatchStreamLink },
    );
    expect([(await fromTrpc(Array.fromAsync(await client.run.query()))).error, reports.length]).toMatchObject(
      [error, 1],
    );
  });

  test("a promise inside streamed data is masked", async () => {
    const define = ({ procedure }) => ({
      run: procedure.query(() => ({ later: Promise.resolve().then(crash) })),
    });
    const { client, reports } = await start(define, { link: httpBatchStreamLink });
    expect([(await fromTrpc((await client.run.query()).later)).error, reports.length]).toMatchObject([
      MASKED,
      1,
    ]);
  });
});

test("createCaller gets data or a TRPCError, and a nested call is reported once", async () => {
  const { router, reports } = await start(({ handle, procedure }) => ({
    good: handle(handle(procedure.query(() => Ok(Ok(1))))),
    inner: handle(procedure.query(() => missing)),
    outer: procedure.query(() => router.createCaller({}).inner()),
  }));
  const caller = router.createCaller({});
  expect(await caller.good()).toEqual(Ok(1));
  const thrown = await caller.outer().catch((error) => error);
  expect(thrown).toBeInstanceOf(TRPCError);
  expect([thrown.code, reports.length]).toEqual(["NOT_FOUND", 1]);
  expect((await fromTrpc(caller.inner())).error).toEqual(NOT_FOUND);
});

test("the app's middleware sees a returned Err as a failure, so a transaction rolls back", async () => {
  const outcomes = [];
  const transaction = async ({ next }) => {
    const outcome = await next();
    outcomes.push([outcome.ok, outcome.error.code]);
    return outcome;
  };
  const { client } = await start(({ handle, procedure }) => ({
    run: handle(procedure.use(transaction).mutation(() => missing)),
  }));
  await fromTrpc(client.run.mutate());
  expect(outcomes).toEqual([[false, "NOT_FOUND"]]);
});

test("the fetch and Express adapters send the status, the headers and the language", async () => {
  const { router, errors } = await start(({ handle, procedure }) => ({
    fast: handle(procedure.query(() => AppError.TooFast({ wait: "5" }))),
    missing: handle(procedure.query(() => missing)),
  }));
  const options = { router, responseMeta: errors.responseMeta, createContext: ({ req }) => ({ req }) };
  const url = await listen(express().use(createExpressMiddleware(options)));
  for (const send of [fetch, (req) => fetchRequestHandler({ ...options, endpoint: "", req })]) {
    const fast = await send(new Request(`${url}/fast`));
    expect([fast.status, fast.headers.get("retry-after")]).toEqual([429, "5"]);
    const german = await send(new Request(`${url}/missing`, { headers: { "accept-language": "de" } }));
    expect((await german.json()).error.message).toBe("Kein Artikel 7");
  }
});

test.each([[{ name: "Flood", message: "Closed", cause: "rain" }], [{ data: null, error: "text" }], [Ok(1)]])(
  "without handle, %o is data",
  async (data) => {
    const { client } = await start(({ procedure }) => ({ run: procedure.query(() => data) }));
    expect(await client.run.query()).toEqual(data);
  },
);

test("handle says what it takes", () => {
  expect(() => createTrpcAdapter(createCatalog()).handle(() => missing)).toThrow("takes a built procedure");
});

describe.each([httpLink, httpBatchLink])("fromTrpc over %o never rejects", (link) => {
  test.each([
    ["a proxy's HTML", (_, res) => res.writeHead(502).end("<html>"), { name: "Request.Rejected", status: 0 }],
    [
      "a gateway's JSON",
      (_, res) => res.writeHead(403).end('{"message":"Forbidden"}'),
      { name: "Request.Rejected" },
    ],
    ["a dropped connection", (req) => req.destroy(), { name: "Request.Unreachable", retryable: true }],
    ["an abort", () => {}, { name: "Request.Aborted" }, () => AbortSignal.timeout(20)],
  ])("%s", async (_, listener, error, signal) => {
    const client = createTRPCClient({ links: [link({ url: await listen(listener) })] });
    expect((await fromTrpc(client.run.query(undefined, { signal: signal?.() }))).error).toMatchObject(error);
  });
});
