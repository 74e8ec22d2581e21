// What every adapter checks as the app starts, and what its guards do with a verdict that is no plain yes.
import { Ok } from "@mishap/core";
import { createExpressAdapter } from "@mishap/express";
import { createFastifyAdapter } from "@mishap/fastify";
import { createFetchAdapter } from "@mishap/fetch";
import { createGraphqlAdapter } from "@mishap/graphql";
import { createHonoAdapter } from "@mishap/hono";
import { createNestAdapter } from "@mishap/nest";
import { createNextAdapter } from "@mishap/next";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

const MEMBERS = [
  [createExpressAdapter, "handle", "guard"],
  [createFastifyAdapter, "handle", "guard"],
  [createFetchAdapter, "handle", "action"],
  [createGraphqlAdapter, "handle", "asData"],
  [createHonoAdapter, "guard"],
  [createNestAdapter, "guard"],
  [createNextAdapter, "handle", "action"],
].flatMap(([create, ...members]) => members.map((member) => [create.name, member, create]));

test.each(MEMBERS)("%s: %s refuses what is no function", (_, member, create) =>
  expect(() => create(createCatalog())[member](Ok())).toThrow(`errors.${member} takes a function`),
);

test("createTrpcAdapter: guard refuses what is no function", () =>
  expect(() => createTrpcAdapter(createCatalog()).guard(initTRPC.create().procedure, Ok())).toThrow(
    "errors.guard takes a function",
  ));

/** Each row serves `handler` behind a guard of `check`, and gives a request's status. Nest's are with its own tests. */
const GUARDED = {
  async Express(options, check, handler) {
    const errors = createExpressAdapter(createCatalog(), options);
    return (await fetch(await listen(express().use(errors.guard(check), errors.handle(handler))))).status;
  },
  async Fastify(options, check, handler) {
    const errors = createFastifyAdapter(createCatalog(), options);
    const app = Fastify()
      .register(errors.plugin)
      .get("/", { onRequest: errors.guard(check) }, errors.handle(handler));
    return (await app.inject("/")).statusCode;
  },
  async Hono(options, check, handler) {
    const errors = createHonoAdapter(createCatalog(), options);
    const app = new Hono()
      .onError(errors.onError)
      .get("/", errors.guard(check), (c) => errors.respond(c, handler()));
    return (await app.request("/")).status;
  },
  tRPC(options, check, handler) {
    const errors = createTrpcAdapter(createCatalog(), options);
    const t = initTRPC.create();
    const router = t.router({ work: errors.guard(t.procedure.use(errors.middleware), check).query(handler) });
    return router
      .createCaller({})
      .work()
      .catch(({ status }) => status);
  },
};

test.each(Object.entries(GUARDED))("%s: a guard's Ok(false) lets nobody in", async (_, ask) => {
  const [onError, handler] = [vi.fn(), vi.fn(() => Ok())];
  expect(await ask({ onError }, async () => Ok(false), handler)).toBe(500);
  expect(handler).not.toHaveBeenCalled();
  expect(onError.mock.calls).toMatchObject([
    [{ cause: { message: expect.stringContaining("return an error") } }],
  ]);
});
