// A 4xx makes no tracker event, and a crash makes one.

import { sentry } from "@hono/sentry";
import { createExpressAdapter } from "@mishap/express";
import { createHonoAdapter } from "@mishap/hono";
import { createTrpcAdapter } from "@mishap/trpc";
import * as Sentry from "@sentry/node";
import { initTRPC } from "@trpc/server";
import express from "express";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { startSentry } from "../../fixtures/sentry.ts";
import { load } from "../compiler/load.ts";

const missing = AppError.NotFound({ id: "7" });

/** Asks for four 404s and two 500s, and gives the statuses with what Sentry and `onError` got. */
async function run({ forward, prepare }) {
  const [events, reports, statuses] = [[], [], []];
  const errors = createHonoAdapter(createCatalog(), {
    forward,
    onError: ({ status }) => reports.push(status),
  });
  const beforeSend = (event) => void events.push(event.exception.values.at(-1).type) ?? null;
  const app = new Hono().use(errors.middleware, sentry({ dsn: "http://key@127.0.0.1/1", beforeSend }));
  prepare(app, errors);
  const handlers = [
    (c) => errors.respond(c, missing),
    errors.guard(() => missing),
    throwing(missing.error),
    throwing(new HTTPException(404)),
    (c) => errors.respond(c, AppError.Broken({ cause: "Full" })),
    throwing(new RangeError("A bug")),
  ];
  for (const [index, handler] of handlers.entries()) app.get(`/${index}`, handler);
  for (const index of handlers.keys()) statuses.push((await app.request(`/${index}`)).status);
  await new Promise(setImmediate);
  return { statuses, reports, events };
}

const STATUSES = [404, 404, 404, 404, 500, 500];
const CRASHES_ONLY = { statuses: STATUSES, reports: STATUSES, events: ["App.Broken", "RangeError"] };

describe("@hono/sentry", () => {
  test("with forward, the app's own onError sees each failure, and can clear c.error", async () => {
    const prepare = (app, errors) =>
      app.onError(async (error, c) => {
        const response = await errors.onError(error, c);
        if (response.status < 500) c.error = undefined;
        return response;
      });
    expect(await run({ forward: true, prepare })).toEqual(CRASHES_ONLY);
  });

  test("with the manual's middleware", async () => {
    const { skipClientErrors } = await load("hono", "trackers.ts");
    const prepare = (app, errors) => app.use(skipClientErrors).onError(errors.onError);
    expect(await run({ prepare })).toEqual(CRASHES_ONLY);
  });
});

test.each([true, false])(
  "c.error has the status by which @sentry/hono skips a 4xx (forward: %s)",
  async (forward) => {
    const seen = [];
    const watch = async (c, next) => {
      await next();
      seen.push(c.error.status);
    };
    await run({ forward, prepare: (app, errors) => app.use(watch).onError(errors.onError) });
    expect(seen).toEqual([404, 404, 404, 404, 500, undefined]);
  },
);

const FAILURES = [() => missing, throwing(missing.error), throwing(new RangeError("A bug"))];
const CRASH_ONLY = [
  { exception: { values: expect.arrayContaining([expect.objectContaining({ value: "A bug" })]) } },
];

test("Sentry's error handler for Express, with forward", async () => {
  const take = startSentry(Sentry);
  const errors = createExpressAdapter(createCatalog(), { forward: true, onError() {} });
  const app = express().get(
    "/:index",
    errors.handle((req) => FAILURES[req.params.index]()),
  );
  const url = await listen(app.use(Sentry.expressErrorHandler(), errors.middleware));
  for (const index of FAILURES.keys()) await fetch(`${url}/${index}`);
  expect(await take()).toMatchObject(CRASH_ONLY);
});

test("Sentry's middleware for tRPC, with the manual's beforeSend", async () => {
  const take = startSentry(Sentry, { ...(await load("trpc", "trackers.ts")) });
  const errors = createTrpcAdapter(createCatalog(), { onError() {} });
  const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
  const procedure = t.procedure.use(Sentry.trpcMiddleware()).use(errors.middleware);
  for (const work of FAILURES) {
    const caller = t.router({ work: errors.handle(procedure.query(work)) }).createCaller({});
    await expect(caller.work()).rejects.toThrow();
  }
  expect(await take()).toMatchObject(CRASH_ONLY);
});
