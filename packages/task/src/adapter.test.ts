// What is special to tasks. The tables of conformance/servers run `run` too.
import { inspect } from "node:util";
import { Err, fromThrown, Ok, tryAsync, unwrap } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { gen } from "@mishap/core/flow";
import * as fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createTaskAdapter } from "./index.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const crash = new Error("SECRET");

class Redirect {}
const isSignal = (thrown) => thrown instanceof Redirect || thrown.isNotFound === true;

function start(options) {
  const reports = [];
  const onError = (report) => reports.push(report);
  return { reports, tasks: createTaskAdapter(createCatalog(), { onError, isSignal, ...options }) };
}

/** Each method's outcome as a Result. */
const METHODS = {
  result: (tasks, ...args) => tasks.result(...args),
  run: (tasks, ...args) =>
    tasks
      .run(...args)
      .then(Ok, (thrown) => (thrown.digest ? Err(fromThrown(thrown)) : Promise.reject(thrown))),
};

afterEach(() => void vi.restoreAllMocks());

describe.each(Object.entries(METHODS))("%s", (method, call) => {
  test.each([
    ["an Ok's data", (data) => Ok(data), { id: 1 }],
    ["plain data", (data) => data, { id: 1 }],
    ["nothing", (data) => data, undefined],
    ["a Response", (data) => data, new Response("a")],
    ["a byte stream", (data) => Ok(data), new ReadableStream()],
    ["a row with an error column", (data) => Ok(data), { id: 1, data: null, error: NOT_FOUND }],
    ["a stranger's Err under verbatim", (data) => data, verbatim({ data: null, error: NOT_FOUND })],
  ])("gives %s itself, and reads nothing of the request", async (_, wrap, data) => {
    const { tasks, reports } = start();
    const request = new Proxy({}, { get: throwing(crash) });
    expect((await call(tasks, async () => wrap(data), { request })).data).toBe(data);
    expect(reports).toEqual([]);
  });

  test("reports once, under the task's name, and gives the public error", async () => {
    const { tasks, reports } = start();
    const task = { name: "find" };
    expect(await call(tasks, () => missing, task)).toEqual(Err(NOT_FOUND));
    expect(reports).toMatchObject([
      { transport: "task", route: "find", name: "App.NotFound", cause: missing.error },
    ]);
    expect(reports[0].context).toBe(task);
  });

  test("whatever the work throws, or returns as an Err, is masked and reported once", async () => {
    const property = fc.asyncProperty(fc.anything(), fc.nat(3), async (noise, kind) => {
      const { tasks, reports } = start();
      const works = [
        throwing(noise),
        () => Promise.reject({ noise, cause: "SECRET" }),
        () => Err([noise]),
        () => crash,
      ];
      expect(await call(tasks, works[kind])).toEqual(Err({ ...MASKED, errorId: reports[0].errorId }));
      expect(reports).toHaveLength(1);
    });
    await fc.assert(property, { seed: 20261224, numRuns: 200 });
  });

  test("takes the language and a client's leaving from the request", async () => {
    const { tasks, reports } = start();
    const signal = AbortSignal.abort();
    const request = new Request("http://localhost/a?b", { headers: { "accept-language": "de" }, signal });
    expect((await call(tasks, () => missing, { name: "find", request })).error.message).toBe(
      "Kein Artikel 7",
    );
    await call(tasks, () => signal.throwIfAborted(), { name: "find", request: { signal } });
    expect(reports).toMatchObject([
      { route: "find", method: "GET", path: "/a" },
      { route: "find", status: 499 },
    ]);
  });

  test("makes an Err public inside data, inside a promise and inside a stream", async () => {
    const { tasks, reports } = start();
    async function* stream() {
      yield AppError.NotFound({ id: "7", cause: "SECRET" });
      throw crash;
    }
    const later = Promise.resolve(AppError.NotFound({ id: "7", cause: "SECRET" }));
    const { data } = await call(tasks, () => ({ now: missing, later, stream: stream() }));
    expect([data.now, await data.later, (await data.stream.next()).value]).toEqual(
      Array(3).fill(Err(NOT_FOUND)),
    );
    await expect(data.stream.next()).rejects.toThrow(/^Internal Server Error \(errorId/);
    expect(reports).toHaveLength(4);
  });

  test("its public error keeps its errorId when outer work returns it, and is not reported again", async () => {
    const { tasks, reports } = start();
    const inner = await call(tasks, throwing(crash));
    expect(await call(tasks, () => inner)).toEqual(inner);
    expect(reports).toHaveLength(1);
  });

  test("a failure that another adapter reported keeps its errorId, and is not reported again", async () => {
    const [inner, outer] = [start(), start()];
    const ways = [
      () => inner.tasks.run(throwing(crash)),
      () => inner.tasks.result(throwing(crash)),
      () => inner.tasks.result(throwing(crash)).then(unwrap),
      () => tryAsync({ try: () => inner.tasks.run(throwing(crash)) }),
    ];
    for (const work of ways)
      expect((await call(outer.tasks, work)).error.errorId).toBe(inner.reports.at(-1).errorId);
    expect([inner.reports.length, outer.reports.length]).toEqual([ways.length, 0]);
  });

  describe("signals", () => {
    const [redirect, notFound] = [new Redirect(), { isNotFound: true }];

    test.each([
      ["an instance", throwing(redirect), redirect],
      ["a plain one", throwing(notFound), notFound],
      ["an instance that was kept as a cause", () => AppError.Broken({ cause: redirect }), redirect],
      ["a plain one that tryAsync caught", () => tryAsync({ try: throwing(notFound) }), notFound],
    ])("%s is thrown on, unreported", async (_, work, signal) => {
      const { tasks, reports } = start();
      await expect(call(tasks, work)).rejects.toBe(signal);
      expect(reports).toEqual([]);
    });

    const cleanUpFails = () =>
      gen(function* ($) {
        $.onErr(throwing(crash));
        throw redirect;
      });

    test.each([
      ["a stranger's JSON as a cause", () => AppError.Broken({ cause: JSON.parse('{"isNotFound":true}') })],
      ["a clean-up that fails after a signal", cleanUpFails],
      ["a value for which isSignal throws", throwing(null)],
    ])("%s is a failure", async (_, work) => {
      const { tasks, reports } = start();
      expect(await call(tasks, work)).toMatchObject(Err(MASKED));
      expect(reports).toHaveLength(1);
    });

    test("an Err inside one is made public", async () => {
      const thrown = call(start().tasks, throwing({ ...notFound, data: missing }));
      await expect(thrown).rejects.toEqual({ ...notFound, data: Err(NOT_FOUND) });
    });
  });

  test.each([[undefined], ["pay"], [missing], [Promise.resolve(missing)]])(
    "refuses %o as work, with the fix",
    (work) => expect(call(start().tasks, work)).rejects.toThrow(`tasks.${method}(() => charge(card))`),
  );

  test("the failure of a promise that was given as work is still reported", async () => {
    const { tasks, reports } = start();
    await expect(call(tasks, Promise.reject(crash))).rejects.toThrow(TypeError);
    await vi.waitFor(() => expect(reports).toMatchObject([{ cause: crash }]));
  });
});

describe("the Error that run throws", () => {
  const thrownBy = (work) =>
    start()
      .tasks.run(work)
      .catch((thrown) => thrown);

  test("has the public name, message and status", async () => {
    const thrown = await thrownBy(() => missing);
    expect(thrown).toBeInstanceOf(Error);
    expect([String(thrown), thrown.status]).toEqual(["App.NotFound: No item 7", 404]);
  });

  test("has a 5xx's errorId in its message", async () => {
    const thrown = await thrownBy(() => AppError.Down());
    expect(thrown.message).toBe(`Service Unavailable (errorId: ${fromThrown(thrown).errorId})`);
  });

  test.each([[missing], [AppError.Down()], [AppError.Broken({ cause: crash })], [crash]])(
    "shows nothing private of %o, even to a host that reads hidden fields",
    async (failure) =>
      expect(inspect(await thrownBy(() => failure), { showHidden: true, depth: null })).not.toContain(
        "SECRET",
      ),
  );
});

test("without onError, a 5xx is printed with the task's name", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const { error } = await start({ onError: undefined }).tasks.result(throwing(crash), { name: "pay" });
  expect(printed.mock.calls).toEqual([[`[mishap] 500 pay errorId=${error.errorId}`, crash]]);
});

test.each([
  [undefined, {}, "defineCatalog"],
  [createCatalog(), { isSignal: [isSignal] }, "isSignal is one function"],
])("a bad set-up is refused at once", (catalog, options, advice) =>
  expect(() => createTaskAdapter(catalog, options)).toThrow(advice),
);
