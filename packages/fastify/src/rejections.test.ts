// Crashes that look like Fastify's or a plugin's refusal of a request.
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError, fromStatus } from "@mishap/core/presets";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createFastifyAdapter } from "./index.ts";
import { start } from "./start.test-support.ts";

const CRASH = { status: 500, body: { error: MASKED }, leaks: false, reported: [500] };
const POST = { method: "POST", url: "/", body: { name: "ada" } };
const secret = (fields) => Object.assign(new Error("SECRET"), fields);

/** What Node raises when no address of a host takes the connection. */
function refused() {
  const errors = [secret({ code: "ECONNREFUSED", syscall: "connect" })];
  return Object.assign(new AggregateError(errors), { code: "ECONNREFUSED" });
}

const withKeyword = (validate) => ({
  server: { ajv: { customOptions: { keywords: [{ keyword: "isFree", async: true, validate }] } } },
  route: { schema: { body: { $async: true, type: "object", isFree: true } } },
});
const withRefinement = (check) => ({
  route: {
    schema: { body: z.object({ name: z.string().refine(check) }) },
    validatorCompiler: ({ schema }) => schema.parseAsync,
  },
});

function post({ server, route }, options) {
  const { app, ask } = start(server, options);
  app.post("/", route, () => "");
  return ask(POST);
}

describe.each([
  ["an $async Ajv keyword", withKeyword],
  ["an async zod refinement", withRefinement],
])("%s", (_, checking) => {
  test.each([
    ["a refused connection", refused],
    ["a driver's error", () => secret({ code: "42P01" })],
    ["a TypeError", () => new TypeError("SECRET")],
    ["a SyntaxError", () => new SyntaxError("SECRET")],
    ["an SDK's error", () => secret({ response: { headers: {} }, errors: [{ message: "SECRET" }] })],
  ])("that meets %s is a crash, also under fromStatus", async (_, make) => {
    const app = checking(() => Promise.reject(make()));
    expect(await post(app)).toMatchObject(CRASH);
    expect(await post(app, { rejections: [fromStatus] })).toMatchObject(CRASH);
  });

  test("whose unknown error lists private failures does not send them", async () => {
    const error = secret({ errors: [{ message: "SECRET" }], details: [{ message: "SECRET" }] });
    expect(await post(checking(() => Promise.reject(error)))).toMatchObject({ leaks: false });
  });

  test("that refuses the input is Validation.Failed", async () =>
    expect(await post(checking(async () => false))).toMatchObject({
      status: 400,
      body: { error: { name: "Validation.Failed" } },
    }));

  test("that throws a status of its own keeps it", async () =>
    expect(await post(checking(() => Promise.reject(secret({ statusCode: 409 }))))).toMatchObject({
      status: 409,
      leaks: false,
    }));

  test("whose database is down is the converter's 503", async () => {
    const { server, route } = checking(() => Promise.reject(refused()));
    const catalog = defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });
    const app = Fastify(server).register(createFastifyAdapter(catalog, { onError() {} }).plugin);
    const response = await app.post("/", route, () => "").inject(POST);
    expect(response.json()).toMatchObject({ status: 503, error: { name: "Db.ConnectionRefused" } });
  });
});

test("a bare Error is a crash from an Ajv keyword, and a refusal from the app's own validator", async () => {
  const reject = () => Promise.reject(secret());
  expect(await post(withKeyword(reject))).toMatchObject(CRASH);
  expect(await post(withRefinement(reject))).toMatchObject({ status: 400, leaks: false });
});

test.each([
  ["alone", {}],
  ["on the last request that a rate limit allows", { "x-ratelimit-remaining": 0, "x-ratelimit-reset": 60 }],
])("the app's own retry-after, %s, does not make a 429's message public", async (_, headers) => {
  const { app, ask } = start();
  const fail = throwing(secret({ statusCode: 429 }));
  app.get("/", (_, reply) => reply.headers({ "retry-after": 5, ...headers }) && fail());
  expect(await ask()).toMatchObject({ status: 429, headers: { "retry-after": "5" }, leaks: false });
});

describe("after the app's own Connection: close", () => {
  const parse = async () => JSON.parse("SECRET");
  test.each([
    ["JSON.parse in a GET", "/", { handler: parse }],
    ["JSON.parse in a POST", POST, { handler: parse }],
    ["JSON.parse in a hook, before the body is read", POST, { onRequest: parse, handler: () => "" }],
    ["an unknown SDK's 401", POST, { handler: throwing(secret({ statusCode: 401 })) }],
  ])("%s is a crash", async (_, request, route) => {
    const { app, ask } = start();
    app.addHook("onRequest", async (_, reply) => void reply.header("connection", "close")).all("/", route);
    expect(await ask(request)).toMatchObject(CRASH);
  });
});

test.each([
  { name: "FastifyError", statusCode: 403, message: "SECRET", headers: { "set-cookie": "SECRET" } },
  { statusCode: 429, message: "Rate limit exceeded, retry in SECRET" },
  { statusCode: 422, validationContext: "body", validation: [], message: "SECRET" },
  { statusCode: 400, code: "FST_ERR_VALIDATION", validationContext: "body", issues: [{ message: "SECRET" }] },
])("another service's JSON that is thrown chooses no message and no header: %j", async (json) => {
  const { app, ask } = start();
  app.get("/", throwing(json));
  expect(await ask()).toMatchObject({ leaks: false, reported: [expect.any(Number)] });
});
