import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { Ok } from "@mishap/core";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import { validator } from "hono/validator";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { createHonoAdapter, guardStream, validatorHook } from "./index.ts";

async function ask(handlers, body = "{}") {
  const reports = [];
  const errors = createHonoAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const app = new Hono().onError(errors.onError).post("/", ...handlers(errors));
  const response = await app.request("/", {
    method: "POST",
    body,
    headers: { "content-type": "application/json" },
  });
  const json = await response.json().catch(() => undefined);
  return { status: response.status, headers: Object.fromEntries(response.headers), json, reports };
}

test("a 4xx HTTPException keeps its status, message and headers", async () => {
  const thrown = await ask(() => [
    throwing(new HTTPException(403, { message: "Not yours", cause: "SECRET" })),
  ]);
  expect(thrown.json.error).toEqual({ name: "Request.Rejected", message: "Not yours", status: 403 });
  const auth = await ask(() => [basicAuth({ username: "a", password: "b" })]);
  expect(auth).toMatchObject({
    status: 401,
    headers: {
      "www-authenticate": expect.stringContaining("Basic"),
      "content-type": "application/problem+json",
    },
  });
});

test("a 5xx HTTPException is masked, and one that redirects is no failure", async () => {
  expect((await ask(() => [throwing(new HTTPException(502, { message: "SECRET" }))])).json.error.name).toBe(
    "Unexpected",
  );
  const res = new Response(null, { status: 302, headers: { location: "/in" } });
  expect(await ask(() => [throwing(new HTTPException(302, { res }))])).toMatchObject({
    status: 302,
    headers: { location: "/in" },
    reports: [],
  });
});

test("a declared error stays private inside an Error of the app's own", async () => {
  expect(
    (await ask(() => [throwing(new Error("Sync failed", { cause: AppError.NotFound({ id: "7" }).error }))]))
      .status,
  ).toBe(500);
});

test("a middleware that fails after the handler replaces its answer, and CORS stays", async () => {
  const late = async (_, next) => {
    await next();
    throw new Error("late");
  };
  const { status, headers, reports } = await ask(() => [
    cors(),
    late,
    (c) => c.text("csv", 200, { "content-disposition": "attachment" }),
  ]);
  expect([
    status,
    headers["access-control-allow-origin"],
    headers["content-disposition"],
    reports.length,
  ]).toEqual([500, "*", undefined, 1]);
});

test.each([
  ["standard-validator with zod", sValidator("json", z.object({ a: z.number() }), validatorHook)],
  ["standard-validator with valibot", sValidator("json", v.object({ a: v.number() }), validatorHook)],
  ["zod-validator", zValidator("json", z.object({ a: z.number() }), validatorHook)],
])("%s answers Validation.Failed", async (_, check) => {
  const route = (errors) => [check, (c) => errors.respond(c, Ok(c.req.valid("json")))];
  const { status, json, reports } = await ask(route, '{"a":"SECRET"}');
  expect([status, json.error, reports.length]).toMatchObject([
    400,
    { name: "Validation.Failed", issues: [{ path: ["a"] }] },
    1,
  ]);
  expect(JSON.stringify(json)).not.toContain("SECRET");
  expect((await ask(route, '{"a":1}')).json).toEqual({ a: 1 });
});

test("a validator's malformed JSON is a 400", async () => {
  expect((await ask(() => [validator("json", (value) => value)], '{"a":')).json.error).toMatchObject({
    name: "Request.Rejected",
    status: 400,
  });
});

test("guardStream passes a healthy stream on", async () => {
  expect(
    (await ask((errors) => [(c) => c.body(guardStream(errors, c, new Response("[1]").body))])).json,
  ).toEqual([1]);
});
