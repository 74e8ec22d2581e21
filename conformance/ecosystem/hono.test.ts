// Each case runs on stock Hono and with Mishap. `ok` answers with data, and `fail` with a 404:
// a thrown HTTPException on stock Hono, and with Mishap a returned Err or a thrown tagged error.
import { setTimeout as sleep } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { httpInstrumentationMiddleware } from "@hono/otel";
import { Ok } from "@mishap/core";
import { toPublicError } from "@mishap/core/adapter";
import { fromStatus } from "@mishap/core/presets";
import { createHonoAdapter, guardEvents } from "@mishap/hono";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { bearerAuth } from "hono/bearer-auth";
import { bodyLimit } from "hono/body-limit";
import { every, some } from "hono/combine";
import { compress } from "hono/compress";
import { contextStorage } from "hono/context-storage";
import { setCookie } from "hono/cookie";
import { cors } from "hono/cors";
import { csrf } from "hono/csrf";
import { etag } from "hono/etag";
import { HTTPException } from "hono/http-exception";
import { ipRestriction } from "hono/ip-restriction";
import { jwt } from "hono/jwt";
import { languageDetector } from "hono/language";
import { logger } from "hono/logger";
import { poweredBy } from "hono/powered-by";
import { prettyJSON } from "hono/pretty-json";
import { requestId } from "hono/request-id";
import { secureHeaders } from "hono/secure-headers";
import { streamSSE } from "hono/streaming";
import { timeout } from "hono/timeout";
import { timing } from "hono/timing";
import { trimTrailingSlash } from "hono/trailing-slash";
import { validator } from "hono/validator";
import { pinoLogger } from "hono-pino";
import { rateLimiter } from "hono-rate-limiter";
import { pino } from "pino";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { expectNoWorse, observe, post } from "./compare.ts";
import { createTracer } from "./tracer.ts";

const missing = AppError.NotFound({ id: "7" });
const BIG = { text: "x".repeat(5000) };
const BAD_FORM = post("SECRET", "multipart/form-data; boundary=a");
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });

/** Middleware that works around a handler, whether that succeeds or fails. */
const AROUND = {
  "a transaction": (hooks) => async (c, next) => {
    await next();
    hooks.push(c.error instanceof Error ? "rollback" : "commit");
  },
  "@hono/otel": (hooks) =>
    httpInstrumentationMiddleware({
      tracerProvider: createTracer((span) => hooks.push([span.status.code, span.events.length])),
    }),
  "hono-pino": (hooks) =>
    pinoLogger({ pino: pino({}, { write: (line) => hooks.push(JSON.parse(line).level) }) }),
  logger: (hooks) => logger((line) => hooks.push(line.replace(/\d+m?s$/, ""))),
  secureHeaders: () => secureHeaders(),
  cors: () => cors({ origin: "http://a.example", credentials: true }),
  requestId: () => requestId(),
  timing: () => timing(),
  poweredBy: () => poweredBy(),
  etag: () => etag(),
  compress: () => compress({ threshold: 1000 }),
  prettyJSON: () => prettyJSON(),
  contextStorage: () => contextStorage(),
  languageDetector: () => languageDetector({ supportedLanguages: ["en", "de"], fallbackLanguage: "en" }),
  every: () => every(poweredBy(), secureHeaders()),
  "hono-rate-limiter": () => rateLimiter({ limit: 5, keyGenerator: () => "a" }),
  setCookie: () => (c, next) => [setCookie(c, "a", "1"), next()][1],
};

const behind = (make, status, init, more) => ({
  app: ({ ok }) => [make(), (c) => ok(c, 1)],
  status,
  init,
  ...more,
});
const handler = (work, status, init, more) => ({ app: () => [work], status, init, ...more });
const carrying = (status, headers, body = null) =>
  throwing(new HTTPException(status, { res: new Response(body, { headers }) }));

const CASES = {
  ...Object.fromEntries(
    Object.entries(AROUND).flatMap(([name, make]) =>
      ["ok", "fail", "failByThrow"].map((end) => [
        `${name}, ${end}`,
        {
          app: (tools) => [make(tools.hooks), (c) => tools[end](c, BIG)],
          status: end === "ok" ? 200 : 404,
          path: "/?pretty&lang=de",
          init: { headers: { origin: "http://a.example" } },
        },
      ]),
    ),
  ),
  basicAuth: behind(
    () => basicAuth({ username: "a", password: "b", invalidUserMessage: "Ask Ada" }),
    401,
    {},
    { message: "Ask Ada" },
  ),
  "bearerAuth, its own text": behind(
    () => bearerAuth({ token: "a", invalidToken: { message: "Expired" } }),
    401,
    bearer("b"),
    { message: "Expired" },
  ),
  "bearerAuth, its own JSON": behind(
    () => bearerAuth({ token: "a", invalidToken: { message: { message: "Expired" } } }),
    401,
    bearer("b"),
    { message: "Expired" },
  ),
  "bearerAuth, a bad header": behind(() => bearerAuth({ token: "a" }), 400, bearer("b c")),
  "bearerAuth, under fromStatus": behind(
    () => bearerAuth({ token: "a" }),
    401,
    {},
    { options: { rejections: [fromStatus] } },
  ),
  "some, of two that refuse": behind(
    () => some(bearerAuth({ token: "a" }), basicAuth({ username: "a", password: "b" })),
    401,
  ),
  jwt: behind(() => jwt({ secret: "SECRET", alg: "HS256" }), 401, bearer("a.b.c")),
  csrf: behind(() => csrf(), 403, post("a", "text/plain")),
  ipRestriction: behind(() => ipRestriction(() => "127.0.0.1", { denyList: ["127.0.0.1"] }), 403),
  bodyLimit: behind(() => bodyLimit({ maxSize: 1 }), 413, post("{}")),
  "hono-rate-limiter, over its limit": behind(() => rateLimiter({ limit: 0, keyGenerator: () => "a" }), 429),
  "validator, a bad form": behind(() => validator("form", (form) => form), 400, BAD_FORM),
  trimTrailingSlash: {
    app: () => [trimTrailingSlash()],
    status: 301,
    path: "/a/",
    init: { redirect: "manual" },
  },
  timeout: { app: () => [timeout(5), () => sleep(50)], status: 504 },
  "a 503 with Retry-After": handler(carrying(503, { "retry-after": "5" }, "SECRET"), 503),
  "a 4xx with several cookies": handler(
    carrying(401, [
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"],
      ["x-why~", "c"],
      ["location", "/in"],
    ]),
    401,
    {},
    { cookies: 2 },
  ),
  "a 304": handler(carrying(304, { "x-a": "1" }), 304),
  "c.req.json": handler((c) => c.req.json(), 500, post("SECRET"), { better: 400 }),
  "c.req.formData": handler((c) => c.req.formData(), 500, BAD_FORM, { better: 400 }),
  "c.req.formData, of JSON": handler((c) => c.req.formData(), 500, post("{}"), { better: 400 }),
  "c.req.parseBody": handler((c) => c.req.parseBody(), 500, BAD_FORM, { better: 400 }),
  "c.req.parseBody, nested too deep": handler(
    (c) => c.req.parseBody({ dot: true }),
    500,
    post(`${"a.".repeat(50)}a=1`, "application/x-www-form-urlencoded"),
    { better: 400 },
  ),
  "the handler's own TypeError, after a good form": handler(
    async (c) => (await c.req.parseBody()).no.such,
    500,
    post("a=1", "application/x-www-form-urlencoded"),
  ),
  "c.status, then nothing": { app: ({ ok }) => [(c) => [c.status(202), ok(c)][1]], status: 202 },
  "c.status, then data": { app: ({ ok }) => [(c) => [c.status(202), ok(c, 1)][1]], status: 202 },
};

function setUp(options) {
  const reports = [];
  const errors = createHonoAdapter(createCatalog(), {
    onError: (report) => reports.push(report),
    ...options,
  });
  const app = new Hono().onError(errors.onError).notFound(errors.notFound);
  if (process.env.PREVIOUS_MAJORS) app.use(errors.middleware);
  return { errors, reports, app };
}

const serve = (app) => listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));

async function run({ app: define, path = "/", init }, { app, errors }) {
  const hooks = [];
  const refuse = throwing(new HTTPException(404));
  const tools = errors
    ? {
        ok: (c, data) => errors.respond(c, Ok(data)),
        fail: (c) => errors.respond(c, missing),
        failByThrow: throwing(missing.error),
      }
    : { ok: (c, data) => (data ? c.json(data) : c.body(null)), fail: refuse, failByThrow: refuse };
  const response = await fetch((await serve(app.use(...define({ ...tools, hooks })))) + path, init);
  return { ...(await observe(response, hooks)), cookies: response.headers.getSetCookie().length };
}

afterEach(() => vi.restoreAllMocks());

test.each(Object.entries(CASES))("%s", async (_, row) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const mishap = setUp(row.options);
  const [stock, ours] = [await run(row, { app: new Hono() }), await run(row, mishap)];
  expect(stock.status).toBe(row.status);
  expectNoWorse(stock, ours, { status: row.better });
  expect(ours.cookies).toBe(row.cookies ?? stock.cookies);
  if (row.message) expect(JSON.parse(ours.text).detail).toBe(row.message);
  expect(mishap.reports).toHaveLength(ours.headers["content-type"] === "application/problem+json" ? 1 : 0);
});

describe("an event stream that fails", () => {
  const crash = () => Promise.reject(new Error("SECRET"));
  const guarded = (work) => (errors, c) => streamSSE(c, guardEvents(errors, c, work));

  test.each([
    [
      "with errors.report as its error callback",
      (errors, c) => streamSSE(c, crash, async (error) => void errors.report(error, c)),
      MASKED,
      "SECRET",
    ],
    ["by a crash, in guardEvents", guarded(crash), MASKED, "SECRET"],
    [
      "by a thrown tagged error, in guardEvents",
      guarded(throwing(missing.error)),
      missing.error,
      "No item 7",
    ],
    ["by a returned Err, in guardEvents", guarded(() => missing), missing.error, "No item 7"],
  ])("%s sends one event, with the public error", async (_, route, error, message) => {
    const { app, errors, reports } = setUp();
    const text = await (await fetch(await serve(app.get("/", (c) => route(errors, c))))).text();
    expect(JSON.parse(/^event: error\ndata: (.*)\n\n$/.exec(text)[1])).toMatchObject(error);
    expect(reports).toMatchObject([{ cause: { message } }]);
  });

  test("with an Error that another adapter reported keeps its id, and is not reported again", async () => {
    const { app, errors, reports } = setUp();
    const resolution = createCatalog().resolve(new Error("SECRET"));
    const work = () => Promise.reject(toPublicError(resolution));
    app.get("/", (c) => streamSSE(c, work, async (error) => void errors.report(error, c)));
    expect(await (await app.request("/")).text()).toContain(JSON.stringify(resolution.error));
    expect(reports).toEqual([]);
  });
});

test.each([
  ["Ok", async () => Ok(), 200],
  ["an Err", () => AppError.SignedOut(), 401],
  ["false", () => false, 500],
  ["nothing", () => {}, 500],
])("a guard that gives %s", async (_, check, status) => {
  const { app, errors } = setUp();
  const hooks = [];
  app.use(AROUND["a transaction"](hooks), errors.guard(check)).get("/", (c) => c.text("in"));
  expect([(await app.request("/")).status, hooks]).toEqual([
    status,
    [status === 200 ? "commit" : "rollback"],
  ]);
});

test("an HTTPException with a fetched response keeps its status and Retry-After, and none of the rest", async () => {
  const service = await listen((_, res) =>
    res.writeHead(429, { "retry-after": "3", "set-cookie": "a=SECRET", "x-host": "SECRET" }).end("SECRET"),
  );
  const app = new Hono().onError(createHonoAdapter(createCatalog()).onError).get("/", async () => {
    throw new HTTPException(429, { res: await fetch(service) });
  });
  const response = await app.request("/");
  expect({ status: response.status, wait: response.headers.get("retry-after") }).toEqual({
    status: 429,
    wait: "3",
  });
  expect(JSON.stringify([...response.headers]) + (await response.text())).not.toContain("SECRET");
});
