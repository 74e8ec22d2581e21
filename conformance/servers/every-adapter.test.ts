import { inspect } from "node:util";
import { isProxy } from "node:util/types";
import { runInNewContext } from "node:vm";
import { captureOrigin, Err, Ok, toError, unwrap } from "@mishap/core";
import { createBoundary, toPublicError } from "@mishap/core/adapter";
import { RequestError } from "@mishap/core/client";
import { fromStatus } from "@mishap/core/presets";
import { fromZodError, validate } from "@mishap/core/validation";
import * as fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { drivers } from "./drivers/index.ts";
import { start } from "./start.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const INVALID = {
  name: "Validation.Failed",
  message: "The input is not valid",
  issues: [expect.objectContaining({ path: ["a"] })],
};
const secret = (fields = {}) => Object.assign(new Error("SECRET"), fields);
const parse = (zod) => () => zod.object({ a: zod.number() }).parse({ a: "SECRET" });

/** Each row: what the handler does, the status, the public error, and the catalog's settings. */
const CASES = {
  "a returned Err": [() => missing, 404, NOT_FOUND],
  "an Err, later": [async () => missing, 404, NOT_FOUND],
  "a thrown tagged error": [throwing(missing.error), 404, NOT_FOUND],
  "a thrown tagged error with a stack": [throwing({ ...missing.error, ...captureOrigin() }), 404, NOT_FOUND],
  "a thrown Err": [throwing(missing), 404, NOT_FOUND],
  "a rejection with a tagged error": [() => Promise.reject(missing.error), 404, NOT_FOUND],
  "unwrap's Error": [() => unwrap(missing), 404, NOT_FOUND],
  "an Err of unwrap's Error": [() => Err(toError(missing)), 404, NOT_FOUND],
  "a declared error returned bare": [() => missing.error, 404, NOT_FOUND],
  "fields named status and type, a Date and a bigint": [
    () => AppError.Clash(),
    409,
    {
      name: "App.Clash",
      message: "Clash",
      status: "shipped",
      type: "parcel",
      at: "1970-01-01T00:00:00.000Z",
      total: "10",
    },
  ],
  "a retryable error": [
    () => AppError.TooFast({ wait: "5" }),
    429,
    { name: "App.TooFast", message: "Slow down", retryable: true },
  ],
  "a declared 5xx": [
    () => AppError.Down(),
    503,
    { name: "App.Down", message: "Service Unavailable", service: "mail" },
  ],
  "failed validation": [() => validate(z.object({ a: z.number() }), { a: "SECRET" }), 400, INVALID],
  "zod 4's throw, converted": [parse(z), 400, INVALID, { convert: [fromZodError] }],
  "zod 3's throw, converted": [parse(z3), 400, INVALID, { convert: [fromZodError] }],
  ...Object.fromEntries(
    Object.entries({
      "zod's throw, not converted": parse(z),
      "an internal error": () => AppError.Broken({ cause: secret() }),
      "an undeclared error": () => Err({ name: "Other", message: "SECRET" }),
      "an undeclared error returned bare": () => ({ name: "Other", message: "", cause: "SECRET" }),
      "an Error returned bare": () => secret({ detail: "SECRET" }),
      "a rule that throws": () => AppError.BadRule(),
      "another service's Request.Rejected": () => RequestError.Rejected({ status: 401 }),
      "an Error named like a declared one": throwing(secret({ name: "NotFound" })),
      "another realm's Error named like a declared one": throwing(
        Object.assign(runInNewContext("new Error('SECRET')"), { name: "NotFound" }),
      ),
      "the handler's own JSON.parse": () => JSON.parse("SECRET"),
      "an AggregateError": throwing(new AggregateError([secret(), secret()], "SECRET")),
      "an AbortError": throwing(new DOMException("SECRET", "AbortError")),
      "an Error with a path": throwing(secret({ path: ["a"] })),
      ...Object.fromEntries(
        [99, 12345, "404", 401].map((status) => [
          `an Error with status ${status}`,
          throwing(secret({ status, statusCode: status })),
        ]),
      ),
      ...Object.fromEntries(
        [undefined, null, 0, false, "", "route", "router", "SECRET", { secret: "SECRET" }].flatMap(
          (value) => [
            [`throw ${JSON.stringify(value)}`, throwing(value)],
            [`reject ${JSON.stringify(value)}`, () => Promise.reject(value)],
          ],
        ),
      ),
    }).map(([title, work]) => [title, [work, 500, MASKED]]),
  ),
};

const MARKER = "m4rk3r";
const trap = throwing(new Error(MARKER));

/** Makers of hostile values, since fast-check itself would trip over the values. */
const hostile = fc
  .anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withDate: true,
    withNullPrototype: true,
    maxDepth: 2,
  })
  .chain((noise) =>
    fc
      .tuple(
        fc.constantFrom(
          "name",
          "message",
          "cause",
          "stack",
          "error",
          "errors",
          "data",
          "status",
          "code",
          "path",
          "extensions",
          "toJSON",
        ),
        fc.nat(11),
      )
      .map(
        ([key, kind]) =>
          [
            () => noise,
            () => MARKER.repeat(100_000),
            () => Symbol(MARKER),
            () => [MARKER, noise],
            () => ({ [key]: noise, marker: MARKER }),
            () => Object.assign(new Error(MARKER), { [key]: noise }),
            () => Object.defineProperty({ marker: MARKER }, key, { get: trap, enumerable: true }),
            () => Object.defineProperty(new Error(MARKER), key, { get: trap, enumerable: true }),
            () => new Proxy({}, { get: trap, has: trap, ownKeys: trap, getPrototypeOf: trap }),
            () => {
              const { proxy, revoke } = Proxy.revocable({}, {});
              revoke();
              return proxy;
            },
            () => {
              const error = new Error(MARKER);
              return Object.assign(error, { [key]: error });
            },
            () => Err({ name: "Other", message: MARKER, [key]: noise }),
          ][kind],
      ),
  );

afterEach(() => vi.restoreAllMocks());

describe.each(drivers)("$title", (driver) => {
  test.each(Object.entries(CASES))("%s", async (_, [work, status, error, settings]) => {
    const printed = vi.spyOn(console, "error");
    const { ask, reports } = await start(driver, work, settings);
    const answer = await ask({ "x-request-id": "chosen-by-the-client" });
    const errorId = status >= 500 ? { errorId: expect.stringMatching(/^[\da-f-]{36}$/) } : {};

    // A client adds this from the Retry-After header.
    const { retryAfter, ...sent } = answer.error;
    expect([undefined, Number(answer.headers.get("retry-after"))]).toContain(retryAfter);
    expect([answer.status, sent]).toEqual([status, { ...error, ...errorId }]);
    expect(answer.wire).not.toMatch(/SECRET|\.ts:\d/);
    expect(reports).toMatchObject([
      { status, error: sent, transport: driver.transport, method: "GET", path: driver.path },
    ]);
    expect(reports[0].errorId).toBe(answer.error.errorId);
    expect(printed).not.toHaveBeenCalled();
  });

  test.each([
    [{ id: 1 }],
    [0],
    [""],
    [null],
    [{ ...NOT_FOUND, cause: "a record about an error" }],
    [{ id: 1, data: null, error: NOT_FOUND }],
    [[{ id: 1, data: null, error: { name: "JobFailed", message: "A row" } }]],
    [{ data: null, error: "text" }],
  ])("Ok(%o) is the bare data", async (data) => {
    const { ask, reports } = await start(driver, () => Ok(data));
    expect([await ask(), reports]).toMatchObject([{ data, error: null, status: 200 }, []]);
  });

  test.each([[secret()], [{ secret: "x" }], [AppError.Broken({ cause: 1 }).error]])(
    "the report has the original %o",
    async (thrown) => {
      const { ask, reports } = await start(driver, throwing(thrown));
      await ask();
      expect(reports).toMatchObject([{ cause: thrown, level: "error" }]);
    },
  );

  test("an Err inside a success is answered in place, and reported once", async () => {
    const broken = AppError.Broken({ cause: secret() });
    const batch = Object.freeze({ items: Object.freeze([Ok(1), missing, broken]), again: { broken } });
    const { ask, reports } = await start(driver, () => Ok(batch));
    const { data, wire } = await ask();
    const masked = Err({ ...MASKED, errorId: reports[1]?.errorId });
    expect(data).toEqual({ items: [Ok(1), Err(NOT_FOUND), masked], again: { broken: masked } });
    expect(reports).toMatchObject([
      { status: 404, path: driver.path },
      { status: 500, cause: broken.error },
    ]);
    expect(wire).not.toContain("SECRET");
  });

  test("20,000 Errs in one success make 1,001 reports, and every errorId is in one of them", async () => {
    const echoed = JSON.parse(
      `[${Array(20_000).fill('{"data":null,"error":{"name":"A","message":"SECRET"}}')}]`,
    );
    const { ask, reports } = await start(driver, () => Ok(echoed));
    const { data, wire } = await ask();
    expect([data.length, wire.includes("SECRET"), reports.length]).toEqual([20_000, false, 1001]);
    expect(new Set(data.map(({ error }) => error.errorId))).toEqual(
      new Set(reports.map(({ errorId }) => errorId)),
    );
    expect(reports.at(-1).cause.count).toBe(19_000);
  });

  test.each([
    ["a declared error", () => missing, "App.NotFound"],
    ["an internal error", () => AppError.Broken({ cause: 1 }), "App.Broken"],
    [
      "one converted to an internal error",
      throwing(secret()),
      "App.Broken",
      () => AppError.Broken({ cause: 1 }),
    ],
    ["an undeclared error", () => Err({ name: "Other", message: "" }), "Unexpected"],
  ])("the report of %s has a name and a route to count by", async (_, work, name, converter) => {
    const { ask, reports } = await start(driver, work, { convert: converter && [converter] });
    await ask();
    const route =
      driver.lacks.includes("routing") || driver.lacks.includes("patterns")
        ? undefined
        : expect.stringMatching(/^(\/|Query\.)?work$/);
    expect(reports.map((report) => [report.name, report.route])).toEqual([[name, route]]);
  });

  test.each([
    ["a 404", missing],
    ["a crash", secret()],
  ])(
    "%s that another adapter has reported keeps its status and errorId, with no report",
    async (_, failure) => {
      const inner = createBoundary(createCatalog(), { transport: "inner", onError() {} }).fail(failure);
      const { ask, reports } = await start(driver, throwing(toPublicError(inner)));
      expect([await ask(), reports]).toMatchObject([{ status: inner.status, error: inner.error }, []]);
    },
  );

  test("a report has the framework's context, which printing it does not show", async () => {
    const { ask, reports } = await start(driver, () => missing);
    await ask({ authorization: "Bearer t0ken" });
    expect(reports[0].context.req ?? reports[0].context.request).toBeDefined();
    expect(inspect(reports[0], { depth: 9 })).not.toContain("t0ken");
  });

  describe("rejections", () => {
    const own = secret({ status: 404, headers: { "x-why": "gone" } });

    test.each([
      ["a 4xx", own, {}, 404, { name: "Request.Rejected", message: "Not Found" }],
      ["a 5xx", secret({ statusCode: 503, expose: true }), {}, 503, MASKED],
      ["a declared error with a status field", { ...missing.error, status: 400 }, {}, 404, NOT_FOUND],
      ["a converter's 4xx", own, { convert: [() => AppError.Clash()] }, 409, { name: "App.Clash" }],
      ["a converter's 5xx", own, { convert: [() => AppError.Down()] }, 404, { name: "Request.Rejected" }],
      ["another service's", RequestError.Rejected({ status: 401 }), {}, 500, MASKED],
    ])("fromStatus, and %s", async (_, thrown, settings, status, error) => {
      const { ask } = await start(driver, throwing(thrown), { rejections: [fromStatus], ...settings });
      const answer = await ask();
      expect(answer).toMatchObject({ status, error });
      expect(answer.wire).not.toContain("SECRET");
    });

    test("one that throws is heard of, and the next is asked", async () => {
      const printed = vi.spyOn(console, "error").mockImplementation(() => {});
      const { ask } = await start(driver, throwing(own), { rejections: [trap, fromStatus] });
      expect((await ask()).headers.get("x-why")).toBe("gone");
      expect(printed).toHaveBeenCalledOnce();
    });
  });

  test("a rule's header is sent, unless it holds a line break", async () => {
    const waits = ["5", "5\r\nx-injected: 1"];
    const { ask } = await start(driver, () => AppError.TooFast({ wait: waits.shift() }));
    expect((await ask()).headers.get("retry-after")).toBe("5");
    const { status, headers } = await ask();
    expect([status, headers.get("retry-after"), headers.get("x-injected")]).toEqual([429, null, null]);
  });

  test.each([
    ["de-CH,de;q=0.9", "Kein Artikel 7"],
    ["DE", "Kein Artikel 7"],
    ["*", "No item 7"],
    ["", "No item 7"],
    ["=;;q,%", "No item 7"],
  ])("Accept-Language: %s", async (language, message) => {
    const { error, headers } = await (await start(driver, () => missing)).ask({
      "accept-language": language,
    });
    expect(error.message).toBe(message);
    expect(headers.get("vary")).toContain("Accept-Language");
  });

  test("without onError, only a 5xx is printed, with its id", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    const results = [missing, Err(secret())];
    const { ask } = await start(driver, () => results.shift(), { onError: undefined });
    await ask();
    const { error } = await ask();
    expect(printed.mock.calls).toEqual([[expect.stringContaining(error.errorId), secret()]]);
  });

  test.each([
    ["throws", throwing(secret())],
    ["rejects", () => Promise.reject(secret())],
    ["writes to the report", (report) => Object.assign(report.error, { message: "changed" }).nothing.there],
  ])("an onError that %s changes nothing, and is not silent", async (_, onError) => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    expect((await (await start(driver, () => missing, { onError })).ask()).error).toEqual(NOT_FOUND);
    expect(printed).toHaveBeenCalledOnce();
  });

  test("any thrown value gives a masked 500 and one report", async () => {
    let work;
    const { ask, reports } = await start(driver, () => work());
    const property = fc.asyncProperty(
      hostile.filter((make) => driver.seesProxies || !isProxy(make())),
      fc.boolean(),
      async (make, isAsync) => {
        work = isAsync ? () => Promise.reject(make()) : throwing(make());
        reports.length = 0;
        const { status, error, wire } = await ask();
        expect([status, error, reports.length]).toEqual([
          500,
          { ...MASKED, errorId: reports[0]?.errorId },
          1,
        ]);
        expect(wire).not.toContain(MARKER);
      },
    );
    await fc.assert(property, { seed: 20261221, numRuns: 400 });
  });
});
