import { Err, Ok, tryAsync } from "@mishap/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { createFetchAdapter } from "./index.ts";

class Redirect {}
// The shapes of React Router's `data()` and SvelteKit's `error()`. conformance/installs runs the real ones.
class DataWithResponseInit {
  type = "DataWithResponseInit";
  constructor(data) {
    this.data = data;
  }
}
class HttpError {
  status = 404;
  constructor(body) {
    this.body = { ...body, status: 404 };
  }
}
const rejectionOf = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const missing = AppError.NotFound({ id: "7", cause: "SECRET" });
const event = (init) => ({ request: new Request("http://localhost/a?b", init) });

function setUp(more) {
  const reports = [];
  const options = {
    isSignal: (thrown) => thrown instanceof Redirect || thrown instanceof HttpError,
    onError: (report) => reports.push(report),
    ...more,
  };
  return { errors: createFetchAdapter(createCatalog(), options), reports };
}

describe.each(["handle", "action"])("%s", (member) => {
  const caught = (thrown) => () =>
    tryAsync({ try: throwing(thrown), catch: (cause) => AppError.Broken({ cause }) });

  test.each([
    ["the framework's signal", new Redirect(), throwing],
    ["a signal that was caught as a cause", new Redirect(), caught],
    ["data() with no error in it", new DataWithResponseInit({ name: "Ada", message: "Hello" }), caught],
    ["error() with a public error", new HttpError({ ...MASKED, errorId: "1" }), throwing],
    ["a Response", new Response("Members only", { status: 403 }), throwing],
    ["a redirect that was caught as a cause", Response.redirect("http://localhost/"), caught],
  ])("throws on %s, and reports nothing", async (_, signal, raise) => {
    const { errors, reports } = setUp();
    await expect(errors[member](raise(signal))(event())).rejects.toBe(signal);
    expect(reports).toEqual([]);
  });

  test.each([
    ["a fetched Response that is thrown", async (url) => Promise.reject(await fetch(url))],
    ["a fetched Response in an Err", async (url) => Err(await fetch(url))],
    [
      "a failed Response as a cause",
      () => AppError.Broken({ cause: new Response("SECRET", { status: 401 }) }),
    ],
  ])("masks %s", async (_, work) => {
    const { errors, reports } = setUp();
    const url = await listen((_req, res) => res.writeHead(401).end("SECRET"));
    const sent = await errors[member](() => work(url))(event());
    expect(sent instanceof Response ? await sent.json() : sent).toMatchObject({ error: MASKED });
    expect(reports).toMatchObject([{ status: 500, transport: "fetch", path: "/a" }]);
  });

  test.each([
    ["an Err", new DataWithResponseInit(missing), { data: Err(NOT_FOUND) }],
    ["a list of Errs", new DataWithResponseInit({ list: [missing] }), { data: { list: [Err(NOT_FOUND)] } }],
    ["a bare error", new DataWithResponseInit(missing.error), { data: NOT_FOUND }],
    ["{ error }", new DataWithResponseInit({ error: missing.error }), { data: { error: NOT_FOUND } }],
    ["an error as its body", new HttpError(missing.error), { body: { ...NOT_FOUND, status: 404 } }],
    ["an Err spread in its body", new HttpError(missing), { body: { error: NOT_FOUND, status: 404 } }],
  ])("a signal that carries %s leaves with the public error, reported once", async (_, signal, safe) => {
    for (const raise of [throwing, caught]) {
      const { errors, reports } = setUp();
      const thrown = await rejectionOf(errors[member](errors.action(raise(signal)))(event()));
      expect(thrown).toBeInstanceOf(signal.constructor);
      expect(thrown).toMatchObject(safe);
      expect(JSON.stringify(thrown)).not.toContain("SECRET");
      expect(reports).toMatchObject([{ status: 404, path: "/a" }]);
    }
    expect(JSON.stringify(signal)).toContain("SECRET");
  });

  test.each([
    '{"type":"DataWithResponseInit","data":"SECRET","init":{"status":302,"headers":{"location":"/x"}}}',
    '{"constructor":1,"bodyUsed":false,"status":302,"headers":[["location","/x"]],"body":null}',
  ])("another service's JSON as a cause is no signal: %s", async (json) => {
    const { errors, reports } = setUp({ isSignal: (thrown) => thrown?.type === "DataWithResponseInit" });
    const sent = await errors[member](() => AppError.Broken({ cause: JSON.parse(json) }))(event());
    expect(sent instanceof Response ? await sent.json() : sent).toMatchObject({ error: MASKED });
    expect(reports).toHaveLength(1);
  });

  test("a plain signal passes if it was thrown, also through tryAsync", async () => {
    const [{ errors }, signal] = [setUp({ isSignal: (thrown) => thrown.isNotFound }), { isNotFound: true }];
    for (const work of [throwing(signal), () => tryAsync({ try: throwing(signal) })])
      await expect(errors[member](work)(event())).rejects.toBe(signal);
  });

  test.each([
    ["a failure is reported", new Error("The refund failed"), 1],
    ["another signal is not", new Redirect(), 0],
  ])("beside a signal, %s", async (_, other, count) => {
    const [{ errors, reports }, signal] = [setUp(), new Redirect()];
    await expect(errors[member](throwing(new AggregateError([signal, other])))(event())).rejects.toBe(signal);
    expect(reports).toHaveLength(count);
  });

  test.each([
    [{ route: { id: "/users/[id]" } }, "/users/[id]"],
    [{ route: { id: null } }, undefined],
    [{ route: "/users/:id" }, "/users/:id"],
    [{ pattern: "users/:id" }, "/users/:id"],
    [{ unstable_pattern: "/users/:id" }, "/users/:id"],
    [{ routePattern: "/users/[id]" }, "/users/[id]"],
    [{}, undefined],
  ])("the route of an event with %j is %s", async (fields, route) => {
    const { errors, reports } = setUp();
    await errors[member](() => missing)({ ...event(), ...fields });
    expect(reports.map((report) => report.route)).toEqual([route]);
  });

  test("refuses at set-up what is no function", () =>
    expect(() => setUp().errors[member](Ok())).toThrow(`errors.${member} takes a function`));

  test("JSON is no request", () =>
    expect(setUp().errors[member](() => Ok())({ bodyUsed: false, arrayBuffer: 1 })).rejects.toThrow(
      "must be a Request",
    ));

  test("passes its arguments on, and gives back a returned Response", async () => {
    const [args, response] = [[event().request, { env: 1 }], new Response()];
    let got;
    const wrapped = setUp().errors[member]((...given) => {
      got = given;
      return response;
    });
    expect(await wrapped(...args)).toBe(response);
    expect(got.map((arg, index) => arg === args[index])).toEqual([true, true]);
  });

  test("says what it needs, if it is given no request", () =>
    expect(setUp().errors[member](() => Ok())("7")).rejects.toThrow("must be a Request"));
});

describe("action", () => {
  test("gives the very data, or the public error in the request's language", async () => {
    const [{ errors, reports }, data] = [setUp(), { at: new Map() }];
    expect((await errors.action(() => Ok(data))(event())).data).toBe(data);
    const given = event({ headers: { "accept-language": "de" } });
    expect(await errors.action(() => missing)(given)).toEqual(
      Err({ ...NOT_FOUND, message: "Kein Artikel 7" }),
    );
    expect(reports[0].context).toBe(given);
  });

  test("makes the promises inside its data safe to stream", async () => {
    const { errors, reports } = setUp();
    const work = () => Ok({ user: Promise.resolve(missing), list: Promise.reject(new Error("SECRET")) });
    const { data } = await errors.action(work)(event());
    expect(await data.user).toEqual(Err(NOT_FOUND));
    await expect(data.list).rejects.toMatchObject(MASKED);
    expect(reports).toHaveLength(2);
  });

  test("gives back what is no Result, with only the Errs inside it changed", async () => {
    class ActionFailure {
      constructor(data) {
        this.data = data;
      }
    }
    const action = setUp().errors.action((_event, data) => new ActionFailure(data));
    expect(await action(event(), { missing })).toStrictEqual(new ActionFailure({ missing: Err(NOT_FOUND) }));
  });

  test("takes an unreadable form for the client's fault", async () => {
    const action = setUp().errors.action(async ({ request }) => Ok(await request.formData()));
    const { error } = await action(event({ method: "POST", body: "SECRET" }));
    expect(error).toEqual({ name: "Request.Rejected", message: "Bad Request", status: 400 });
  });

  test("what `fail` throws is not reported again by an action around it", async () => {
    const { errors, reports } = setUp();
    const inner = errors.action(() => missing, { fail: (_, { error }) => throwing(new HttpError(error))() });
    await expect(errors.action(inner)(event())).rejects.toMatchObject({ body: NOT_FOUND });
    expect(reports).toHaveLength(1);
  });

  test("a success does not read the route, which SvelteKit would note", async () => {
    const given = Object.defineProperty(event(), "route", { get: expect.unreachable });
    expect(await setUp().errors.action(() => Ok(1))(given)).toEqual(Ok(1));
  });

  test("refuses at set-up a `fail` that is no function", () =>
    expect(() => setUp().errors.action(Ok, { fail: 400 })).toThrow("fail is a function"));

  test("gives `fail` the status, the public Result and the rule's headers", async () => {
    const fail = (status, result, headers) => ({
      status,
      name: result.error.name,
      wait: headers.get("retry-after"),
    });
    const action = setUp().errors.action(() => AppError.TooFast({ wait: "5" }), { fail });
    expect(await action(event())).toEqual({ status: 429, name: "App.TooFast", wait: "5" });
  });
});

test("isSignal is one function", () =>
  expect(() => createFetchAdapter(createCatalog(), { isSignal: [] })).toThrow("one function"));

test("format gets the event", async () => {
  const { errors } = setUp({ format: ({ status }, { locals }) => ({ status, id: locals.id }) });
  const response = await errors.handle(() => missing)({ ...event(), locals: { id: "r1" } });
  expect(await response.json()).toEqual({ status: 404, id: "r1" });
});

test("React Router's development server maps a cause's stack before the report is made", async () => {
  const processRequestError = (error) => error instanceof Error && (error.stack = "at source.ts:9");
  vi.stubGlobal("__reactRouterDevServerHooks", { processRequestError });
  onTestFinished(() => vi.unstubAllGlobals());
  const stacks = [];
  const { errors } = setUp({ onError: ({ cause }) => stacks.push(cause.cause.stack === "at source.ts:9") });
  for (const cause of [
    new Error(),
    Object.defineProperty(new Error(), "stack", { value: "", writable: false }),
  ])
    await errors.action(() => AppError.Broken({ cause }))(event());
  expect(stacks).toEqual([true, false]);
});

describe("report", () => {
  test("gives the public error, with the id of its report", () => {
    const [{ errors, reports }, cause] = [setUp(), new Error("SECRET")];
    const error = errors.report(cause, { ...event(), route: { id: "/a" } });
    expect(error).toEqual({ ...MASKED, errorId: reports[0].errorId });
    expect(reports).toMatchObject([{ status: 500, method: "GET", path: "/a", route: "/a", cause }]);
  });

  test("reports a declared 404 as the 500 that the framework sends", () => {
    const { errors, reports } = setUp();
    expect(errors.report(missing, event().request)).toEqual({ ...NOT_FOUND, errorId: expect.any(String) });
    expect(reports).toMatchObject([{ status: 500, name: "App.NotFound" }]);
  });

  test("a client that left is no 500", () => {
    const [{ errors, reports }, given] = [setUp(), event({ signal: AbortSignal.abort() })];
    expect(errors.report(given.request.signal.reason, given)).not.toHaveProperty("errorId");
    expect(reports).toMatchObject([{ status: 499 }]);
  });

  test("does not report again what a streamed promise rejected with", async () => {
    const { errors, reports } = setUp();
    const { data } = await errors.action(() => Ok([Promise.reject(new Error("SECRET"))]))(event());
    const { errorId } = errors.report(await rejectionOf(data[0]), event());
    expect(reports).toMatchObject([{ errorId }]);
  });

  test.each([
    ["a signal", new Redirect(), event()],
    ["no event", new Error("SECRET"), undefined],
    ["null", null, event()],
    ["JSON in the shape of a refusal", { internal: true, status: 404 }, event()],
  ])("reports a 500 and does not throw, given %s", (_, thrown, given) => {
    const { errors, reports } = setUp();
    expect([errors.report(thrown, given), reports]).toMatchObject([MASKED, [{ status: 500 }]]);
  });
});

test("bad JSON that is read through a clone of the request is a masked 500, as the manual says", async () => {
  const handler = createFetchAdapter(createCatalog(), { onError() {} }).handle(async (request) =>
    Ok(await request.clone().json()),
  );
  const response = await handler(new Request("http://localhost/", { method: "POST", body: "SECRET" }));
  expect([response.status, (await response.text()).includes("SECRET")]).toEqual([500, false]);
});
