// @vitest-environment happy-dom
import { readFileSync } from "node:fs";
import { Ok, toError, tryAsync } from "@mishap/core";
import {
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
  useMutation,
  useQuery,
} from "@tanstack/react-query";
import * as tanstack from "@tanstack/react-router";
import { act, cleanup, fireEvent, render, renderHook, screen } from "@testing-library/react";
import { TRPCClientError } from "@trpc/client";
import {
  Component,
  createRef,
  forwardRef,
  lazy,
  memo,
  StrictMode,
  Suspense,
  useEffect,
  useState,
} from "react";
import { renderToString } from "react-dom/server";
import { data, redirect } from "react-router";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { AppError } from "../../../fixtures/catalog.ts";
import { ErrorBoundary, useErrorBoundary, useResult, useResultAction, withErrorBoundary } from "./index.ts";
import { createQueryFactories } from "./query/index.ts";

const missing = AppError.NotFound({ id: "7" });
const fallbacks = { "App.NotFound": ({ error }) => `missing ${error.id}` };
const general = ({ error }) => `general ${error.name}`;
const show = (ui) => render(ui, { wrapper: StrictMode });
const text = () => document.body.textContent;

function Throw({ value }) {
  throw value;
}

// React prints every error that a boundary catches.
beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(cleanup);

describe("a tagged error gets its own fallback when it", () => {
  const promise = Promise.resolve(missing);
  const client = new QueryClient();
  const query = createQueryFactories(client).defineQuery({
    queryKey: ["a"],
    queryFn: () => missing,
    retry: false,
    throwOnError: true,
  });
  const Read = () => useResult(promise);
  const Query = () => useQuery(query.options).data ?? null;
  function Effect() {
    const { showError } = useErrorBoundary();
    useEffect(() => showError(missing), [showError]);
    return null;
  }

  test.each([
    ["is thrown", <Throw key="" value={missing.error} />],
    ["is thrown as an Err", <Throw key="" value={missing} />],
    ["is unwrapped", <Throw key="" value={toError(missing)} />],
    [
      "is inside a TRPCClientError",
      <Throw
        key=""
        value={TRPCClientError.from({
          error: { code: -32004, message: "m", data: { error: missing.error } },
        })}
      />,
    ],
    ["comes from useResult", <Read key="" />],
    ["comes from showError", <Effect key="" />],
    ["comes from throwOnError", <Query key="" />],
  ])("%s", async (_, child) => {
    const onError = vi.fn();
    await act(async () =>
      show(
        <QueryClientProvider client={client}>
          <ErrorBoundary fallbacks={fallbacks} fallback={general} onError={onError}>
            <Suspense fallback="loading">{child}</Suspense>
          </ErrorBoundary>
        </QueryClientProvider>,
      ),
    );
    await screen.findByText("missing 7");
    expect(onError.mock.calls).toMatchObject([[missing.error, { componentStack: expect.any(String) }]]);
  });
});

test.each([[undefined], [null], ["text"], [Object.assign(new Error(), { name: "App.NotFound" })]])(
  "a thrown %o is Unexpected",
  (value) => {
    show(
      <ErrorBoundary fallbacks={fallbacks} fallback={general}>
        <Throw value={value} />
      </ErrorBoundary>,
    );
    expect(text()).toBe("general Unexpected");
  },
);

test.each([
  ["plain", "plain"],
  [null, ""],
])("a fallback may be the node %o", (fallback, shown) => {
  show(
    <ErrorBoundary fallback={fallback}>
      <Throw value={1} />
    </ErrorBoundary>,
  );
  expect(text()).toBe(shown);
});

describe("the parent boundary alone handles", () => {
  function nest(inner, value) {
    const [onInner, onOuter] = [vi.fn(), vi.fn()];
    show(
      <ErrorBoundary fallback="outer" onError={onOuter}>
        <ErrorBoundary {...inner} onError={onInner}>
          <Throw value={value} />
        </ErrorBoundary>
      </ErrorBoundary>,
    );
    return { onInner, onOuter };
  }

  test("an error with no fallback", () => {
    const { onInner, onOuter } = nest({ fallbacks }, { name: "toString", message: "" });
    expect([text(), onInner.mock.calls.length, onOuter.mock.calls.length]).toEqual(["outer", 0, 1]);
  });

  test("a fallback that throws at once", () => {
    const { onOuter } = nest(
      { fallbacks: { "App.NotFound": () => <Throw value="bug" /> }, fallback: general },
      missing,
    );
    expect([text(), onOuter.mock.calls[0][0].cause]).toEqual(["outer", "bug"]);
  });

  test("a fallback that throws later", () => {
    function Fragile() {
      const [isBroken, setBroken] = useState(false);
      return isBroken ? <Throw value="bug" /> : <button type="button" onClick={() => setBroken(true)} />;
    }
    nest({ fallbacks: { "App.NotFound": Fragile }, fallback: general }, missing);
    fireEvent.click(screen.getByRole("button"));
    expect(text()).toBe("outer");
  });
});

test.each([
  [
    "Next's redirect",
    Object.assign(new Error("NEXT_REDIRECT"), { digest: "NEXT_REDIRECT;replace;/in;307;" }),
  ],
  ["Next's notFound", Object.assign(new Error("404"), { digest: "NEXT_HTTP_ERROR_FALLBACK;404" })],
  ["React Router's redirect", redirect("/in")],
  ["React Router's data", data(null, { status: 404 })],
])("%s passes every boundary untouched", (_, signal) => {
  const onError = vi.fn();
  let escaped;
  try {
    show(
      <ErrorBoundary fallback="caught" onError={onError}>
        <Throw value={signal} />
      </ErrorBoundary>,
    );
  } catch (thrown) {
    escaped = thrown;
  }
  expect(escaped).toBe(signal);
  expect(onError).not.toHaveBeenCalled();
});

describe("resetting", () => {
  test("reset renders the children again, and shows the fallback again if they still fail", () => {
    let isBroken = true;
    const Child = () => (isBroken ? <Throw value={missing} /> : "fine");
    const onReset = vi.fn();
    function Retry() {
      const { reset } = useErrorBoundary();
      return <button type="button" onClick={() => reset("why")} />;
    }
    show(
      <ErrorBoundary fallback={<Retry />} onReset={onReset}>
        <Child />
      </ErrorBoundary>,
    );
    fireEvent.click(screen.getByRole("button"));
    isBroken = false;
    fireEvent.click(screen.getByRole("button"));
    expect([text(), onReset.mock.calls]).toEqual([
      "fine",
      Array(2).fill([{ reason: "imperative-api", args: ["why"] }]),
    ]);
  });

  test("a changed key resets, but not the change that caused the error", () => {
    const onReset = vi.fn();
    const page = (id) => (
      <ErrorBoundary fallbacks={fallbacks} resetKeys={[id]} onReset={onReset}>
        {id === 2 ? <Throw value={missing} /> : "fine"}
      </ErrorBoundary>
    );
    const { rerender } = show(page(1));
    rerender(page(2));
    rerender(page(2));
    expect(text()).toBe("missing 7");
    rerender(page(3));
    expect([text(), onReset.mock.calls]).toEqual(["fine", [[{ reason: "keys", prev: [2], next: [3] }]]]);
  });

  test("an inline fallback keeps its state when the parent renders", () => {
    const page = () => (
      <ErrorBoundary fallback={() => <input />}>
        <Throw value={1} />
      </ErrorBoundary>
    );
    const { rerender } = show(page());
    const input = screen.getByRole("textbox");
    rerender(page());
    expect(screen.getByRole("textbox")).toBe(input);
  });
});

test("on the server it renders its children, and the client takes over one that failed", async () => {
  const page = (
    <ErrorBoundary fallbacks={fallbacks}>
      <p>top</p>
      <Suspense fallback="loading">
        <Throw value={toError(missing)} />
      </Suspense>
    </ErrorBoundary>
  );
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(page);
  expect(text()).toBe("toploading");
  await act(async () => render(page, { container, hydrate: true, onRecoverableError() {} }));
  expect(text()).toBe("missing 7");
});

test("the built file is a client module, and /query imports no React", () => {
  const built = (name) => readFileSync(`${import.meta.dirname}/../dist/${name}`, "utf8");
  expect(built("index.js")).toMatch(/^"use client";/);
  const chunks = [...built("query.js").matchAll(/from "\.\/(.+)"/g)].map((found) => built(found[1]));
  expect(built("query.js") + chunks).not.toMatch(/from "react|use client/);
});

test("useErrorBoundary says that it needs a boundary", () => {
  expect(() => renderHook(useErrorBoundary)).toThrow("needs an <ErrorBoundary>");
});

test("useResult suspends, then gives the data", async () => {
  const { promise, resolve } = Promise.withResolvers();
  const Read = () => useResult(promise);
  await act(async () =>
    show(
      <Suspense fallback="loading">
        <Read />
      </Suspense>,
    ),
  );
  expect(text()).toBe("loading");
  await act(async () => resolve(Ok("here")));
  expect(text()).toBe("here");
});

describe("useResultAction", () => {
  function setUp() {
    const runs = [Promise.withResolvers(), Promise.withResolvers()];
    const renders = vi.fn(() => useResultAction((index) => runs[index].promise));
    return { runs, renders, ...renderHook(renders, { wrapper: StrictMode }) };
  }

  test("the latest run wins, and each caller gets its own Result", async () => {
    const { runs, result } = setUp();
    const { run } = result.current;
    let first;
    act(() => {
      first = run(0);
      run(1);
    });
    expect(result.current).toMatchObject({ data: null, error: null, isPending: true });
    await act(async () => runs[1].resolve(missing));
    await act(async () => runs[0].resolve(Ok("old")));
    expect([result.current, await first]).toEqual([
      { data: null, error: missing.error, isPending: false, run },
      Ok("old"),
    ]);
  });

  test("a run that ends after unmount changes nothing", async () => {
    const { runs, result, renders, unmount } = setUp();
    act(() => void result.current.run(0));
    unmount();
    renders.mockClear();
    vi.mocked(console.error).mockClear();
    await act(async () => runs[0].resolve(Ok(1)));
    expect([renders.mock.calls, vi.mocked(console.error).mock.calls]).toEqual([[], []]);
  });

  test("a throw is Unexpected, and the newest function is the one that runs", async () => {
    const { result, rerender } = renderHook((thrown) => useResultAction(() => Promise.reject(thrown)), {
      initialProps: "old",
    });
    rerender("new");
    await act(() => result.current.run());
    expect(result.current.error).toMatchObject({ name: "Unexpected", cause: "new" });
  });

  test("a router's signal is thrown in a render, where the router hears it", async () => {
    const signal = redirect("/in");
    const { result } = renderHook(() => useResultAction(() => Promise.reject(signal)));
    const run = async () => void (await result.current.run().catch(() => {}));
    await expect(Promise.resolve(act(run))).rejects.toBe(signal);
  });

  test.each([
    ["thrown", (signal) => Promise.reject(signal)],
    ["caught by tryAsync", (signal) => tryAsync({ try: () => Promise.reject(signal) })],
  ])("after a signal that was %s, the caller gets no Result to show as a failure", async (_, work) => {
    const signal = redirect("/in");
    const { result, unmount } = renderHook(() => useResultAction(work));
    const { run } = result.current;
    unmount();
    await expect(run(signal)).rejects.toBe(signal);
  });
});

class ClassFallback extends Component {
  render = () => general(this.props);
}

test.each([
  ["memo", memo(general)],
  ["forwardRef", forwardRef((props, _ref) => general(props))],
  ["lazy", lazy(async () => ({ default: memo(general) }))],
  ["a class", ClassFallback],
])("%s is a fallback", async (_, fallback) => {
  show(
    <Suspense>
      <ErrorBoundary fallback={fallback}>
        <Throw value={missing} />
      </ErrorBoundary>
    </Suspense>,
  );
  expect(await screen.findByText("general App.NotFound")).toBeTruthy();
});

test("withErrorBoundary passes props and a ref, and catches", () => {
  const ref = createRef();
  const Safe = withErrorBoundary(
    forwardRef(({ value }, own) => (value ? <Throw value={value} /> : <hr ref={own} />)),
    { fallbacks },
  );
  show(
    <>
      <Safe ref={ref} />
      <Safe value={missing} />
    </>,
  );
  expect([ref.current.tagName, text()]).toEqual(["HR", "missing 7"]);
});

describe.each([
  ["Next's redirect", Object.assign(new Error(), { digest: "NEXT_REDIRECT;replace;/in;307;" })],
  ["React Router's redirect", redirect("/in")],
  ["TanStack Router's redirect", tanstack.redirect({ to: "/in" })],
  ["TanStack Router's notFound", tanstack.notFound()],
])("%s", (_, signal) => {
  describe.each([
    ["thrown", () => Promise.reject(signal)],
    ["caught by tryAsync", () => tryAsync({ try: () => Promise.reject(signal) })],
  ])("%s", (_, work) => {
    class Router extends Component {
      state = {};
      static getDerivedStateFromError = (thrown) => ({ thrown });
      render = () => (this.state.thrown ? `router ${this.state.thrown === signal}` : this.props.children);
    }
    const useOnce = (start) => useEffect(() => void start(), [start]);
    const query = { queryKey: ["a"], queryFn: work, initialPageParam: 0, getNextPageParam: () => null };

    test.each([
      ["useResult", (_, promise) => useResult(promise)],
      ["useResultAction", () => useOnce(useResultAction(work).run)],
      ["defineQuery", ({ defineQuery }) => void useQuery(defineQuery(query).options)],
      [
        "defineInfiniteQuery",
        ({ defineInfiniteQuery }) => void useInfiniteQuery(defineInfiniteQuery(query).options),
      ],
      [
        "defineMutation",
        ({ defineMutation }) => useOnce(useMutation(defineMutation({ mutationFn: work }).options).mutate),
      ],
    ])("passes through %s", async (_, useWork) => {
      const [client, promise] = [new QueryClient(), work()];
      promise.catch(() => {});
      const Child = () => useWork(createQueryFactories(client), promise) ?? null;
      show(
        <Router>
          <QueryClientProvider client={client}>
            <ErrorBoundary fallback="caught">
              <Suspense>
                <Child />
              </Suspense>
            </ErrorBoundary>
          </QueryClientProvider>
        </Router>,
      );
      expect(await screen.findByText("router true")).toBeTruthy();
    });

    test("passes through a loader's fetch", () =>
      expect(createQueryFactories(new QueryClient()).defineQuery(query).fetch()).rejects.toBe(signal));
  });
});

test("a Response that is only a cause is no signal", () => {
  show(
    <ErrorBoundary fallback={general}>
      <Throw value={AppError.Broken({ cause: new Response(null, { status: 502 }) })} />
    </ErrorBoundary>,
  );
  expect(text()).toBe("general App.Broken");
});

describe.each([
  '{"isNotFound":true}',
  '{"isRedirect":true,"href":"/elsewhere"}',
  '{"type":"DataWithResponseInit","data":null,"init":null}',
  '{"status":404,"statusText":"","internal":false,"data":null}',
])("the JSON %s is no signal", (json) => {
  test.each([
    ["as a cause", AppError.Broken({ cause: JSON.parse(json) })],
    ["as an error's fields", { ...JSON.parse(json), name: "App.Broken", message: "" }],
  ])("%s", (_, value) => {
    show(
      <ErrorBoundary fallback={general}>
        <Throw value={value} />
      </ErrorBoundary>,
    );
    expect(text()).toBe("general App.Broken");
  });
});
