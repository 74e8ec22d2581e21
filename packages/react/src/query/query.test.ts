import { Ok } from "@mishap/core";
import { QueryClient, QueryObserver, skipToken } from "@tanstack/query-core";
import { describe, expect, test, vi } from "vitest";
import { AppError } from "../../../../fixtures/catalog.ts";
import { createQueryFactories, retryTransient } from "./index.ts";

const missing = AppError.NotFound({ id: "7" });

function setUp() {
  const client = new QueryClient();
  return { client, ...createQueryFactories(client) };
}

test("fetch asks again, ensure does not, and the cache holds bare data", async () => {
  const { client, defineQuery } = setUp();
  let count = 0;
  const query = defineQuery({ queryKey: ["n"], queryFn: ({ queryKey }) => Ok(queryKey[0] + ++count) });
  expect([await query.ensure(), await query.ensure(), await query.fetch()]).toEqual([
    Ok("n1"),
    Ok("n1"),
    Ok("n2"),
  ]);
  expect(client.getQueryData(["n"])).toBe("n2");
});

test.each([
  ["an Err", () => missing, missing],
  ["Ok()", () => Ok(), Ok(null)],
  ["a throw", () => JSON.parse("{"), { error: { name: "Unexpected", cause: expect.any(SyntaxError) } }],
  ["no Result", () => 1, { error: { message: expect.stringContaining("wrap the data in Ok()") } }],
])("a query function that gives %s", async (_, queryFn, result) => {
  const { client, defineQuery } = setUp();
  const fetched = await defineQuery({ queryKey: ["a"], queryFn }).fetch();
  expect(fetched).toMatchObject(result);
  expect(client.getQueryState(["a"]).error).toEqual(fetched.error);
});

test("execute runs the callbacks, with bare data and the tagged error", async () => {
  const onSettled = vi.fn();
  const { execute } = setUp().defineMutation({ mutationFn: (id) => (id ? Ok(id) : missing), onSettled });
  expect([await execute("a"), await execute("")]).toEqual([Ok("a"), missing]);
  expect(onSettled.mock.calls.map((call) => call.slice(0, 3))).toEqual([
    ["a", null, "a"],
    [undefined, missing.error, ""],
  ]);
});

test.each([
  [missing.error, 1],
  [{ ...missing.error, retryable: true }, 3],
  [
    Object.assign(new Error(), {
      name: "TRPCClientError",
      data: { error: { ...missing.error, retryable: true } },
    }),
    3,
  ],
  [null, 1],
])("retryTransient(2) (%#)", async (error, calls) => {
  const queryFn = vi.fn(() => Promise.reject(error));
  await new QueryClient().prefetchQuery({
    queryKey: ["a"],
    queryFn,
    retry: retryTransient(2),
    retryDelay: 0,
  });
  expect(queryFn).toHaveBeenCalledTimes(calls);
});

test("skipToken turns a query off", () => {
  const { client, defineQuery } = setUp();
  expect(
    new QueryObserver(client, defineQuery({ queryKey: ["a"], queryFn: skipToken }).options).getCurrentResult()
      .isEnabled,
  ).toBe(false);
});

test("an infinite query caches bare pages, and gives a page's error", async () => {
  const pages = (count) =>
    setUp().defineInfiniteQuery({
      queryKey: ["a"],
      queryFn: ({ pageParam }) => (pageParam < 2 ? Ok(pageParam) : missing),
      initialPageParam: 0,
      getNextPageParam: (last) => last + 1,
      pages: count,
    });
  expect([await pages(2).ensure(), await pages(3).fetch()]).toEqual([
    Ok({ pages: [0, 1], pageParams: [0, 1] }),
    missing,
  ]);
});

test("the client's own throwOnError and retryDelay still count", () => {
  const client = new QueryClient({ defaultOptions: { queries: { throwOnError: true, retryDelay: 7 } } });
  const { options } = createQueryFactories(client).defineQuery({ queryKey: ["a"], queryFn: Ok });
  expect([options.throwOnError(missing.error), options.retryDelay(0, missing.error)]).toEqual([true, 7]);
});

test.each([new Error("redacted"), Object.assign(new Error(), { digest: "123" })])(
  "a prefetch's hidden error is fetched once more (%#)",
  (error) => expect([0, 1].map((count) => retryTransient(3)(count, error))).toEqual([true, false]),
);

describe.each(["fetch", "ensure"])("%s, while a component shows the same query", (method) => {
  function start() {
    const { client, defineQuery } = setUp();
    const calls = [];
    const query = defineQuery({
      queryKey: ["a"],
      queryFn: ({ signal }) => new Promise((resolve) => calls.push({ signal, resolve })),
    });
    const unmount = new QueryObserver(client, query.options).subscribe(() => {});
    return { client, calls, unmount, outcome: query[method]() };
  }

  test("gives the data, though the component unmounts", async () => {
    const { calls, unmount, outcome } = start();
    unmount();
    await vi.waitUntil(() => calls.length === 2);
    calls[1].resolve(Ok("here"));
    expect([await outcome, calls[0].signal.aborted]).toEqual([Ok("here"), true]);
  });

  test.each(["cancelQueries", "clear"])(
    "is Request.Aborted after %s, and does not ask again",
    async (cancel) => {
      const { client, calls, outcome } = start();
      client[cancel]();
      expect([(await outcome).error.name, calls.length]).toEqual(["Request.Aborted", 1]);
    },
  );
});

test("a row with a digest column is no hidden error", () =>
  expect(retryTransient(3)(0, { digest: "123" })).toBe(false));
