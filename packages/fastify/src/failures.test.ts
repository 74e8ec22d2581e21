// Failures at odd moments: a second one, one in a stream, and one that another adapter has reported.
import { PassThrough, Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { Ok, tryAsync } from "@mishap/core";
import { createBoundary, toPublicError } from "@mishap/core/adapter";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createFastifyAdapter } from "./index.ts";
import { isEarlyFastify, start } from "./start.test-support.ts";

const secret = () => new Error("SECRET");
const listen = (app) => app.listen({ host: "127.0.0.1", port: 0 });

/** Adds an async `onSend` hook, and gives a wait for every run of it and for what Fastify does next. */
function addSlowHook(app, work = () => {}) {
  let running = 0;
  app.addHook("onSend", async () => {
    running++;
    await setImmediate();
    running--;
    work();
  });
  return () => vi.waitUntil(() => setImmediate().then(() => running === 0));
}

// Vitest fails the run on what would end the process.
describe("under an async onSend hook", () => {
  test.each([
    ["sends two errors", (_, reply) => void reply.send(secret()).send(secret()), [500, 500]],
    ["sends three", (_, reply) => void reply.send(secret()).send(secret()).send(secret()), [500, 500, 500]],
    ["sends one and throws", async (_, reply) => reply.send(secret()) && throwing(secret())(), [500, 500]],
    [
      "sends one and throws text",
      async (_, reply) => reply.send(secret()) && throwing("SECRET")(),
      [500, 500],
    ],
    ["sends one and an Err", (_, reply) => void reply.send(secret()).send(AppError.Down()), [500, 503]],
    ["sends one and returns nothing", async (_, reply) => void reply.send(secret()), [500]],
  ])("a handler that %s gets the first problem", async (_, handler, statuses) => {
    const { app, errors, ask } = start();
    const settled = addSlowHook(app);
    app.get("/", handler).get("/handled", errors.handle(handler));
    for (const path of ["/", "/handled"]) {
      expect(await ask(path)).toMatchObject({ body: { error: MASKED }, leaks: false, reported: statuses });
      await settled();
    }
  });

  test("an Ok that comes after a problem does not give it its status", async () => {
    const { app, errors, ask } = start();
    addSlowHook(app);
    const handler = errors.handle(async (_, reply) => reply.send(secret()) && Ok({}), { status: 201 });
    app.get("/", handler);
    expect(await ask()).toMatchObject({ status: 500, body: { error: MASKED }, reported: [500] });
  });

  test("a hook that fails for two responses and then for the problem has one report", async () => {
    const { app, reports } = start();
    const settled = addSlowHook(app, () => throwing(secret())());
    // Without `return reply`, Fastify sends a second time.
    app.get("/", async (_, reply) => void reply.send({}));
    expect(await (await fetch(await listen(app))).json()).toMatchObject({ status: 500, error: MASKED });
    await settled();
    expect(reports).toMatchObject([{ cause: { message: "SECRET" } }]);
  });

  // Where two responses leave, early Fastify ends the process by itself.
  test.skipIf(isEarlyFastify).each([
    ["redirects", (reply) => reply.redirect("/sign-in", 302), { status: 302, reported: [401] }],
    [
      "sends a page",
      (reply) => reply.type("text/html").send("Sign in"),
      { body: "Sign in", reported: [401] },
    ],
    ["sends an error", (reply) => reply.send(secret()), { status: 500, leaks: false, reported: [401, 500] }],
  ])("a hook that %s in the problem's place ends the request", async (_, answer, expected) => {
    const { app, ask } = start();
    const once = vi.fn().mockImplementationOnce(answer);
    app.addHook("onSend", async (_, reply) => once(reply)).get("/", () => AppError.SignedOut());
    expect(await ask()).toMatchObject(expected);
  });

  test.each(["preSerialization", "onSend"])(
    "a crash in %s does not get the 404 of the body",
    async (name) => {
      const { app, ask } = start();
      app.addHook(name, vi.fn(async () => {}).mockRejectedValueOnce(secret()));
      app.get("/", (_, reply) => reply.code(404).send({}));
      expect(await ask()).toMatchObject({ status: 500, leaks: false, reported: [500] });
    },
  );

  test.skipIf(isEarlyFastify)("a 404 that is sent twice is reported as the app's bug", async () => {
    const { app, reports } = start();
    const settled = addSlowHook(app);
    app.get("/", async (_, reply) => void reply.code(404).send({}));
    expect((await fetch(await listen(app))).status).toBe(404);
    await settled();
    expect(reports).toMatchObject([{ status: 500, cause: { code: "ERR_HTTP_HEADERS_SENT" } }]);
  });

  test.skipIf(isEarlyFastify)("a throw behind two responses has one report", async () => {
    const { app, reports } = start();
    const settled = addSlowHook(app);
    app.get("/", async (_, reply) => reply.send({}).send({}) && throwing(secret())());
    expect((await fetch(await listen(app))).status).toBe(500);
    await settled();
    expect(reports).toMatchObject([{ cause: { message: "SECRET" } }]);
  });

  test.skipIf(isEarlyFastify)(
    "handlerTimeout ends a request whose problem is stuck in the hook",
    async () => {
      const { app, ask } = start({ handlerTimeout: 1 });
      app.addHook("onSend", () => new Promise(() => {})).get("/", () => AppError.Clash());
      expect(await ask()).toMatchObject({ body: { error: MASKED }, reported: [409, 500] });
    },
  );
});

/** Each gives a stream with one chunk, and the function that breaks it. */
const STREAMS = {
  "a Node stream"() {
    const stream = new PassThrough();
    stream.write("first");
    return [stream, (reason) => stream.destroy(reason)];
  },
  "a web stream"() {
    let controller;
    const stream = new ReadableStream({ start: (given) => void (controller = given) });
    controller.enqueue(Buffer.from("first"));
    return [stream, (reason) => controller.error(reason)];
  },
  "a Response"() {
    const [stream, fail] = STREAMS["a web stream"]();
    return [new Response(stream), fail];
  },
};

describe.each(Object.entries(STREAMS))("%s", (_, open) => {
  function serve() {
    const { app, errors, reports } = start();
    const [stream, fail] = open();
    const handler = errors.handle(() => Ok(stream));
    const afterHead = errors.handle((_, reply) => reply.raw.writeHead(206) && Ok(stream));
    app
      .get("/plain", () => stream)
      .get("/handled", handler)
      .get("/after-head", afterHead);
    return { app, reports, fail };
  }

  test.each(
    ["/plain", "/handled", "/after-head"].flatMap((path) =>
      [secret(), "too slow", AbortSignal.abort().reason].map((reason) => [path, reason]),
    ),
  )("that breaks on %s with %s closes the connection, and has one report", async (path, reason) => {
    const { app, reports, fail } = serve();
    const response = await fetch((await listen(app)) + path);
    fail(reason);
    await expect(response.text()).rejects.toThrow("terminated");
    expect(reports).toMatchObject([{ status: 500, cause: reason, route: path }]);
  });

  test("that breaks before its first byte is a problem, with one report", async () => {
    const { app, reports, fail } = serve();
    app.addHook("onSend", (_request, _reply, _payload, done) => void [fail(secret()), done()]);
    expect(await (await fetch(`${await listen(app)}/plain`)).json()).toMatchObject({ error: MASKED });
    expect(reports).toHaveLength(1);
  });

  test("whose client leaves is no failure", async () => {
    const { app, reports } = serve();
    const closed = vi.fn();
    app.addHook("onRequest", async (_, reply) => void reply.raw.on("close", closed));
    await (await fetch(`${await listen(app)}/plain`)).body.cancel();
    await vi.waitUntil(() => closed.mock.calls.length);
    await setImmediate();
    expect(reports).toEqual([]);
  });

  test("that breaks under handle is reported without the plugin too", async () => {
    const onError = vi.fn();
    const [stream, fail] = open();
    const handler = createFastifyAdapter(createCatalog(), { onError }).handle(() => Ok(stream));
    const app = Fastify({ forceCloseConnections: true }).get("/", handler);
    onTestFinished(() => app.close());
    const response = await fetch(await listen(app));
    fail(secret());
    await expect(response.text()).rejects.toThrow("terminated");
    expect(onError).toHaveBeenCalledOnce();
  });
});

test("a plain route's stream that is destroyed with no error has one report", async () => {
  const { app, reports } = start();
  const [stream, fail] = STREAMS["a Node stream"]();
  const response = await fetch(await listen(app.get("/", () => stream)));
  fail();
  await expect(response.text()).rejects.toThrow("terminated");
  expect(reports).toMatchObject([{ status: 500, cause: { code: "ERR_STREAM_PREMATURE_CLOSE" } }]);
});

test.each([
  ["a stream", () => Readable.from(["ab"]), "ab"],
  ["bytes", () => Buffer.from("ab"), "ab"],
  ["a Response with no body", () => new Response(null), ""],
])("%s is sent after the handler's own writeHead", async (_, make, text) => {
  const { app, errors, reports } = start();
  const handler = errors.handle((_, reply) => reply.raw.writeHead(206) && Ok(make()));
  const response = await fetch(await listen(app.get("/", handler)));
  expect([response.status, await response.text(), reports]).toEqual([206, text, []]);
});

test("JSON after the handler's own writeHead closes the connection, and is reported", async () => {
  const { app, errors, reports } = start();
  const handler = errors.handle(async (_, reply) => reply.raw.writeHead(206) && Ok({}));
  await expect(fetch(await listen(app.get("/", handler)))).rejects.toThrow("fetch failed");
  expect(reports).toMatchObject([{ cause: { code: "ERR_HTTP_HEADERS_SENT" } }]);
});

test("requests that share one Error each have a report and an errorId", async () => {
  const { app, errors, ask } = start();
  const work = throwing(secret());
  app.get("/", work).get("/handled", errors.handle(work));
  const answers = [await ask(), await ask(), await ask("/handled"), await ask("/handled")];
  expect(answers.flatMap(({ reported }) => reported)).toEqual([500, 500, 500, 500]);
  expect(new Set(answers.map(({ body }) => body.error.errorId)).size).toBe(4);
});

describe.each([AppError.Down(), AppError.Clash(), secret()])(
  "what another adapter reported: %#",
  (failure) => {
    const resolution = createBoundary(createCatalog(), { transport: "task", onError() {} }).fail(failure);
    const run = () => Promise.reject(toPublicError(resolution));

    test.each([
      ["a plain route", () => ({ handler: run })],
      ["handle", ({ handle }) => ({ handler: handle(run) })],
      ["tryAsync", ({ handle }) => ({ handler: handle(() => tryAsync({ try: run })) })],
      ["a guard", ({ guard }) => ({ onRequest: guard(run), handler: () => "" })],
    ])("keeps its status and errorId through %s, and is not reported again", async (_, optionsOf) => {
      const { app, errors, ask } = start();
      const { status, body, reported } = await app
        .get("/", optionsOf(errors))
        .ready()
        .then(() => ask());
      expect({ status, name: body.error.name, errorId: body.error.errorId, reported }).toEqual({
        status: resolution.status,
        name: resolution.error.name,
        errorId: resolution.errorId,
        reported: [],
      });
    });
  },
);
