// @vitest-environment happy-dom
import { Ok } from "@mishap/core";
import {
  QueryClient,
  QueryClientProvider,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { act, cleanup, fireEvent, render, screen } from "@testing-library/react";
import { StrictMode, Suspense } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { AppError } from "../../../../fixtures/catalog.ts";
import { ErrorBoundary } from "../index.ts";
import { createQueryFactories } from "./index.ts";

// React prints every error that a boundary catches.
beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(cleanup);

function setUp() {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  const { defineQuery, defineInfiniteQuery } = createQueryFactories(client);
  const server = { isUp: false, calls: 0 };
  const define = (key) => ({
    queryKey: [key],
    async queryFn() {
      server.calls++;
      return server.isUp ? Ok(key) : AppError.Broken({ cause: "down" });
    },
    initialPageParam: 0,
    getNextPageParam: () => null,
  });
  const wrapper = ({ children }) => (
    <StrictMode>
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    </StrictMode>
  );
  return {
    client,
    server,
    query: (key) => defineQuery(define(key)).options,
    pages: (key) => defineInfiniteQuery(define(key)).options,
    show: (ui) => act(async () => render(ui, { wrapper })),
  };
}

const Boundary = ({ children, ...props }) => (
  <ErrorBoundary
    {...props}
    fallback={({ reset }) => (
      <button type="button" onClick={reset}>
        Try again
      </button>
    )}
  >
    <Suspense>{children}</Suspense>
  </ErrorBoundary>
);

async function tryAgain() {
  const button = await screen.findByText("Try again");
  await act(async () => fireEvent.click(button));
}

/** Gives a loop of fetches, if there were one, the turns that it needs to show. */
async function letLoopsRun() {
  for (let turn = 0; turn < 5; turn++) await act(() => new Promise((done) => setTimeout(done)));
}

describe.each([
  ["useSuspenseQuery", ({ query }) => useSuspenseQuery(query("a")).data],
  ["useSuspenseInfiniteQuery", ({ pages }) => useSuspenseInfiniteQuery(pages("a")).data.pages[0]],
  ["throwOnError", ({ query }) => useQuery({ ...query("a"), throwOnError: true }).data ?? null],
])("%s", (_, useData) => {
  const Child = (app) => useData(app);
  const page = (app, key) => (
    <Boundary resetKeys={[key]}>
      <Child {...app} />
    </Boundary>
  );

  test("each Try again is one fetch, until the server is up", async () => {
    const app = setUp();
    await app.show(page(app));
    await tryAgain();
    await screen.findByText("Try again");
    await letLoopsRun();
    expect(app.server.calls).toBe(2);
    app.server.isUp = true;
    await tryAgain();
    await screen.findByText("a");
    expect(app.server.calls).toBe(3);
  });

  test.each([
    ["a reset key changes", (app) => [page(app, "new")]],
    ["the visitor leaves and comes back", (app) => ["elsewhere", page(app)]],
  ])("is fetched again when %s", async (_, steps) => {
    const app = setUp();
    const { rerender } = await app.show(page(app));
    await screen.findByText("Try again");
    app.server.isUp = true;
    for (const step of steps(app)) await act(async () => rerender(step));
    await screen.findByText("a");
    expect(app.server.calls).toBe(2);
  });
});

test("one Try again is enough for two queries that failed, and leaves the app's other queries alone", async () => {
  const app = setUp();
  await app.client.prefetchQuery(app.query("b"));
  await app.client.prefetchQuery({ queryKey: ["plain"], queryFn: () => Promise.reject(new Error()) });
  const Child = ({ id }) => useSuspenseQuery(app.query(id)).data;
  await app.show(
    <Boundary>
      <Child id="a" />
      <Child id="b" />
    </Boundary>,
  );
  await screen.findByText("Try again");
  app.server.isUp = true;
  await tryAgain();
  await screen.findByText("ab");
  expect(app.client.getQueryState(["plain"]).status).toBe("error");
});

test("a parent that shows the same query, and hides the boundary while it loads, makes no loop", async () => {
  const app = setUp();
  const Child = () => useSuspenseQuery(app.query("a")).data;
  const Parent = () =>
    useQuery(app.query("a")).isPending ? null : (
      <Boundary>
        <Child />
      </Boundary>
    );
  await app.show(<Parent />);
  await screen.findByText("Try again");
  await letLoopsRun();
  expect(app.server.calls).toBe(1);
  app.server.isUp = true;
  await tryAgain();
  await screen.findByText("a");
});
