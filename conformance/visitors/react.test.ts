// The blocks of docs/react.md, bundled for production and visited in Chromium. The server is @mishap/fetch.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { getRequestListener } from "@hono/node-server";
import { unwrap } from "@mishap/core";
import { validate } from "@mishap/core/validation";
import { createFetchAdapter } from "@mishap/fetch";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { buildSync } from "esbuild";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { z } from "zod";
import { writeFiles } from "../compiler/compile.ts";
import { blocksOf } from "../compiler/manual.ts";
import { createVisitor, seesCrash, starterIn } from "./visitor.ts";

const FOLDER = join(import.meta.dirname, "../.tmp/visitors/react");
const HTML = '<link rel="icon" href="data:,"><div></div><script src="/main.js"></script>';

// The path says which boundary and which query the page has, and for which user: /factory/7.
const MAIN = `import { unwrap } from "@mishap/core";
  import { fetchResult } from "@mishap/core/client";
  import { QueryClientProvider, useSuspenseQuery } from "@tanstack/react-query";
  import { createTRPCClient, httpLink } from "@trpc/client";
  import { Component, Suspense, useEffect, useState } from "react";
  import { createRoot } from "react-dom/client";
  import { UserBoundary } from "./boundary.tsx";
  import { Find } from "./find.tsx";
  import { QueryBoundary } from "./query-boundary.tsx";
  import { queryClient, UserName } from "./user.tsx";

  const [, kind, id] = location.pathname.split("/");
  const trpc = createTRPCClient({ links: [httpLink({ url: "/api/trpc" })] });
  const Query = ({ queryFn }) => <h1>{useSuspenseQuery({ queryKey: ["other"], queryFn }).data.name}</h1>;
  const plain = <Suspense><Query queryFn={async () => unwrap(await fetchResult("/api/users/" + id))} /></Suspense>;
  const Bug = () => { throw new Error("BUG"); };
  class StockBoundary extends Component {
    state = {};
    static getDerivedStateFromError = () => ({ hasFailed: true });
    render = () => this.state.hasFailed ? <button onClick={() => this.setState({ hasFailed: false })}>Try again</button> : this.props.children;
  }
  const pagesAt = (turn) => ({
    factory: <UserBoundary id={id + turn}><UserName id={id} /></UserBoundary>,
    plain: <QueryBoundary resetKeys={[turn]}>{plain}</QueryBoundary>,
    trpc: <QueryBoundary resetKeys={[turn]}><Suspense><Query queryFn={() => trpc.user.query(id)} /></Suspense></QueryBoundary>,
    stock: <StockBoundary>{plain}</StockBoundary>,
    bug: <UserBoundary id={id}><Bug /></UserBoundary>,
    find: <Find />,
  });
  function App() {
    const [isHere, setHere] = useState(false);
    const [turn, setTurn] = useState(0);
    useEffect(() => void (document.documentElement.dataset.ready = ""));
    return <>
      <button onClick={() => setHere(!isHere)}>{isHere ? "Leave" : "Enter"}</button>
      <button onClick={() => setTurn(turn + 1)}>Next</button>
      {isHere && pagesAt(turn)[kind]}
    </>;
  }
  queryClient.setDefaultOptions({ queries: { ...queryClient.getDefaultOptions().queries, retryDelay: 0 } });
  createRoot(document.querySelector("div")).render(<QueryClientProvider client={queryClient}><App /></QueryClientProvider>);`;

const reports = [];
let visitor;

async function serve() {
  writeFiles(FOLDER, { ...starterIn(""), ...blocksOf("docs/react.md"), "main.tsx": MAIN });
  const options = { logLevel: "error", bundle: true, minify: true, write: false, jsx: "automatic" };
  const [script] = buildSync({ ...options, entryPoints: [join(FOLDER, "main.tsx")] }).outputFiles;
  const [{ catalog }, { findUser }] = [
    await import(`${FOLDER}/errors.ts`),
    await import(`${FOLDER}/users.ts`),
  ];
  const errors = createFetchAdapter(catalog, { onError: (report) => reports.push(report) });
  const t = initTRPC.create();
  const router = t.router({
    user: t.procedure.input(String).query(async ({ input }) => unwrap(await findUser(input))),
  });
  const handler = errors.handle(async (request) => {
    const { pathname } = new URL(request.url);
    if (pathname === "/main.js") return new Response(script.text);
    if (pathname.startsWith("/api/trpc"))
      return fetchRequestHandler({ endpoint: "/api/trpc", req: request, router });
    if (pathname.startsWith("/api/users/")) return findUser(pathname.split("/")[3]);
    if (pathname !== "/api/search") return new Response(HTML, { headers: { "content-type": "text/html" } });
    const search = validate(z.object({ id: z.string().min(1, "Enter an id") }), { id: await request.text() });
    return search.error ? search : findUser(search.data.id);
  });
  const server = createServer(getRequestListener(handler, { overrideGlobalObjects: false })).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");
  return server;
}

const countCalls = () => visitor.gateway.requests.filter((request) => request.includes(" /api/")).length;

async function enter(path, { isDown = false } = {}) {
  await visitor.open(path);
  Object.assign(visitor.gateway, { isDown, requests: [] });
  await visitor.press("Enter");
}

async function find(id, options) {
  await enter("/find", options);
  await visitor.type(id);
  await visitor.press("Find");
}

describe.runIf(process.env.MISHAP_TEST_ALL)("in React, a visitor sees", () => {
  beforeAll(async () => {
    const server = await serve();
    visitor = await createVisitor("react", { url: `http://127.0.0.1:${server.address().port}` });
    return async () => [await visitor.close(), server.close()];
  });
  beforeEach(() => void (reports.length = 0));

  test.each([
    ["the data", () => enter("/factory/1"), "Ada"],
    ["a 404 in its own fallback", () => enter("/factory/7"), "Who is 7?"],
    ["a form's data", () => find("1"), "Ada"],
    ["a field's error", () => find(""), "Enter an id"],
    ["a form's 404", () => find("7"), "Nobody has the id 7."],
    ["that a form's server is down", () => find("1", { isDown: true }), "The server cannot be reached."],
  ])("%s", async (_, act, text) => {
    await act();
    await visitor.sees(text);
  });

  test.each([
    ["a query", () => enter("/factory/crash")],
    ["a form", () => find("crash")],
  ])("a plain sentence, with an id that the log has, for a crash in %s", async (_, act) => {
    await act();
    expect([{ errorId: await seesCrash(visitor), status: 500 }]).toEqual(
      reports.map(({ errorId, status }) => ({ errorId, status })),
    );
  });

  test("a plain sentence for a bug in the browser", async () => {
    await enter("/bug");
    expect(await seesCrash(visitor)).toBeUndefined();
  });

  describe.each(["factory", "plain", "trpc"])("a %s query's data, once its server is back,", (kind) => {
    test("after Try again, which makes no loop while it is down", async () => {
      await enter(`/${kind}/1`, { isDown: true });
      await visitor.sees("The server cannot be reached.");
      // One call and two retries, for each time.
      expect(countCalls()).toBe(3);
      await visitor.press("Try again");
      await expect.poll(countCalls, { timeout: 30_000 }).toBe(6);
      await visitor.sees("The server cannot be reached.");
      visitor.gateway.isDown = false;
      await visitor.press("Try again");
      await visitor.sees("Ada");
      expect(countCalls()).toBe(7);
    });

    test("after a change of resetKeys", async () => {
      await enter(`/${kind}/1`, { isDown: true });
      await visitor.sees("Try again");
      visitor.gateway.isDown = false;
      await visitor.press("Next");
      await visitor.sees("Ada");
    });

    test("after leaving and coming back", async () => {
      await enter(`/${kind}/1`, { isDown: true });
      await visitor.sees("Try again");
      await visitor.press("Leave");
      visitor.gateway.isDown = false;
      await visitor.press("Enter");
      await visitor.sees("Ada");
    });
  });

  test("no data after Try again on stock", async () => {
    await enter("/stock/1", { isDown: true });
    await visitor.sees("Try again");
    visitor.gateway.isDown = false;
    await visitor.press("Try again");
    await visitor.sees("Try again");
    expect(countCalls()).toBe(3);
  });
});
