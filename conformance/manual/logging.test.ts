// Runs the recipes of the pages about logging and monitoring.
import { format } from "node:util";
import { getRequestListener } from "@hono/node-server";
import { fetchResult } from "@mishap/core/client";
import { createExpressAdapter } from "@mishap/express";
import { createHonoAdapter } from "@mishap/hono";
import { metrics } from "@opentelemetry/api";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import * as Sentry from "@sentry/node";
import express from "express";
import { Hono } from "hono";
import { afterEach, describe, expect, test, vi } from "vitest";
import { listen } from "../../fixtures/listen.ts";
import { startSentry } from "../../fixtures/sentry.ts";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";

const spyOn = (object, method) => vi.spyOn(object, method).mockImplementation(() => true).mock.calls;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("logging", () => {
  test("the first logger writes the entry that is shown", async () => {
    const { app } = await load("logging", "app.ts");
    const shown = JSON.parse(/```json\n([^`]*)```/.exec(readPage("docs/logging.md"))[1]);
    const lines = spyOn(process.stdout, "write");
    const { error } = await (await app.request("/me")).json();
    const entries = lines.map(([line]) => JSON.parse(line));
    expect(entries).toMatchObject([{ ...shown, errorId: error.errorId, requestId: expect.any(String) }]);
    expect(entries[0].err.stack).toMatch(/^User.LoadFailed: .*\n +at .*app\.ts/);
  });

  test.each([
    ["development", true],
    ["production", false],
  ])("in %s, a 4xx's origin and a secret show: %s", async (environment, isShown) => {
    vi.stubEnv("NODE_ENV", environment);
    vi.resetModules();
    const { log, catalog } = await load("logging", "development.ts");
    const { findUser } = await load("logging", "users.ts");
    const calls = spyOn(console, "info");
    log.child({ token: "abc123" }).report(catalog.resolve(await findUser("7")));
    const text = format(...calls[0]);
    expect([/at .*findUser/.test(text), text.includes("abc123")]).toEqual([isShown, isShown]);
  });

  test("winston's printf has the errorId and each stack, but none for a 4xx", async () => {
    const [{ log }, { catalog }] = [await load("logging", "winston.ts"), await load("logging", "errors.ts")];
    const lines = spyOn(process.stdout, "write");
    const crash = new Error("Saving failed", { cause: new Error("Disk full") });
    const resolution = catalog.resolve(crash);
    log.report(resolution);
    log.info("Order placed");
    log.report(catalog.resolve(new Error("Bad JSON"), { rejection: { status: 400 } }));
    await vi.waitFor(() => expect(lines).toHaveLength(3));
    expect(lines.map(([line]) => line.trim())).toEqual([
      `error: Saving failed errorId=${resolution.errorId}\n${crash.stack}\nCaused by: ${crash.cause.stack}`,
      "info: Order placed",
      "info: Bad JSON",
    ]);
  });

  test("Sentry gets an event", async () => {
    const take = startSentry(Sentry);
    spyOn(console, "error");
    const [{ log }, { UserError }] = [await load("logging", "sentry.ts"), await load("logging", "errors.ts")];
    log.error(UserError.LoadFailed({ cause: "down" }));
    expect(await take()).toMatchObject([{ fingerprint: ["User.LoadFailed"] }]);
  });

  test.each([["withPino"], ["withWinston", "Saving failed"]])(
    "%s logs a tagged error whole, and redacted",
    async (name, ...message) => {
      const [loggers, { UserError }] = [
        await load("logging", "own-loggers.ts"),
        await load("logging", "errors.ts"),
      ];
      const lines = spyOn(process.stdout, "write");
      const { error } = UserError.LoadFailed({ cause: new Error("token=SECRET") });
      loggers[name].error(...message, error);
      await vi.waitFor(() => expect(lines).toHaveLength(1));
      expect(JSON.parse(lines[0][0]).err).toMatchObject({
        name: error.name,
        cause: { message: "token=[Redacted]" },
      });
      expect(lines[0][0]).not.toContain("SECRET");
    },
  );
  test("the redactor hides what its comments say", async () => {
    const { text, value } = await load("logging", "redactor.ts");
    expect([text, value]).toEqual([
      "GET /users?token=[Redacted]",
      { userSsn: "[Redacted]", pageToken: "p2" },
    ]);
  });
});

describe("monitoring", () => {
  class Reader extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  }

  const SERVERS = {
    hono(catalog, onError, find) {
      const errors = createHonoAdapter(catalog, { onError });
      const app = new Hono().onError(errors.onError).notFound(errors.notFound);
      app.use((_c, next) => next());
      app.all("/users/:id", async (c) => errors.respond(c, await find(c.req.param("id"))));
      return getRequestListener(app.fetch, { overrideGlobalObjects: false });
    },
    express(catalog, onError, find) {
      const errors = createExpressAdapter(catalog, { onError });
      const handler = errors.handle((req) => find(req.params.id));
      return express().all("/users/:id", handler).use(errors.notFound, errors.middleware);
    },
  };

  test.each(Object.keys(SERVERS))(
    "%s: a flood of unknown URLs and methods adds no series",
    async (server) => {
      const reader = new Reader();
      metrics.disable();
      metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
      vi.resetModules();
      const { count } = await load("monitoring", "count.ts");
      const { catalog, UserError } = await load("monitoring", "errors.ts");
      function find(id) {
        if (id === "crash") throw new Error("Disk full");
        return id === "down" ? UserError.LoadFailed({ cause: id }) : UserError.NotFound({ id });
      }
      const url = await listen(SERVERS[server](catalog, count, find));
      const send = async (path, method = "GET") => (await fetch(url + path, { method })).text();

      await send("/users/crash");
      await send("/users/down");
      for (const method of ["PROPFIND", "MKCOL", "PURGE", "LOCK", "SEARCH"])
        for (let index = 0; index < 10; index++) {
          await send(`/${method}/${index}`);
          await send(`/${method}/${index}`, method);
          await send(`/users/${method}${index}`, method);
        }

      const { resourceMetrics } = await reader.collect();
      const series = resourceMetrics.scopeMetrics[0].metrics[0].dataPoints;
      expect(series.map(({ attributes, value }) => [...Object.values(attributes), value])).toEqual([
        ["Unexpected", 500, "/users/:id", "GET", 1],
        ["User.LoadFailed", 500, "/users/:id", "GET", 1],
        ["Request.Rejected", 404, "GET", 50],
        ["Request.Rejected", 404, "_OTHER", 50],
        ["User.NotFound", 404, "/users/:id", "_OTHER", 50],
      ]);
    },
  );

  test("the id in a client's 404 finds that request in both services' logs", async () => {
    const { createService } = await load("monitoring", "service.ts");
    const { findUser } = await load("monitoring", "users.ts");
    const serve = (app) => listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
    const { app, errors } = createService("accounts");
    app.get("/users/:id", async (c) => errors.respond(c, await findUser(c.req.param("id"))));
    vi.stubEnv("ACCOUNTS_URL", await serve(app));
    const front = await serve((await load("monitoring", "front.ts")).app);
    const calls = spyOn(console, "info");

    const ids = ["7", "8", "9"];
    const headers = { "x-request-id": "forged id" };
    const bodies = await Promise.all(
      ids.map(async (id) => (await fetch(`${front}/profiles/${id}`, { headers })).json()),
    );
    for (const [index, { status, requestId }] of bodies.entries()) {
      expect([status, requestId]).toEqual([404, expect.stringMatching(/^[\da-f-]{36}$/)]);
      expect(calls.map(([line]) => line).filter((line) => line.includes(requestId))).toEqual([
        expect.stringContaining(`[accounts] No user ${ids[index]}`),
        expect.stringContaining(`[front] No user ${ids[index]}`),
      ]);
    }
    expect((await fetchResult(`${front}/profiles/7`)).error).toMatchObject({
      name: "User.NotFound",
      id: "7",
    });
  });
});
