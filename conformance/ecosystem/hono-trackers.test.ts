// A 4xx makes no tracker event, and a crash makes one.
import { sentry } from "@hono/sentry";
import { createHonoAdapter } from "@mishap/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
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
