import { Ok, tryAsync } from "@mishap/core";
import { createBoundary, toPublicError } from "@mishap/core/adapter";
import { defineCatalog } from "@mishap/core/catalog";
import { fromClientError } from "@mishap/core/client";
import { notFound, permanentRedirect, redirect } from "next/navigation.js";
import { createElement } from "react";
import { describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createNextAdapter } from "./index.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const broken = AppError.Broken({ cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const MASKED_WITH_ID = { ...MASKED, errorId: expect.any(String) };
const caught = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const REQUEST = { method: "GET", path: "/a?token=SECRET" };

function setUp(options) {
  const reports = [];
  return {
    reports,
    errors: createNextAdapter(createCatalog(), { onError: (report) => reports.push(report), ...options }),
  };
}

test.each([
  [() => Ok(1), Ok(1), 0],
  [() => {}, Ok(), 0],
  [() => missing, { data: null, error: NOT_FOUND }, 1],
  [() => ({ ...broken, debug: "SECRET" }), { error: MASKED }, 1],
  [throwing(new Error("SECRET")), { error: MASKED }, 1],
  [() => Ok([missing, broken]), Ok([{ error: NOT_FOUND }, { error: MASKED }]), 2],
])("an action gives public errors only (%#)", async (work, answer, count) => {
  const { errors, reports } = setUp();
  const result = await errors.action(work)();
  expect([result, reports.length]).toMatchObject([answer, count]);
  expect(JSON.stringify(result)).not.toContain("SECRET");
});

test("so do the promises inside its data", async () => {
  const { data } = await setUp().errors.action(() =>
    Ok([Promise.resolve(missing), Promise.reject(broken)]),
  )();
  expect([await data[0], fromClientError(await caught(data[1]))]).toMatchObject([
    { error: NOT_FOUND },
    MASKED,
  ]);
});

test.each([
  ["an action", (errors) => errors.action(() => broken)()],
  ["unwrap", (errors) => errors.unwrap(broken)],
  ["unwrap under tryAsync", (errors) => tryAsync({ try: () => errors.unwrap(broken) })],
])("the failure of %s inside an action is reported once", async (_, inner) => {
  const { errors, reports } = setUp();
  const { error } = await errors.action(() => inner(errors))();
  expect(reports).toMatchObject([{ errorId: error.errorId }]);
});

test("unwrap throws the public error, in the app's language, and onRequestError leaves it alone", async () => {
  const { errors, reports } = setUp({ locale: async () => "de" });
  const thrown = await caught(errors.unwrap(Promise.resolve(missing)));
  errors.onRequestError(thrown, REQUEST);
  expect([thrown.cause, reports.length]).toEqual([undefined, 1]);
  expect(fromClientError(Object.assign(new Error(), { digest: thrown.digest }))).toEqual({
    ...NOT_FOUND,
    message: "Kein Artikel 7",
  });
});

test("onRequestError reports the rest, as the 500 that Next.js sent", () => {
  const { errors, reports } = setUp();
  errors.onRequestError(missing.error, REQUEST, { renderSource: "server-rendering" });
  expect(reports).toMatchObject([{ status: 500, transport: "next", path: "/a", cause: missing.error }]);
});

describe.each([() => redirect("/a"), () => permanentRedirect("/a"), notFound])(
  "Next's signal (%#) passes",
  (signal) => {
    test.each([
      ["thrown", async () => signal()],
      ["caught", () => tryAsync({ try: signal })],
      ["wrapped", () => tryAsync({ try: signal, catch: (cause) => AppError.Broken({ cause }) })],
      ["in a list", async () => Ok([await tryAsync({ try: signal })])],
    ])("%s", async (_, work) => {
      const { errors, reports } = setUp();
      const calls = [
        errors.action(work)(),
        errors.unwrap(work()),
        errors.handle(work)(new Request("http://a/")),
      ];
      for (const thrown of await Promise.all(calls.map(caught))) {
        expect(thrown.digest).toMatch(/^NEXT_/);
        errors.onRequestError(thrown, REQUEST);
      }
      expect(reports).toEqual([]);
    });
  },
);

test("a route handler's own Response is given back as it is", async () => {
  const response = Response.redirect("http://a/b");
  expect(await setUp().errors.handle(() => response)(new Request("http://a/"))).toBe(response);
});

describe("unwrap keeps its hands off a success", () => {
  class Client {
    ready = Promise.resolve();
    #name = "client";
    name() {
      return this.#name;
    }
  }
  class Query {
    then = expect.unreachable;
  }

  test.each(
    Object.entries({
      "an instance that holds a promise": new Client(),
      "an element": createElement("p", { later: Promise.resolve() }),
      "a promise": Promise.resolve(1),
      "a generator": (async function* () {})(),
      "a query builder": new Query(),
      "a proxy": new Proxy({ id: 1 }, {}),
      "a lazy relation": Object.defineProperty({}, "posts", { enumerable: true, get: expect.unreachable }),
      "a toJSON": { toJSON: expect.unreachable },
    }).map(([kind, member]) => ({ kind, data: { list: [member] } })),
  )("data with $kind is the same object", async ({ data }) => {
    const [member] = data.list;
    const got = await setUp().errors.unwrap(Ok(data));
    expect({ data: got === data, member: got.list[0] === member }).toEqual({ data: true, member: true });
  });

  test("beside an Err, the other members stay themselves", async () => {
    const client = new Client();
    const data = await setUp().errors.unwrap(Ok({ client, broken }));
    expect(data.client).toBe(client);
    expect(data.broken).toEqual({ data: null, error: MASKED_WITH_ID });
  });

  const first = async (stream) => (await stream[Symbol.asyncIterator]().next()).value;
  const generate = async function* () {
    yield broken;
  };

  test.each([
    { kind: "an awaited promise", make: () => Promise.resolve(broken), read: async (later) => await later },
    {
      kind: "a promise's then",
      make: () => Promise.resolve(broken),
      read: (later) => later.then((it) => it),
    },
    { kind: "a frozen promise", make: () => Object.freeze(Promise.resolve(broken)), read: (later) => later },
    { kind: "a generator", make: generate, read: first },
    { kind: "an iterable", make: () => ({ [Symbol.asyncIterator]: generate }), read: first },
  ])("an Err from $kind is public, and is reported once", async ({ make, read }) => {
    const { errors, reports } = setUp();
    const { later } = await errors.unwrap(Ok(await errors.unwrap(Ok({ later: make() }))));
    expect(await read(later)).toEqual({ data: null, error: MASKED_WITH_ID });
    expect(reports).toMatchObject([{ status: 500 }]);
  });

  test("a promise rejects with what it did", async () => {
    const failure = new Error("the page's own to catch");
    const { later } = await setUp().errors.unwrap(Ok({ later: Promise.reject(failure) }));
    await expect(later).rejects.toBe(failure);
  });
});

test("a route handler that succeeds reads nothing of its request", async () => {
  const read = [];
  const request = new Proxy(new Request("http://a/"), { get: (_, key) => void read.push(key) });
  const response = await setUp().errors.handle(() => Ok({ id: 1 }))(request);
  expect({ body: await response.json(), read }).toEqual({ body: { id: 1 }, read: [] });
});

describe("keep", () => {
  const form = new FormData();
  form.append("email", "a@example.com");
  form.append("password", "SECRET");
  form.append("topics", "tea");
  form.append("topics", "pots");
  form.append("photo", new Blob(["SECRET"]));
  const keep = ["email", "topics", "photo", "absent"];

  test.each([
    { outcome: "an Err", work: () => missing },
    { outcome: "a crash", work: throwing(new Error("SECRET")) },
    {
      outcome: "an Err, once the action has changed the form",
      work: (_id, _previous, given) => [given.set("email", "SECRET"), missing][1],
    },
  ])("gives back the listed texts after $outcome", async ({ work }) => {
    const copy = new FormData();
    for (const [name, value] of form) copy.append(name, value);
    const { values } = await setUp().errors.action(work, { keep })("bound", null, copy);
    expect(values).toEqual({ email: "a@example.com", topics: ["tea", "pots"] });
  });

  test("adds nothing to a success, or without the option", async () => {
    const { action } = setUp().errors;
    expect(await action(() => Ok(1), { keep })(form)).toStrictEqual(Ok(1));
    expect(await action(() => missing)(form)).toStrictEqual({ data: null, error: NOT_FOUND });
  });

  test("has no values without a form", async () => {
    expect((await setUp().errors.action(() => missing, { keep })({ email: "a" })).values).toEqual({});
  });

  test("must be a list", () => {
    expect(() => setUp().errors.action(() => missing, { keep: "email" })).toThrow(/keep is a list/);
  });

  test("an action that passes on another's failure sends only its own values", async () => {
    const { errors, reports } = setUp();
    const inner = errors.action(() => broken, { keep: ["password"] });
    const result = await errors.action(inner, { keep: ["email"] })(form);
    expect(result).toEqual({ data: null, error: MASKED_WITH_ID, values: { email: "a@example.com" } });
    expect(reports).toHaveLength(1);
  });
});

test.each(["action", "handle"])("%s refuses at set-up what is no function", (member) =>
  expect(() => setUp().errors[member](Ok())).toThrow(`errors.${member} takes a function`),
);

test("format gets the request", async () => {
  const { errors } = setUp({ format: (_, { request }) => ({ id: request.headers.get("x-request-id") }) });
  const response = await errors.handle(() => missing)(
    new Request("http://a/", { headers: { "x-request-id": "r1" } }),
  );
  expect(await response.json()).toEqual({ id: "r1" });
});

test.each([
  ["App Router", "render", "/(shop)/@side/users/[id]/page", "/users/[id]"],
  ["App Router", "render", "/(shop)/page", "/"],
  ["App Router", "route", "/api/[id]/route", "/api/[id]"],
  ["App Router", "action", "/users/[id]", "/users/[id]"],
  ["Pages Router", "render", "/docs/page", "/docs/page"],
  ["Pages Router", "proxy", "/proxy", undefined],
])("onRequestError's route, for %s's %s of %s, is %s", (routerKind, routeType, routePath, route) => {
  const { errors, reports } = setUp();
  errors.onRequestError(new Error(), REQUEST, { routerKind, routeType, routePath });
  expect(reports.map((report) => report.route)).toEqual([route]);
});

test("a failure beside a redirect is reported, and the redirect passes", async () => {
  const [{ errors, reports }, signal] = [setUp(), await caught((async () => redirect("/a"))())];
  for (const other of [signal, new Error("The refund failed")])
    await expect(errors.action(throwing(new AggregateError([signal, other])))()).rejects.toBe(signal);
  expect(reports).toMatchObject([{ status: 500 }]);
});

test.each([
  [
    "another service's JSON",
    AppError.Broken({ cause: JSON.parse('{"digest":"NEXT_REDIRECT;replace;/x;307;"}') }),
  ],
  ["a row", AppError.Broken({ cause: { name: "a", message: "b", code: "NEXT_STATIC_GEN_BAILOUT" } })],
  ["a client's text", AppError.NotFound({ id: "needs to bail out of prerendering at this point" })],
])("%s is no signal", async (_, failure) => {
  const { errors, reports } = setUp();
  expect([(await errors.action(() => failure)()).data, reports.length]).toEqual([null, 1]);
});

test("JSON with a `then` or a `digest` is data to an action and to unwrap", async () => {
  const { errors, reports } = setUp();
  const data = JSON.parse('{"row":{"then":"later","next":1,"digest":"NEXT_REDIRECT;replace;/x;307;"}}');
  const before = Object.getOwnPropertyDescriptors(data.row);
  expect((await errors.action(() => Ok(data))()).data).toBe(data);
  expect(await errors.unwrap(Ok(data))).toBe(data);
  expect([Object.getOwnPropertyDescriptors(data.row), reports]).toEqual([before, []]);
});

test("a failure that another adapter has reported shows only what this catalog allows", async () => {
  const inner = createBoundary(createCatalog(), { transport: "inner", onError() {} });
  const thrown = toPublicError(inner.fail(AppError.NotFound({ id: "SECRET" })));
  const onError = vi.fn();
  const errors = createNextAdapter(defineCatalog({ errors: [], rules: {} }), { onError });
  const { error } = await errors.action(() => Promise.reject(thrown))();
  expect([error.name, JSON.stringify(error).includes("SECRET")]).toEqual(["Unexpected", false]);
  expect(onError).toHaveBeenCalledOnce();
});
