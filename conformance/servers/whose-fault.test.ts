// Whose fault a failure is: the client's, another service's, or ours. It is the same over every transport.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Err, tryAsync } from "@mishap/core";
import { fetchResult } from "@mishap/core/client";
import { fromStatus } from "@mishap/core/presets";
import axios from "axios";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { holdClosedPort, listen } from "../../fixtures/listen.ts";
import { drivers } from "./drivers/index.ts";
import { CLIENTS } from "./other-services.ts";
import { start } from "./start.ts";

const LEFT = { status: 499, level: "info", error: { name: "Request.Rejected" } };
const OURS = { status: 500, level: "error", error: MASKED };

const afterLeaving = (work) => (url, signal) => once(signal, "abort").then(() => work(url));

/** Each row: what the handler does, given a service that never responds and the request's signal, and the report. */
const LEAVING = {
  fetch: [(url, signal) => fetch(url, { signal }), LEFT],
  fetchResult: [(url, signal) => fetchResult(url, { signal }), LEFT],
  axios: [(url, signal) => axios(url, { signal, proxy: false }), LEFT],
  "a timer": [(_, signal) => sleep(60_000, null, { signal }), LEFT],
  "the signal, joined with a timeout": [
    (url, signal) => fetch(url, { signal: AbortSignal.any([signal, AbortSignal.timeout(60_000)]) }),
    LEFT,
  ],
  "an internal error that holds the abort": [
    (url, signal) =>
      tryAsync({ try: () => fetch(url, { signal }), catch: (cause) => AppError.Broken({ cause }) }),
    LEFT,
  ],
  "a crash": [afterLeaving(throwing(new TypeError("A bug"))), OURS],
  "an internal error": [afterLeaving(() => AppError.Broken({ cause: "Full" })), OURS],
  "the app's own timeout": [afterLeaving((url) => fetch(url, { signal: AbortSignal.timeout(1) })), OURS],
  "the app's own timeout, as a Result": [
    afterLeaving((url) => fetchResult(url, { signal: AbortSignal.timeout(1) })),
    OURS,
  ],
  "a declared 404": [afterLeaving(() => AppError.NotFound({ id: "7" })), { status: 404 }],
};

afterEach(() => vi.unstubAllGlobals());

describe.each(drivers)("$title", (driver) => {
  test.each(Object.entries(LEAVING))("the client leaves during %s", async (_, [work, expected]) => {
    const silent = await listen(() => {});
    const client = new AbortController();
    const { url, reports } = await start(driver, (_body, { signal }) => {
      client.abort();
      return work(silent, signal);
    });
    await Promise.allSettled([
      driver.call(url, (input, init) => fetch(input, { ...init, signal: client.signal })),
    ]);
    await vi.waitFor(() => expect(reports).toMatchObject([expected]), { timeout: 20_000, interval: 2 });
    expect(reports[0].errorId === undefined).toBe(expected.status < 500);
  });

  test("an abort of the app's own, while the client waits, is ours", async () => {
    const silent = await listen(() => {});
    const { ask, reports } = await start(driver, () => fetch(silent, { signal: AbortSignal.abort() }));
    expect({ status: (await ask()).status, reports }).toMatchObject({ status: 500, reports: [OURS] });
  });

  describe.each(["axios", "Stripe", "OpenAI", "@google/genai", "RESTDataSource"])("%s", (sdk) => {
    const refuse = (_, res) =>
      res
        .writeHead(401, { "content-type": "application/json", "www-authenticate": "SECRET" })
        .end('{"error":{"code":401,"message":"SECRET"}}');

    test.each([
      ["thrown", (call) => call],
      ["returned", (call) => call.catch((error) => Err(error))],
    ])("a 401, %s, is masked and reported, also under fromStatus", async (_, end) => {
      const service = await listen(refuse);
      const { ask, reports } = await start(driver, () => end(CLIENTS[sdk](service)), {
        rejections: [fromStatus],
      });
      const { status, wire } = await ask();
      expect({ status, reports }).toMatchObject({ status: 500, reports: [OURS] });
      expect(wire).not.toMatch(new RegExp(`SECRET|${service}`));
    });
  });

  test("a service that is down is masked and reported", async () => {
    const port = await holdClosedPort();
    const { ask, reports } = await start(driver, () => fetch(`http://127.0.0.1:${port}`));
    const { status, wire } = await ask();
    expect({ status, reports }).toMatchObject({ status: 500, reports: [OURS] });
    expect(wire).not.toContain(`:${port}`);
  });

  test("without a global crypto, a crash still has its errorId", async () => {
    const { ask, reports } = await start(driver, () => {
      vi.stubGlobal("crypto", undefined);
      throw new Error("SECRET");
    });
    const { error } = await ask();
    expect(error).toEqual({ ...MASKED, errorId: expect.stringMatching(/^[\da-f-]{36}$/) });
    expect(reports).toMatchObject([{ errorId: error.errorId }]);
  });
});
