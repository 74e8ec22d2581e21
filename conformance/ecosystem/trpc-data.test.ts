// Data comes out as on stock, and each failure has its own report, with its route.
import { once } from "node:events";
import { Err, Ok } from "@mishap/core";
import { toPublicError } from "@mishap/core/adapter";
import { verbatim } from "@mishap/core/catalog";
import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { applyWSSHandler } from "@trpc/server/adapters/ws";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";

const missing = AppError.NotFound({ id: "7" });
const stored = () => JSON.parse('{"data":null,"error":{"name":"TypeError","message":"mine"}}');

async function start(define, { createContext = () => ({}), link = httpLink } = {}) {
  const reports = [];
  const errors = createTrpcAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const t = initTRPC.create({ errorFormatter: errors.errorFormatter, isDev: true });
  const router = t.router(define({ ...errors, t, procedure: t.procedure.use(errors.middleware) }));
  const url = await listen(createHTTPHandler({ router, createContext, responseMeta: errors.responseMeta }));
  return { url, router, reports, client: createTRPCClient({ links: [link({ url })] }) };
}

async function* yielding(...items) {
  yield* items;
}

describe.each([
  [{ subscribe: true, pipe: 1 }],
  [["id", stored().error, "trackedSymbol"]],
  [{ readableObjectMode: true, next: 1, getReader: 1 }],
  [{ name: "TRPCError", code: "NOT_FOUND", message: "m" }],
  [{ ok: false, isOpened: true, digest: 'MISHAP;{"name":"A","message":""}' }],
  [{ id: 1, ...stored() }],
  [{ id: 1, data: 2, error: null }],
  [verbatim(stored())],
  [verbatim({ data: 1, error: null })],
  [verbatim([{ deep: stored() }])],
])("%j", (value) => {
  const define = ({ t, procedure, handle }) => ({
    stock: t.procedure.query(() => value),
    plain: procedure.query(() => value),
    handled: handle(procedure.query(() => Ok(value))),
    stockStream: t.procedure.subscription(() => yielding(value)),
    plainStream: procedure.subscription(() => yielding(value)),
    handledStream: handle(procedure.subscription(() => yielding(value))),
  });

  test("is sent as on stock", async () => {
    const { url, reports } = await start(define);
    const get = async (path) => (await fetch(`${url}/${path}`)).text();
    for (const name of ["plain", "handled"]) {
      expect(await get(name)).toBe(await get("stock"));
      expect(await get(`${name}Stream`)).toBe(await get("stockStream"));
    }
    expect(reports).toEqual([]);
  });
});

test("a verbatim stream's items are sent unchanged", async () => {
  const { client } = await start(
    ({ procedure, handle }) => ({ a: handle(procedure.query(() => Ok(verbatim(yielding(stored()))))) }),
    { link: httpBatchStreamLink },
  );
  expect(await Array.fromAsync(await client.a.query())).toEqual([stored()]);
});

test("an SDK's page keeps its methods for createCaller, and its items are still opened", async () => {
  class Page {
    #next = "b";
    size = 1;
    nextId() {
      return this.#next;
    }
    async *[Symbol.asyncIterator]() {
      yield Ok(this.#next);
    }
  }
  const { router } = await start(({ procedure, handle }) => ({
    a: handle(procedure.query(() => Ok(new Page()))),
  }));
  const page = await router.createCaller({}).a();
  expect([page instanceof Page, { ...page }, page.nextId(), await Array.fromAsync(page)]).toEqual([
    true,
    { size: 1 },
    "b",
    ["b"],
  ]);
});

test("a guard that gives Ok(false) lets nobody in, and its report says what to write", async () => {
  const work = vi.fn();
  const { client, reports } = await start(({ procedure, guard }) => ({
    a: guard(procedure, () => Ok(false)).query(work),
  }));
  expect((await fromTrpc(client.a.query())).error.name).toBe("Unexpected");
  expect(work).not.toHaveBeenCalled();
  expect(reports).toMatchObject([
    { route: "a", cause: { message: expect.stringContaining("return an error") } },
  ]);
});

test("a guard or a resolver that is no function is refused at set-up", () => {
  const errors = createTrpcAdapter(createCatalog());
  const { procedure } = initTRPC.create();
  expect(() => errors.guard(procedure, Ok())).toThrow("errors.guard takes a function");
  expect(() => errors.withOutput(procedure).query(Ok())).toThrow("query takes a function");
  expect(() => errors.handle(procedure.query(Ok()))).toThrow("takes a function");
});

test("promised Results go item by item, and a cached one is reported for each request and not changed", async () => {
  const cached = Promise.resolve(AppError.Broken({ cause: "SECRET" }));
  const { client, reports } = await start(
    ({ procedure, handle }) => ({
      a: handle(procedure.query(() => Ok({ fresh: Promise.resolve(Ok(1)), cached }))),
    }),
    { link: httpBatchStreamLink },
  );
  const [first, second] = [
    await Promise.all(Object.values(await client.a.query())),
    await Promise.all(Object.values(await client.a.query())),
  ];
  expect(first).toMatchObject([Ok(1), { error: { name: "Unexpected" } }]);
  expect(reports.map(({ errorId }) => errorId)).toEqual([first[1].error.errorId, second[1].error.errorId]);
  expect(new Set(reports.map(({ errorId }) => errorId)).size).toBe(2);
  expect((await cached).error.name).toBe("App.Broken");
});

describe.each([
  ["an Error", () => new Error("SECRET")],
  ["a TRPCError", () => new TRPCError({ code: "BAD_GATEWAY" })],
])("requests that share %s each get their own errorId and report", (_, make) => {
  test.each(["plain", "handled", "bare"])("in a %s procedure", async (name) => {
    const shared = Promise.withResolvers();
    let waiting = 0;
    function wait() {
      if (++waiting === 3) shared.reject(make());
      return shared.promise;
    }
    const { client, reports } = await start(({ t, procedure, handle }) => ({
      plain: procedure.query(wait),
      handled: handle(procedure.query(wait)),
      bare: t.procedure.query(wait),
    }));
    const results = await Promise.all([1, 2, 3].map(() => fromTrpc(client[name].query())));
    const ids = results.map(({ error }) => error.errorId);
    expect(new Set(ids).size).toBe(3);
    expect(reports.map(({ errorId }) => errorId).sort()).toEqual(ids.sort());
  });
});

describe.each([[missing], [new Error("SECRET")]])(
  "an Error that another adapter reported (%#)",
  (failure) => {
    const resolution = createCatalog().resolve(failure);
    const fail = () => Promise.reject(toPublicError(resolution));
    const giveErr = () => Err(toPublicError(resolution));

    test.each([
      ["is thrown", ({ procedure }) => procedure.query(fail)],
      ["is thrown under handle", ({ procedure, handle }) => handle(procedure.query(fail))],
      ["is thrown without the middleware", ({ t }) => t.procedure.query(fail)],
      ["is returned", ({ procedure, handle }) => handle(procedure.query(giveErr))],
      ["refuses in a guard", ({ procedure, guard }) => guard(procedure, giveErr).query(() => 1)],
      ["comes from createContext", ({ procedure }) => procedure.query(() => 1), fail],
    ])("keeps its status and id when it %s", async (_, define, createContext) => {
      const { url, reports } = await start((tools) => ({ a: define(tools) }), { createContext });
      const response = await fetch(`${url}/a`);
      expect([response.status, (await response.json()).error.data.error, reports]).toEqual([
        resolution.status,
        resolution.error,
        [],
      ]);
    });
  },
);

describe("an internal error's origin reaches the report, and not the client", () => {
  const broken = () => AppError.Broken({ cause: 1 });
  function throwBare() {
    throw broken().error;
  }

  test.each([
    ["returned", ({ procedure, handle }) => handle(procedure.query(broken))],
    ["returned without handle", ({ procedure }) => procedure.query(broken)],
    ["thrown", ({ procedure, handle }) => handle(procedure.query(throwBare))],
    ["thrown by a middleware", ({ procedure, handle }) => handle(procedure.use(throwBare).query(Ok))],
    ["thrown by a guard", ({ procedure, handle, guard }) => handle(guard(procedure, throwBare).query(Ok))],
    ["thrown as an Err without handle", ({ procedure }) => procedure.query(() => Promise.reject(broken()))],
  ])("%s", async (_, define) => {
    const { url, reports } = await start((tools) => ({ a: define(tools) }));
    expect(await (await fetch(`${url}/a`)).text()).not.toMatch(/stack|\.ts:|SECRET/);
    expect(reports).toMatchObject([
      { name: "App.Broken", cause: { stack: expect.stringContaining("trpc-data.test.ts") } },
    ]);
  });
});

describe("a report's route", () => {
  const define = ({ t, procedure, handle }) => ({
    user: { get: handle(procedure.query(() => missing)), bare: t.procedure.query(throwing(new Error("m"))) },
    live: procedure.subscription(() => yielding(new Promise(() => {}))),
  });

  test.each([httpLink, httpBatchLink, httpBatchStreamLink])(
    "is a known procedure's path (%#)",
    async (link) => {
      const { client, reports } = await start(define, { link });
      for (const call of [client.user.get, client.user.bare, client.user.typo]) await fromTrpc(call.query());
      expect(reports.map(({ route }) => route)).toEqual(["user.get", "user.bare", undefined]);
    },
  );

  test("holds no path that a WebSocket's client made up", async () => {
    const { router, reports } = await start(define);
    const wss = new WebSocketServer({ port: 0, host: "127.0.0.1" });
    await once(wss, "listening");
    applyWSSHandler({ wss, router, createContext: () => ({}) });
    const socket = new WebSocket(`ws://127.0.0.1:${wss.address().port}`);
    onTestFinished(() => [socket.terminate(), wss.close()]);
    await once(socket, "open");
    for (const [id, method, path] of [
      [1, "query", "user.get"],
      [2, "query", "typo"],
      [3, "subscription", "live"],
      [3, "subscription", "typo"],
    ]) {
      socket.send(JSON.stringify({ id, method, params: { path } }));
      await once(socket, "message");
    }
    expect(reports.map(({ route }) => route)).toEqual(["user.get", undefined, undefined]);
  });
});
