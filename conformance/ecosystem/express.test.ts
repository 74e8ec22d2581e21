// Each case runs on stock Express and with Mishap. `route` makes a handler of a function that gives data, and
// `missing` is a 404: an http-errors throw on stock Express, and a returned Err with Mishap.
import { pipeline, Readable, Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import Boom from "@hapi/boom";
import { isResult, Ok } from "@mishap/core";
import { fromStatus } from "@mishap/core/presets";
import { createExpressAdapter } from "@mishap/express";
import { ValidateError } from "@tsoa/runtime";
import { celebrate, errors as celebrateErrors, Joi } from "celebrate";
import compression from "compression";
import timeout from "connect-timeout";
import cookieParser from "cookie-parser";
import cookieSession from "cookie-session";
import cors from "cors";
import { doubleCsrf } from "csrf-csrf";
import csurf from "csurf";
import ejs from "ejs";
import express from "express";
import basicAuth from "express-basic-auth";
import fileUpload from "express-fileupload";
import { expressjwt } from "express-jwt";
import { auth as oauth } from "express-oauth2-jwt-bearer";
import { middleware as openApi } from "express-openapi-validator";
import { rateLimit } from "express-rate-limit";
import session from "express-session";
import { query, validationResult } from "express-validator";
import helmet from "helmet";
import createError from "http-errors";
import { createProxyMiddleware } from "http-proxy-middleware";
import methodOverride from "method-override";
import morgan from "morgan";
import multer from "multer";
import { Passport } from "passport";
import { Strategy as Bearer } from "passport-http-bearer";
import responseTime from "response-time";
import { expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { expectNoWorse, observe, post, upload } from "./compare.ts";

const HERE = import.meta.dirname;
const BIG = { text: "x".repeat(50_000) };
const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });
const logTo = (hooks) => morgan(":method :status", { stream: { write: (line) => hooks.push(line) } });
const passport = () =>
  new Passport()
    .use(new Bearer((_, done) => done(null, false)))
    .authenticate("bearer", { session: false, failWithError: true });
const jwt = () => expressjwt({ secret: "SECRET", algorithms: ["HS256"] });
const oauth2 = () =>
  oauth({ issuer: "shop", audience: "shop", secret: "s".repeat(32), tokenSigningAlg: "HS256" });
const csrf = () => doubleCsrf({ getSecret: () => "s", getSessionIdentifier: () => "1" }).doubleCsrfProtection;
const signIn = (req) => Object.assign(req.session, { user: 1 });

const OK = { 200: { description: "" } };
const validator = () => [
  express.json(),
  openApi({
    apiSpec: {
      openapi: "3.0.0",
      info: { title: "", version: "" },
      paths: {
        "/a": {
          post: {
            requestBody: { content: { "application/json": { schema: { type: "object", required: ["a"] } } } },
            responses: OK,
          },
        },
      },
    },
  }),
];

/** A case in which middleware stands before a route that succeeds. */
const behind = (make, status, init, more) => ({
  app: ({ route, hooks }) => [make(hooks), route(() => BIG)],
  status,
  init,
  ...more,
});
/** A case in which middleware stands before a route that fails. */
const beforeFailure = (make, init, prepare = () => {}) => ({
  app: ({ route, missing, hooks }) => [make(hooks), route((req) => [prepare(req), missing()][1])],
  status: 404,
  init,
});
const handler = (work, status = 200, before = () => []) => ({
  app: ({ route, hooks }) => [before(hooks), route(work)],
  status,
});
const thrown = (make, status, options) => ({ ...handler(() => throwing(make())(), status), options });
const TRUST = { rejections: [fromStatus] };

async function* chunks() {
  await sleep(5);
  yield* ["a", "b"];
}

const OWN_ANSWERS = {
  sendFile: (_, res) => void res.sendFile(`${HERE}/views/page.ejs`),
  download: (_, res) => void res.download(`${HERE}/views/page.ejs`),
  "render, after an await": async (_, res) => void res.render("page", { title: await "Hello" }),
  "pipeline of a generator": (_, res) => void pipeline(chunks, res, () => {}),
  pipe: (_, res) => void Readable.from(chunks()).pipe(res),
  "a web stream's pipeTo": (_, res) => void ReadableStream.from(chunks()).pipeTo(Writable.toWeb(res)),
  "events written later": (_, res) => {
    res.setHeader("content-type", "text/event-stream");
    setTimeout(() => res.end("data: 1\n\n"), 5);
  },
  "a callback, with res returned": (_, res) => setTimeout(() => res.json(1), 5) && res,
};

const CASES = {
  ...Object.fromEntries(
    Object.entries(OWN_ANSWERS).flatMap(([name, work]) => [
      [name, handler(work)],
      [
        `${name}, behind morgan and compression`,
        handler(work, 200, (hooks) => [logTo(hooks), compression({ threshold: 0 })]),
      ],
    ]),
  ),
  "a view that is missing": handler((_, res) => void res.render("SECRET"), 500),
  "sendFile of a missing file": handler((_, res) => void res.sendFile(`${HERE}/SECRET`), 404),

  "express-jwt, no token": behind(jwt, 401),
  "express-jwt, a bad token": behind(jwt, 401, bearer("a.b.c")),
  "passport, failWithError": behind(passport, 401),
  "passport, a bad token": behind(passport, 401, bearer("a")),
  "express-oauth2-jwt-bearer, no token": behind(oauth2, 401),
  "express-oauth2-jwt-bearer, a bad token": behind(oauth2, 401, bearer("a.b.c")),
  "express-basic-auth": behind(() => basicAuth({ users: {}, challenge: true }), 401),
  "csrf-csrf": behind(() => [cookieParser(), csrf()], 403, post("{}")),
  csurf: behind(() => [cookieParser(), csurf({ cookie: true })], 403, post("{}")),
  "express-rate-limit": behind(() => rateLimit({ limit: 0, validate: false }), 429),
  "express-openapi-validator, a bad body": behind(validator, 400, post("{}"), { path: "/a" }),
  "express-openapi-validator, an unknown path": behind(validator, 404, {}, { path: "/b" }),
  "express-openapi-validator, a wrong method": behind(validator, 405, {}, { path: "/a" }),
  "express-openapi-validator, a wrong type": behind(validator, 415, post("a", "text/csv"), { path: "/a" }),
  celebrate: behind(() => [celebrate({ query: { a: Joi.string().required() } }), celebrateErrors()], 400),
  "express-validator": handler(
    (req, res) => res.status(400).json(validationResult(req).array()),
    400,
    () => query("a").notEmpty(),
  ),
  "multer, a good file": behind(() => multer().single("file"), 200, upload(10)),
  "multer, a file too large": behind(
    () => multer({ limits: { fileSize: 5 } }).single("file"),
    500,
    upload(1e6),
    { better: 413 },
  ),
  "multer, a wrong field": behind(() => multer().single("file"), 500, upload(10, "other"), { better: 400 }),
  "multer, no boundary": behind(() => multer().single("file"), 500, post("a", "multipart/form-data"), {
    better: 400,
  }),
  "express-fileupload, a cut form": behind(
    () => fileUpload(),
    500,
    post("--a\r\n", "multipart/form-data; boundary=a"),
    { better: 400 },
  ),
  "express.json, a bad charset": behind(
    () => express.json(),
    415,
    post("{}", "application/json; charset=SECRET"),
  ),
  "express.json, under fromStatus": behind(() => express.json(), 400, post("SECRET"), { options: TRUST }),
  "express.urlencoded, too many fields": behind(
    () => express.urlencoded({ extended: false, parameterLimit: 1 }),
    413,
    post("a=1&b=2", "application/x-www-form-urlencoded"),
  ),
  "express.static, a bad range": behind(
    () => express.static(HERE),
    416,
    { headers: { range: "bytes=999999-" } },
    { path: "/compare.ts" },
  ),
  "express.static, a failed precondition": behind(
    () => express.static(HERE),
    412,
    { headers: { "if-match": '"a"' } },
    { path: "/compare.ts" },
  ),
  "connect-timeout": { app: () => [timeout(5), () => {}], status: 503 },
  "http-proxy-middleware": {
    app: async () => [
      createProxyMiddleware({ target: await listen((_, res) => res.writeHead(418).end("tea")) }),
    ],
    status: 418,
  },

  "compression, a success": behind(() => compression(), 200),
  "compression, a failure": beforeFailure(() => compression({ threshold: 0 })),
  "compression, then next() after the answer": {
    app: () => [compression(), (_, res, next) => res.json(BIG) && next()],
    status: 200,
  },
  cors: beforeFailure(() => cors({ origin: true, credentials: true }), {
    headers: { origin: "http://a.example" },
  }),
  "cors, a preflight": behind(() => cors(), 204, { method: "OPTIONS" }),
  helmet: beforeFailure(() => helmet()),
  morgan: beforeFailure(logTo),
  "response-time": beforeFailure(() => responseTime()),
  "method-override": beforeFailure((hooks) => [methodOverride("x-method"), logTo(hooks)], {
    method: "POST",
    headers: { "x-method": "PUT" },
  }),
  "express-session, a failure": beforeFailure(
    () => session({ secret: "s", resave: false, saveUninitialized: false }),
    {},
    signIn,
  ),
  "express-session, a success": handler(
    (req) => signIn(req).user,
    200,
    () => [compression(), session({ secret: "s", resave: false, saveUninitialized: false })],
  ),
  "cookie-session": beforeFailure(() => cookieSession({ secret: "s" }), {}, signIn),
  "OPTIONS on an app-level route": {
    app: ({ app }) => app.get("/", () => {}) && [],
    status: 200,
    init: { method: "OPTIONS" },
  },

  "http-errors, expose: false": thrown(() => createError(403, "SECRET", { expose: false }), 403),
  "http-errors, a 503": thrown(() => createError(503, "SECRET", { headers: { "Retry-After": "5" } }), 503),
  "the app's own status, under fromStatus": thrown(
    () => Object.assign(new Error("SECRET"), { status: 404 }),
    404,
    TRUST,
  ),
  "tsoa, under fromStatus": thrown(() => new ValidateError({}, "SECRET"), 400, TRUST),
  "Boom, under fromStatus": { ...thrown(() => Boom.unauthorized(null, "Basic"), 500, TRUST), better: 401 },
};

async function run({ app: define, path = "/", init }, errors) {
  const hooks = [];
  const app = express().set("env", "test").set("views", `${HERE}/views`).set("view engine", "ejs");
  // Rendering ends in a later turn, as it does with most engines.
  app.engine("ejs", (file, data, done) => setTimeout(() => ejs.renderFile(file, data, done)));
  const isOwn = (data, res) => data === undefined || data === res;
  const route = (work) =>
    errors
      ? errors.handle(async (req, res) => {
          const data = await work(req, res);
          return isOwn(data, res) || isResult(data) ? data : Ok(data);
        })
      : (req, res, next) =>
          (async () => work(req, res))().then((data) => isOwn(data, res) || res.json(data), next);
  const missing = errors ? () => AppError.NotFound({ id: "7" }) : throwing(createError(404));
  for (const middleware of (await define({ app, route, missing, hooks })).flat(9)) app.use(middleware);
  if (errors) app.use(errors.notFound, errors.middleware);
  const seen = await observe(await fetch((await listen(app)) + path, init), hooks);
  await sleep(10);
  return seen;
}

test.each(Object.entries(CASES))("%s", async (_, row) => {
  const reports = [];
  const stock = await run(row);
  const ours = await run(
    row,
    createExpressAdapter(createCatalog(), { onError: (report) => reports.push(report), ...row.options }),
  );
  expect(stock.status).toBe(row.status);
  // Express's own error page sets the first two for its HTML, and keeps the cache header of the file that it did not send.
  const ignore = stock.text.includes("<pre>")
    ? ["content-security-policy", "x-content-type-options", "cache-control"]
    : [];
  expectNoWorse(stock, ours, { status: row.better, ignore });
  const isOurs = ours.headers["content-type"] === "application/problem+json";
  expect(reports.map(({ status, level }) => [status, level])).toEqual(
    isOurs ? [[ours.status, ours.status < 500 ? "info" : "error"]] : [],
  );
});

test("behind compression, data is not added to a JSON body that the handler has begun", async () => {
  const reports = [];
  const errors = createExpressAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const route = errors.handle((_, res) => {
    res.type("json").write("[1,");
    setImmediate(() => res.end("2]"));
    return Ok({ exported: true });
  });
  const response = await fetch(await listen(express().use(compression({ threshold: 0 }), route)));
  expect([await response.text(), reports]).toEqual(["[1,2]", []]);
});
