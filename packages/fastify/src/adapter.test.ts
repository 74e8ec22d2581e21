// What is special to Fastify. conformance/servers has what every adapter does.
import { connect } from "node:http2";
import { json } from "node:stream/consumers";
import { Err, fromThrown, Ok } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createFastifyAdapter } from "./index.ts";
import { isEarlyFastify, start } from "./start.test-support.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const broken = AppError.Broken({ cause: new Error("SECRET") });
const secret = (fields = {}) => Object.assign(new Error("SECRET"), fields);
const problem = (status, error = {}) => ({
  status,
  body: { status, error },
  leaks: false,
  reported: [status],
});
const NOT_FOUND = problem(404, { name: "App.NotFound", id: "7" });
const CRASH = problem(500, MASKED);

describe("without handle", () => {
  test.each([
    ["returned", () => missing, NOT_FOUND],
    ["returned later", async () => broken, CRASH],
    ["in reply.send", (_, reply) => void reply.send(missing), NOT_FOUND],
    ["in reply.send, with a status", (_, reply) => reply.code(400).send(broken), CRASH],
    ["of a native error", () => Err(secret({ detail: "SECRET" })), CRASH],
    ["taken apart", (_, reply) => reply.code(404).send(missing.error), NOT_FOUND],
    ["under a type that is not JSON", (_, reply) => reply.type("text/csv").send(missing), CRASH],
    ["under a serializer", (_, reply) => reply.serializer(JSON.stringify).send(missing), NOT_FOUND],
    ["inside data", () => ({ items: [missing] }), { status: 200, leaks: false, reported: [404] }],
  ])("an Err %s does not leave raw, also from a child", async (_, handler, expected) => {
    const { app, ask } = start();
    app.get("/", handler).register(async (child) => child.get("/child", handler));
    expect({ root: await ask(), child: await ask("/child") }).toMatchObject({
      root: expected,
      child: expected,
    });
  });

  test.each([
    [{ data: { id: 1 }, error: null }],
    [{ data: null, error: "text" }],
    [{ name: "Outage", message: "A record", cause: "A storm" }],
    [null],
    [{ name: "Ada", message: "Hello" }],
    [{ pipe: 1, getReader: 1, then: 1, buffer: {}, sent: true, statusCode: 404, validationContext: "body" }],
    [verbatim({ name: "NotFound", message: "A stored row" })],
    [verbatim({ data: null, error: { name: "TypeError", message: "mine" } })],
    [{ stored: verbatim({ data: null, error: { name: "TypeError", message: "mine" } }) }],
  ])("the app's own %o is sent as it is", async (data) => {
    const { app, ask } = start();
    app.get("/", () => data);
    const { status, body, reported } = await ask();
    expect({ status, body, reported }).toEqual({ status: 200, body: data, reported: [] });
  });
});

test("a getter that throws outside the response schema is not read, as on stock", async () => {
  const { app, errors, ask } = start();
  const user = Object.defineProperty({ id: 1 }, "posts", { enumerable: true, get: throwing(secret()) });
  const schema = { response: { 200: { type: "object", properties: { id: { type: "number" } } } } };
  const handler = errors.handle(() => Ok(user));
  app
    .get("/", { schema }, handler)
    .get("/plain", { schema }, () => user)
    .get("/no-schema", handler);
  for (const path of ["/", "/plain"])
    expect(await ask(path)).toMatchObject({ status: 200, body: { id: 1 }, reported: [] });
  expect(await ask("/no-schema")).toMatchObject(CRASH);
});

test.each([
  ["/v1/orders/7?a=1", "/v1/orders/:id"],
  ["/v1/nested/7", "/v1/nested/:id"],
  ["/v1/nowhere", undefined],
  ["/v1/gone", undefined],
  ["/v1/orders/%", undefined],
])("the report for %s has the route %s", async (url, route) => {
  const { app, errors, reports } = start();
  async function routes(child) {
    child.get("/orders/:id", () => missing).get("/nested/:id", () => [missing]);
    child.get("/gone", (_, reply) => reply.callNotFound()).setNotFoundHandler(errors.notFound);
  }
  await app.register(routes, { prefix: "/v1" }).inject(url);
  expect(reports.map((report) => report.route)).toEqual([route]);
});

test.each([
  ["through the hooks", async () => {}],
  ["past them", throwing(secret())],
])("format gets the request, for a problem sent %s", async (_, hook) => {
  const { app, ask } = start({}, { format: (_problem, { request }) => ({ requestId: request.id }) });
  app.addHook("onSend", hook).get("/", () => missing);
  expect((await ask()).body).toEqual({ requestId: "req-1" });
});

describe("handle", () => {
  test.each([
    ["returns the reply", (_, reply) => reply.code(202).send("own")],
    ["returns it later", async (_, reply) => reply.code(202).send("own")],
    ["returns it in an Ok", (_, reply) => Ok(reply.code(202).send("own"))],
    ["sends from a callback", (_, reply) => void setTimeout(() => reply.code(202).send("own"))],
    ["hijacks", (_, reply) => reply.hijack() && Ok(void reply.raw.writeHead(202).end("own"))],
  ])("leaves the response to a handler that %s", async (_, handler) => {
    const { app, errors, ask } = start();
    app.addHook("onSend", async (_request, _reply, payload) => payload).get("/", errors.handle(handler));
    expect(await ask()).toMatchObject({ status: 202, body: "own", reported: [] });
  });

  test("sends a string as JSON, unless the handler gave it a type", async () => {
    const { app, errors, ask } = start();
    function handler({ query }, reply) {
      if (query.type) reply.type(query.type);
      return Ok("<p>");
    }
    app.get("/", errors.handle(handler));
    expect(await ask()).toMatchObject({ body: "<p>", headers: { "content-length": "5" } });
    expect(await ask("/?type=text/html")).toMatchObject({ body: "<p>", headers: { "content-length": "3" } });
  });

  test("keeps a handler's instance and name, and gives hooks its very data", async () => {
    const { app, errors, ask } = start();
    const seen = {};
    const handler = errors.handle(function listUsers() {
      return Ok(this.users);
    });
    app.decorate("users", [{ id: 1 }]).get("/", handler);
    app.addHook("preSerialization", async (_request, _reply, payload) => (seen.payload = payload));
    await ask();
    expect(seen.payload).toBe(app.users);
    expect(handler.name).toBe("listUsers");
  });

  test("is safe in an app without the plugin", async () => {
    const errors = createFastifyAdapter(createCatalog(), { onError() {} });
    const app = Fastify()
      .get("/crash", errors.handle(throwing(secret())))
      .get("/guarded", { onRequest: errors.guard(() => broken) }, () => "SECRET");
    for (const path of ["/crash", "/guarded"])
      expect((await app.inject(path)).json()).toMatchObject({ status: 500, error: MASKED });
  });

  test("reports a crash after the response, and ends a hijacked one", async () => {
    const { app, errors, ask } = start();
    const crashAfter = (first) => errors.handle((_, reply) => first(reply) && Promise.reject(secret()));
    const [sent, hijacked] = [(reply) => reply.code(404).send("own"), (reply) => reply.hijack()];
    app.get("/sent", crashAfter(sent)).get("/hijacked", crashAfter(hijacked));
    expect(await ask("/sent")).toMatchObject({ status: 404, body: "own", reported: [500] });
    expect(await ask("/hijacked")).toMatchObject(CRASH);
  });

  test.skipIf(isEarlyFastify)("reports handlerTimeout once, also when the handler rethrows it", async () => {
    const { app, errors, ask } = start({ handlerTimeout: 1 });
    const wait = ({ signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    app.get("/", errors.handle(wait));
    expect(await ask()).toMatchObject(problem(503, MASKED));
  });

  test("serves HTTP/2", async () => {
    const { app, errors } = start({ http2: true });
    const handler = errors.handle(() => missing);
    const client = connect(await app.get("/", handler).listen({ host: "127.0.0.1", port: 0 }));
    expect(await json(client.request({ ":path": "/" }))).toMatchObject(NOT_FOUND.body);
    client.close();
  });
});

describe("a status on the reply", () => {
  test.each([
    ["a 4xx is kept for a throw", 403, throwing(secret()), problem(403, { message: "Forbidden" })],
    ["also if the error has it too", 403, throwing(secret({ statusCode: 403 })), problem(403)],
    ["a 5xx is kept, and masked", 503, throwing(secret()), problem(503, MASKED)],
    ["a success's is not", 201, throwing(secret()), CRASH],
    ["a declared error has its own", 403, () => missing, NOT_FOUND],
    ["an internal one is a 500", 403, () => broken, CRASH],
    ["so is a body that cannot be serialized", 404, () => ({ total: 1n }), CRASH],
  ])("%s", async (_, status, work, expected) => {
    const { app, errors, ask } = start();
    const handler = async (_, reply) => reply.code(status) && work();
    app.get("/", errors.handle(handler)).get("/plain", handler);
    expect({ handled: await ask(), plain: await ask("/plain") }).toMatchObject({
      handled: expected,
      plain: expected,
    });
  });
});

describe.each(["onRequest", "preParsing", "preValidation", "preHandler"])("a guard in %s", (hook) => {
  test.each([
    ["an Ok", () => Ok({ user: 1 }), { status: 200, body: { a: 1 }, reported: [] }],
    ["an Err", async () => missing, NOT_FOUND],
    ["an Err of a string", () => Err("SECRET"), CRASH],
    ["a rejection with nothing", () => Promise.reject(), CRASH],
    ["false", () => false, CRASH],
    ["nothing", () => {}, CRASH],
    ["a redirect", (_, reply) => reply.redirect("/sign-in"), { status: 302, reported: [] }],
  ])("that gives %s", async (_, check, expected) => {
    const { app, errors, ask } = start();
    const handler = vi.fn((request) => request.body);
    app.addHook("onSend", async (_request, _reply, payload) => payload);
    app.post("/", { [hook]: errors.guard(check) }, handler);
    expect(await ask({ method: "POST", url: "/", body: { a: 1 } })).toMatchObject(expected);
    expect(handler).toHaveBeenCalledTimes(expected.status === 200 ? 1 : 0);
  });
});

describe("the app's hooks and error handlers", () => {
  test.each([
    ["a declared error", missing, { name: "App.NotFound", message: "No item 7", statusCode: 404 }],
    ["an internal one", broken, { ...MASKED, statusCode: 500, cause: { name: "App.Broken" } }],
  ])("onError hooks get an Error for %s", async (_, failure, expected) => {
    const { app, errors, ask } = start();
    const seen = [];
    app.addHook("onError", async (_request, _reply, error) => void seen.push(error));
    const work = () => failure;
    app.get("/", errors.handle(work)).get("/plain", work);
    app.get("/guarded", { preHandler: errors.guard(work) }, () => "");
    for (const path of ["/", "/plain", "/guarded"]) await ask(path);
    expect(seen).toMatchObject([expected, expected, expected]);
    expect(seen.every((error) => error instanceof Error && fromThrown(error) === failure.error)).toBe(true);
  });

  test.each([
    ["sends the message", (error, _, reply) => reply.send({ ...error, text: error.message }), []],
    ["sends the error", (error, _, reply) => reply.send(error), [500]],
    ["throws it on", (error) => Promise.reject(error), [500]],
    ["returns an Err", () => broken, [500]],
  ])("a child's error handler that %s shows nothing private", async (_, errorHandler, reported) => {
    const { app, errors, ask } = start();
    const handler = errors.handle(() => broken);
    app.register(async (child) => child.setErrorHandler(errorHandler).get("/", handler));
    expect(await ask()).toMatchObject({ status: 500, leaks: false, reported });
  });

  describe.each([
    ["throws", () => throwing(secret({ headers: { "x-key": "SECRET" } }))()],
    ["rejects", () => Promise.reject(secret())],
    ["rejects with an object", Promise.reject.bind(Promise, { key: "SECRET" })],
  ])("an onSend hook that always %s", (_, hook) => {
    test.each([
      ["a success", "/ok", [500]],
      ["a declared error", "/missing", [404, 500]],
      ["no route", "/nowhere", [404, 500]],
    ])("is masked, after %s", async (_, path, reported) => {
      const { app, errors, ask } = start();
      const [ok, fail] = [errors.handle(() => Ok({})), errors.handle(() => missing)];
      app.addHook("onRequest", async (_, reply) => void reply.header("access-control-allow-origin", "*"));
      app.addHook("onSend", hook).get("/ok", ok).get("/missing", fail).setNotFoundHandler(errors.notFound);
      const headers = { "access-control-allow-origin": "*" };
      expect(await ask(path)).toMatchObject({ ...CRASH, headers, reported });
    });
  });

  test("an onSend hook gets a problem as text, as it gets any JSON", async () => {
    const { app, ask } = start();
    app.addHook("onSend", async (_request, _reply, text) => text.replace("No item", "Lacking"));
    app.get("/", () => missing);
    expect((await ask()).body.detail).toBe("Lacking 7");
  });

  test("a header that Node refuses is a masked 500", async () => {
    const { app, errors, ask } = start();
    const handler = async (_, reply) => reply.header("x-name", "SECRET\n") && Ok({});
    app.get("/", errors.handle(handler));
    expect(await ask()).toMatchObject(CRASH);
  });
});

describe("without onError", () => {
  async function linesOf(work, options) {
    const lines = [];
    const stream = { write: (line) => lines.push(JSON.parse(line)) };
    const { app, errors, ask } = start({ logger: { stream } }, { onError: undefined, ...options });
    app.get("/", errors.handle(work));
    const { body } = await ask("/?token=1");
    return { body, lines: lines.filter(({ msg }) => !/^(incoming request|request completed)$/.test(msg)) };
  }

  test("a crash is one line of the request's log, with the errorId and without the error's fields", async () => {
    const cause = Object.assign(new Error("No disk"), { password: "hunter2" });
    const { body, lines } = await linesOf(() => AppError.Broken({ cause }));
    expect(lines).toMatchObject([
      { level: 50, reqId: "req-1", errorId: body.error.errorId, status: 500, path: "/", route: "/" },
    ]);
    expect(lines[0].err.stack).toContain("No disk");
    expect(JSON.stringify(lines)).not.toMatch(/hunter2|token/);
  });

  test("a returned internal error's line says where it was made", async () => {
    const countStock = () => AppError.Broken({ cause: undefined });
    const { body, lines } = await linesOf(countStock);
    expect(lines[0].err.stack).toMatch(/App\.Broken.*\n +at .*countStock .*adapter\.test\.ts:\d+/);
    expect(JSON.stringify(body)).not.toContain("countStock");
  });

  test("a declared error is one line at its rule's level", async () => {
    expect((await linesOf(() => missing)).lines).toMatchObject([{ level: 30, msg: "App.NotFound" }]);
    expect((await linesOf(() => AppError.Down())).lines).toMatchObject([{ level: 40, msg: "App.Down" }]);
  });

  test("an onError takes the line's place", async () =>
    expect((await linesOf(() => broken, { onError() {} })).lines).toEqual([]));
});
