// Each row: a plugin's set-up, and the requests to make with the status that stock Fastify gives.
// Every app also has the routes that fastify.test.ts adds: /ok, /missing, /crash and POST /echo.
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import accepts from "@fastify/accepts";
import auth from "@fastify/auth";
import basicAuth from "@fastify/basic-auth";
import bearerAuth from "@fastify/bearer-auth";
import compress from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import csrf from "@fastify/csrf-protection";
import createError from "@fastify/error";
import etag from "@fastify/etag";
import formbody from "@fastify/formbody";
import helmet from "@fastify/helmet";
import proxy from "@fastify/http-proxy";
import jwt from "@fastify/jwt";
import middie from "@fastify/middie";
import multipart from "@fastify/multipart";
import rateLimit from "@fastify/rate-limit";
import replyFrom from "@fastify/reply-from";
import requestContext from "@fastify/request-context";
import responseValidation from "@fastify/response-validation";
import sensible from "@fastify/sensible";
import session from "@fastify/session";
import serveStatic from "@fastify/static";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import underPressure from "@fastify/under-pressure";
import view from "@fastify/view";
import ejs from "ejs";
import httpError from "http-errors";
import { holdClosedPort, listen } from "../../fixtures/listen.ts";
import { post, upload } from "./compare.ts";

const VIEWS = `${import.meta.dirname}/views`;
const KEY = "0123456789abcdef0123456789abcdef";
const header = (name, value) => ({ headers: { [name]: value } });
const basic = (user) => header("authorization", `Basic ${btoa(`${user}:x`)}`);
const encoded = (encoding, body) => ({
  ...post(body),
  headers: { "content-type": "application/json", "content-encoding": encoding },
});
const HEADERS_ON = { "x-ratelimit-limit": true, "x-ratelimit-remaining": true, "x-ratelimit-reset": true };
const USUAL = [
  { path: "/ok", status: 200 },
  { path: "/missing", status: 404 },
  { path: "/crash", status: 500 },
];
const usual = (init) => USUAL.map((request) => ({ ...request, init }));
const upstream = () => listen((req, res) => res.writeHead(req.url === "/teapot" ? 418 : 200).end("theirs"));

export const PLUGINS = {
  accepts: {
    setup: (app, { route, ok }) =>
      app.register(accepts).get(
        "/",
        route((request) => ok({ type: request.type(["html", "json"]) })),
      ),
    requests: [{ path: "/", init: header("accept", "application/json"), status: 200 }],
  },

  auth: {
    async setup(app, { route, guard, ok, signedOut }) {
      await app.register(auth);
      const by = (name) => guard((request) => (request.headers[name] ? ok() : signedOut()));
      const plain = async () => Promise.reject(new Error("SECRET"));
      const handler = route(() => ok({}));
      app.get("/either", { preHandler: app.auth([by("x-a"), by("x-b")]) }, handler);
      app.get("/both", { preHandler: app.auth([by("x-a"), by("x-b")], { relation: "and" }) }, handler);
      app.get("/plain", { preHandler: app.auth([plain]) }, handler);
    },
    requests: [
      { path: "/either", init: header("x-b", "1"), status: 200 },
      { path: "/either", status: 401 },
      { path: "/both", init: header("x-b", "1"), status: 401 },
      { path: "/plain", status: 401 },
    ],
  },

  "basic-auth": {
    async setup(app) {
      const validate = async (user) => (user === "ada" ? undefined : new Error("SECRET"));
      await app.register(basicAuth, { validate, authenticate: true });
      app.addHook("onRequest", app.basicAuth);
    },
    requests: [
      ...usual(basic("ada")),
      { path: "/ok", status: 401 },
      { path: "/ok", init: basic("bob"), status: 401 },
    ],
  },

  "bearer-auth": {
    setup: (app) => app.register(bearerAuth, { keys: new Set(["k"]) }),
    requests: [...usual(header("authorization", "Bearer k")), { path: "/ok", status: 401, isOwn: true }],
  },

  compress: {
    async setup(app, { route, ok }) {
      await app.register(compress, { threshold: 1 });
      app.get(
        "/stream",
        route((_, reply) => reply.type("text/plain") && ok(Readable.from(["a", "b"]))),
      );
    },
    requests: [
      ...usual(header("accept-encoding", "gzip")),
      { path: "/stream", init: header("accept-encoding", "gzip"), status: 200 },
      { path: "/echo", init: encoded("gzip", gzipSync("{}")), status: 200 },
      { path: "/echo", init: encoded("gzip", "SECRET"), status: 400 },
      { path: "/echo", init: encoded("rot13", "SECRET"), status: 415 },
    ],
  },

  cookie: {
    setup: (app) =>
      app.register(cookie).addHook("preHandler", async (_, reply) => void reply.setCookie("a", "1")),
    requests: USUAL,
  },

  cors: {
    setup: (app) => app.register(cors, { origin: true }),
    requests: [
      ...usual(header("origin", "http://shop.example")),
      {
        path: "/ok",
        init: { method: "OPTIONS", headers: { origin: "http://a", "access-control-request-method": "GET" } },
        status: 204,
      },
    ],
  },

  "csrf-protection": {
    async setup(app) {
      await app.register(cookie).register(csrf);
      app.addHook("onRequest", app.csrfProtection);
    },
    requests: [{ path: "/echo", init: post("{}"), status: 403, detail: "Missing csrf secret" }],
  },

  error: {
    setup(app) {
      app.get("/4xx", () => new (createError("APP_GONE", "No order %s", 410))("7"));
      app.get("/5xx", () => new (createError("APP_DOWN", "SECRET", 502))());
    },
    requests: [
      { path: "/4xx", status: 410, detail: "No order 7" },
      { path: "/5xx", status: 502 },
    ],
  },

  etag: {
    setup: (app) => app.register(etag),
    requests: USUAL.map((request) => ({ ...request, has: "etag" })),
  },

  formbody: {
    setup: (app) => app.register(formbody, { bodyLimit: 10 }),
    requests: [
      { path: "/echo", init: post("a=1", "application/x-www-form-urlencoded"), status: 200 },
      { path: "/echo", init: post("a=SECRETSECRET", "application/x-www-form-urlencoded"), status: 413 },
    ],
  },

  helmet: { setup: (app) => app.register(helmet), requests: USUAL },

  "http-proxy": {
    async setup(app) {
      app.register(proxy, { upstream: await upstream(), prefix: "/up" });
      app.register(proxy, { upstream: `http://127.0.0.1:${await holdClosedPort()}`, prefix: "/down" });
    },
    requests: [
      { path: "/up/a", status: 200 },
      { path: "/up/teapot", status: 418, isOwn: true },
      { path: "/down/a", status: 500 },
    ],
  },

  jwt: {
    setup: (app) => app.register(jwt, { secret: KEY }).addHook("onRequest", (request) => request.jwtVerify()),
    requests: [
      { path: "/ok", status: 401, detail: "No Authorization was found in request.headers" },
      { path: "/ok", init: header("authorization", "Bearer SECRET"), status: 401 },
      { path: "/ok", init: header("authorization", "Bearer a SECRET"), status: 400 },
    ],
  },

  middie: {
    async setup(app) {
      await app.register(middie);
      app.use("/ok", (_req, res, next) => {
        res.setHeader("x-seen", "1");
        next(httpError(405, "Read only", { headers: { allow: "HEAD" } }));
      });
    },
    requests: [{ path: "/ok", status: 405, detail: "Read only" }, ...USUAL.slice(1)],
  },

  multipart: {
    setup: (app, { route, ok }) =>
      app.register(multipart, { limits: { fileSize: 10 } }).post(
        "/",
        route(async (request) => ok({ size: (await (await request.file()).toBuffer()).length })),
      ),
    requests: [
      { path: "/", init: upload(5), status: 200 },
      { path: "/", init: upload(50), status: 413, detail: "request file too large" },
      { path: "/", init: post("{}"), status: 406 },
      { path: "/", init: post("SECRET", "multipart/form-data"), status: 500, ours: 400 },
      { path: "/", init: post("--b\r\nSECRET", "multipart/form-data; boundary=b"), status: 500, ours: 400 },
    ],
  },

  "rate-limit": {
    async setup(app) {
      await app.register(rateLimit, { max: 1, ban: 1, timeWindow: 1e7 });
      const errorResponseBuilder = () => ({ statusCode: 429, message: "Calm down" });
      app.get("/own", { config: { rateLimit: { max: 0, errorResponseBuilder } } }, () => ({}));
      const quiet = { max: 0, errorResponseBuilder, addHeaders: { ...HEADERS_ON, "retry-after": false } };
      app.get("/quiet", { config: { rateLimit: quiet } }, () => ({}));
    },
    ignore: ["retry-after"],
    requests: [
      { path: "/missing", status: 404 },
      { path: "/ok", status: 429, has: "retry-after" },
      { path: "/ok", status: 403 },
      { path: "/own", status: 429, has: "retry-after", detail: "Calm down" },
      { path: "/quiet", status: 429, detail: "Too Many Requests" },
    ],
  },

  "reply-from": {
    async setup(app, { route }) {
      app.register(replyFrom, { base: await upstream() });
      app.get(
        "/up/:path",
        route((request, reply) => reply.from(`/${request.params.path}`)),
      );
    },
    requests: [
      { path: "/up/a", status: 200 },
      { path: "/up/teapot", status: 418, isOwn: true },
      { path: "/up/..%2Fa", status: 400 },
    ],
  },

  "request-context": {
    setup: (app, { route, guard, ok }) =>
      app.register(requestContext).get(
        "/",
        { preHandler: guard((request) => ok(request.requestContext.set("user", "Ada"))) },
        route(async () => ok({ user: app.requestContext.get("user") })),
      ),
    requests: [{ path: "/", status: 200 }],
  },

  "response-validation": {
    async setup(app, { route, ok, missing }) {
      await app.register(responseValidation);
      const item = { type: "object", properties: { id: { type: "number" } }, required: ["id"] };
      const work = ({ query }) => (query.id ? ok({ id: JSON.parse(query.id) }) : missing());
      app.get("/", { schema: { response: { 200: item } } }, route(work));
    },
    requests: [
      { path: "/?id=1", status: 200 },
      { path: '/?id="SECRET"', status: 500 },
      { path: "/", status: 404 },
    ],
  },

  sensible: {
    async setup(app, { route }) {
      await app.register(sensible);
      app.get(
        "/reply",
        route(async (_, reply) => reply.notFound("No task")),
      );
      app.get(
        "/throw",
        route(() => app.assert(false, 409, "Taken")),
      );
      app.get("/5xx", () => app.httpErrors.badGateway("SECRET"));
    },
    requests: [
      { path: "/reply", status: 404, detail: "No task" },
      { path: "/throw", status: 409, detail: "Taken" },
      { path: "/5xx", status: 502 },
    ],
  },

  session: {
    setup: (app) =>
      app
        .register(cookie)
        .register(session, { secret: KEY, cookie: { secure: false } })
        .addHook("preHandler", async (request) => request.session.set("seen", true)),
    requests: USUAL.map((request) => ({ ...request, has: "set-cookie" })),
  },

  static: {
    setup: (app, { route }) =>
      app.register(serveStatic, { root: VIEWS, prefix: "/files/" }).get(
        "/file/:name",
        route((request, reply) => reply.sendFile(request.params.name)),
      ),
    requests: [
      { path: "/files/page.ejs", status: 200 },
      { path: "/file/page.ejs", status: 200 },
      { path: "/files/page.ejs", init: header("range", "bytes=0-1"), status: 206 },
      { path: "/files/page.ejs", init: header("range", "bytes=9000-"), status: 416 },
      { path: "/files/page.ejs", init: header("if-match", '"other"'), status: 412 },
      { path: "/file/none", status: 404, isOwn: true },
      { path: "/file/..%2Fcompare.ts", status: 403 },
      { path: "/file/%00", status: 400 },
    ],
  },

  "swagger and swagger-ui": {
    setup: (app) => app.register(swagger, { openapi: {} }).register(swaggerUi, { routePrefix: "/docs" }),
    requests: [
      { path: "/docs/json", status: 200 },
      { path: "/docs", status: 200 },
    ],
  },

  "under-pressure": {
    setup: (app) => app.register(underPressure, { healthCheck: async () => false, healthCheckInterval: 1e6 }),
    // It throws one Error object at every request.
    requests: [
      { path: "/ok", status: 503, has: "retry-after" },
      { path: "/ok", status: 503 },
    ],
  },

  view: {
    setup: (app, { route, ok }) =>
      app
        .register(view, { engine: { ejs }, root: VIEWS })
        .get(
          "/view/:name",
          route((request, reply) => reply.view(request.params.name, { title: "Ada" })),
        )
        .get(
          "/async",
          route(async (_, reply) => ok(await reply.viewAsync("page", { title: "Ada" }))),
        ),
    requests: [
      { path: "/view/page", status: 200 },
      { path: "/async", status: 200 },
      { path: "/view/SECRET", status: 500 },
    ],
  },
};
