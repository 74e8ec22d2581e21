import { getEventListeners } from "node:events";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { defineCatalog } from "../catalog/index.ts";
import { UserError } from "../fixtures.test-support.ts";
import { Err, Ok } from "../index.ts";
import {
  all,
  allErrors,
  andThen,
  any,
  FlowError,
  fromTuple,
  gen,
  map,
  mapErr,
  orElse,
  pipe,
  retry,
  tap,
  tapErr,
  toTuple,
  withTimeout,
} from "./index.ts";

const missing = UserError.NotFound({ id: "7" });
const banned = UserError.Banned();
const later = (value) => Promise.resolve(value);
const never = () => new Promise(() => {});

describe.each([
  ["map", map, (n) => n + 1, Ok(1), Ok(2), missing],
  ["mapErr", mapErr, (e) => e.id, missing, Err("7"), Ok(1)],
  ["mapErr with a factory", mapErr, UserError.Banned, missing, banned, Ok(1)],
  ["andThen", andThen, () => banned, Ok(1), banned, missing],
  ["orElse", orElse, (e) => Ok(e.id), missing, Ok("7"), Ok(1)],
  ["tap", tap, () => "ignored", Ok(1), Ok(1), missing],
  ["tapErr", tapErr, () => "ignored", missing, missing, Ok(1)],
])("%s", (_, operator, callback, input, output, other) => {
  test("is synchronous where it can be", () => {
    const spy = vi.fn(callback);
    expect(operator(input, spy)).toEqual(output);
    expect(operator(other, spy)).toBe(other);
    expect(spy.mock.calls).toEqual([[input.error ?? input.data]]);
  });

  test("waits for a promise, and for an async callback", async () => {
    await expect(operator(later(input), callback)).resolves.toEqual(output);
    await expect(operator(input, async (value) => callback(value))).resolves.toEqual(output);
  });
});

test("mapErr cannot turn a failure into a success", () =>
  expect(mapErr(missing, () => undefined).error.name).toBe("Unexpected"));

test("pipe goes first to last", () =>
  expect(pipe(Ok(1), (r) => map(r, String), toTuple)).toEqual(["1", null]));

test("tuples", async () => {
  expect([toTuple(Ok(0)), await toTuple(later(missing))]).toEqual([
    [0, null],
    [null, missing.error],
  ]);
  expect([fromTuple([0, null]), fromTuple([1, undefined]), await fromTuple(later([null, ""]))]).toEqual([
    Ok(0),
    Ok(1),
    Err(""),
  ]);
});

describe("all, allErrors and any", () => {
  test("take lists and records", () => {
    expect([all([Ok(1), Ok("a")]), all({ a: Ok(1) }), all([]), all([Ok(1), missing, banned])]).toEqual([
      Ok([1, "a"]),
      Ok({ a: 1 }),
      Ok([]),
      missing,
    ]);
    expect([allErrors({ a: Ok(1) }), allErrors({ a: missing, b: Ok(1), c: banned })]).toEqual([
      Ok({ a: 1 }),
      Err([missing.error, banned.error]),
    ]);
    expect([any([missing, Ok(1), Ok(2)]), any([missing]), any([])]).toEqual([
      Ok(1),
      Err([missing.error]),
      Err([]),
    ]);
  });

  test("do not wait for promises that cannot matter", async () => {
    expect(await all([never(), later(missing)])).toBe(missing);
    expect(await any([never(), later(missing), later(Ok(1))])).toEqual(Ok(1));
    expect(await all({ a: later(Ok(1)), b: Ok(2) })).toEqual(Ok({ a: 1, b: 2 }));
    expect(await allErrors([later(missing), banned])).toEqual(Err([missing.error, banned.error]));
  });

  test("pass a rejection on, and refuse what is no Result", async () => {
    await expect(all([Promise.reject(new Error("bug")), never()])).rejects.toThrow("bug");
    expect(() => all([1])).toThrow("wrap plain values in Ok()");
  });
});

describe("gen", () => {
  test("gives what the body returns", async () => {
    expect(
      gen(function* ($) {
        return (yield* $(Ok(1))) + (yield* $(Ok(2)));
      }),
    ).toEqual(Ok(3));
    expect(
      gen(function* () {
        return missing;
      }),
    ).toBe(missing);
    expect(
      await gen(async function* ($) {
        return Ok((yield* $(later(Ok(1)))) + (yield* $(Ok(2))));
      }),
    ).toEqual(Ok(3));
  });

  test("leaves at the first error, through finally blocks and disposers, and not through catch", async () => {
    const steps = [];
    const resource = (kind) => ({ [Symbol[kind]]: () => void steps.push(kind) });
    function* body($) {
      using _file = resource("dispose");
      try {
        yield* $(missing);
        steps.push("after");
      } catch {
        steps.push("catch");
      } finally {
        yield* $(Ok());
        steps.push("finally");
        yield* $(banned);
      }
    }
    expect(gen(body)).toBe(missing);
    const result = await gen(async function* ($) {
      await using _connection = resource("asyncDispose");
      yield* $(later(missing));
    });
    expect([result, steps]).toEqual([missing, ["finally", "dispose", "asyncDispose"]]);
  });

  test("passes a throw on, and explains a missing star", () => {
    expect(() =>
      gen(function* () {
        JSON.parse("{");
      }),
    ).toThrow(SyntaxError);
    expect(() =>
      gen(function* ($) {
        yield $(Ok(1));
      }),
    ).toThrow("with the star");
  });
});

describe("with a clock", () => {
  beforeEach(() => vi.useFakeTimers({ now: 0 }));
  afterEach(() => {
    expect(vi.getTimerCount()).toBe(0);
    vi.useRealTimers();
    vi.restoreAllMocks();
  });

  async function timesOfTries(options, result = missing) {
    const times = [];
    const done = retry(() => times.push(Date.now()) && result, options);
    await vi.runAllTimersAsync();
    expect(await done).toBe(result);
    return times;
  }

  test("retry backs off up to a limit", async () => {
    expect(await timesOfTries({ attempts: 5, delay: 10, factor: 3, maxDelay: 100, jitter: false })).toEqual([
      0, 10, 40, 130, 230,
    ]);
  });

  test("retry's jitter takes up to half of a delay", async () => {
    vi.spyOn(Math, "random").mockReturnValue(0);
    expect(await timesOfTries()).toEqual([0, 50, 150]);
  });

  test("retry stops at a success, or at an error that `when` refuses", async () => {
    const catalog = defineCatalog({
      errors: [UserError],
      rules: {
        "User.NotFound": 404,
        "User.SaveFailed": 500,
        "User.Banned": { status: 429, retryable: true },
      },
    });
    expect(await timesOfTries({}, Ok(1))).toHaveLength(1);
    expect(await timesOfTries({ when: catalog.isRetryable })).toHaveLength(1);
    expect(await timesOfTries({ when: catalog.isRetryable }, banned)).toHaveLength(3);
  });

  test.each([
    ["waiting", () => missing],
    ["working", never],
  ])("an abort while %s ends both", async (_, work) => {
    const controller = new AbortController();
    const { signal } = controller;
    const both = Promise.all([retry(work, { signal }), withTimeout(never, 1000, { signal })]);
    await vi.advanceTimersByTimeAsync(1);
    controller.abort("left");
    expect(await both).toEqual(Array(2).fill(FlowError.Aborted({ cause: "left" })));
    expect(getEventListeners(signal, "abort")).toEqual([]);
    expect((await retry(expect.unreachable, { signal })).error.name).toBe("Flow.Aborted");
  });

  test("withTimeout aborts its work", async () => {
    let signal;
    const done = withTimeout(
      (given) =>
        new Promise((_, reject) => {
          signal = given;
          signal.addEventListener("abort", () => reject(signal.reason));
        }),
      50,
    );
    await vi.advanceTimersByTimeAsync(50);
    expect([await done, signal.reason.name]).toEqual([FlowError.TimedOut({ ms: 50 }), "TimeoutError"]);
  });

  test("withTimeout leaves no timer after a Result or a throw", async () => {
    expect(await withTimeout(() => later(missing), 50)).toBe(missing);
    await expect(withTimeout(() => JSON.parse("{"), 50)).rejects.toThrow(SyntaxError);
  });

  test("bad numbers are refused", async () => {
    await expect(retry(never, { attempts: 0 })).rejects.toThrow("attempts must be 1 or more");
    await expect(retry(never, { delay: -1 })).rejects.toThrow("must be 0 or more");
    await expect(withTimeout(never, Number.NaN)).rejects.toThrow("ms must be 0 or more");
  });
});
