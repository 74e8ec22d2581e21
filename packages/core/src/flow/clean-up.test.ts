import * as fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { defineErrors, Err, fromThrown, Ok } from "../index.ts";
import { all, gen, rollbackOnErr, tap } from "./index.ts";

const { Failed } = defineErrors("Step", { Failed: ({ at }) => ({ message: `${at} failed` }) });
const failed = Failed({ at: "ship" });
const crash = new Error("crash");
const fail = (thrown) => {
  throw thrown;
};
const outcomeOf = (work) =>
  Promise.resolve()
    .then(work)
    .catch((thrown) => ({ thrown }));

afterEach(() => void vi.restoreAllMocks());

describe("generated flows", () => {
  const cleanUp = fc.constantFrom("none", "ok", "ok", "err", "throw");
  const ending = fc.constantFrom("ok", "ok", "ok", "ok", "err", "return", "throw");
  const { flow } = fc.letrec((tie) => ({
    flow: fc.array(tie("step"), { maxLength: 5 }),
    step: fc.oneof(
      { maxDepth: 2 },
      fc.record({ ending, cleanUp }),
      fc.record({ inner: tie("flow"), cleanUp }),
    ),
  }));

  /** What must happen, without `gen`: the clean-ups that run, and the labels of the failures. */
  function model(steps, path, ran) {
    const pending = [];
    for (const [index, { ending, inner, cleanUp }] of steps.entries()) {
      const at = `${path}.${index}`;
      const own = { labels: [`${at} failed`], isThrown: ending === "throw" };
      const failure = inner ? model(inner, at, ran) : ending !== "ok" && own;
      if (!failure) {
        if (cleanUp !== "none") pending.unshift({ at, cleanUp });
        continue;
      }
      ran.push(...pending.map(({ at }) => at));
      const more = pending.filter(({ cleanUp }) => cleanUp !== "ok").map(({ at }) => `undo ${at} failed`);
      return { labels: [...failure.labels, ...more], isThrown: failure.isThrown || more.length > 0 };
    }
  }

  function end(how, at) {
    if (how === "throw") throw new Error(`${at} failed`);
    return how === "ok" ? Ok(at) : Failed({ at });
  }

  function runSync(steps, path, ran) {
    return gen(function* ($) {
      for (const [index, { ending, inner, cleanUp }] of steps.entries()) {
        const at = `${path}.${index}`;
        if (ending === "return") return end(ending, at);
        yield* $(inner ? runSync(inner, at, ran) : end(ending, at));
        if (cleanUp !== "none") $.onErr(() => ran.push(at) && end(cleanUp, `undo ${at}`));
      }
    });
  }

  function runAsync(steps, path, ran) {
    // A clean-up that was not awaited would be overtaken by a shorter one.
    async function later(ticks, work) {
      for (let tick = 0; tick < ticks; tick++) await undefined;
      return work();
    }
    return gen(async function* ($) {
      for (const [index, { ending, inner, cleanUp }] of steps.entries()) {
        const at = `${path}.${index}`;
        if (ending === "return") return later(1, () => end(ending, at));
        yield* $(inner ? runAsync(inner, at, ran) : later(1, () => end(ending, at)));
        if (cleanUp !== "none")
          $.onErr(() => later(index * 5, () => ran.push(at) && end(cleanUp, `undo ${at}`)));
      }
    });
  }

  const labelsOf = (error) => error.errors?.flatMap(labelsOf) ?? [error.message];

  test.each([
    ["synchronous", runSync],
    ["asynchronous", runAsync],
  ])("%s: each clean-up runs once, last first, and no failure is lost", async (_, run) => {
    const kinds = new Set();
    const property = fc.asyncProperty(flow, async (steps) => {
      const [ran, expectedRan] = [[], []];
      const { thrown, error } = await outcomeOf(() => run(steps, "", ran));
      const failure = thrown ?? error;
      expect(failure ? { labels: labelsOf(failure), isThrown: Boolean(thrown) } : undefined).toEqual(
        model(steps, "", expectedRan),
      );
      expect(ran).toEqual(expectedRan);
      kinds.add(failure?.name);
    });
    await fc.assert(property, { seed: 20261224, numRuns: 1000 });
    expect(kinds).toEqual(new Set([undefined, "Step.Failed", "Error", "AggregateError"]));
  });
});

test.each([[crash], [undefined], [failed]])("a thrown %j goes on as it is", async (thrown) => {
  const undo = vi.fn();
  const flow = gen(async function* ($) {
    $.onErr(undo);
    fail(thrown);
  });
  await expect(flow).rejects.toBe(thrown);
  expect(undo).toHaveBeenCalledExactlyOnceWith();
});

test("a synchronous gen stays synchronous, and gives the very Err", () => {
  const result = gen(function* ($) {
    $.onErr(() => Ok());
    yield* $(failed);
  });
  expect(result).toBe(failed);
});

test("the AggregateError holds Errors, from which fromThrown gives each tagged error", async () => {
  const refund = Failed({ at: "refund" });
  const { errors } = await gen(async function* ($) {
    $.onErr(() => fail(crash));
    $.onErr(async () => refund);
    yield* $(failed);
  }).catch((thrown) => thrown);
  expect(errors).toEqual([expect.any(Error), expect.any(Error), crash]);
  expect(fromThrown(errors[0])).toBe(failed.error);
  expect(fromThrown(errors[1])).toBe(refund.error);
});

test("a clean-up that gives a row with an error column has not failed", () => {
  const result = gen(function* ($) {
    $.onErr(() => ({ id: 1, data: null, error: failed.error }));
    return failed;
  });
  expect(result).toBe(failed);
});

describe("with disposers", () => {
  test.each([
    ["a step's Err", ($) => $(failed)],
    ["a throw", () => fail(crash)],
  ])("after %s, they and finally blocks run before the clean-ups", async (_, step) => {
    const order = [];
    await outcomeOf(() =>
      gen(async function* ($) {
        await using _connection = { [Symbol.asyncDispose]: async () => void order.push("dispose") };
        $.onErr(() => order.push("clean-up"));
        try {
          yield* step($);
        } finally {
          order.push("finally");
        }
      }),
    );
    expect(order).toEqual(["finally", "dispose", "clean-up"]);
  });

  test.each([
    ["a success", Ok(), ["crash"]],
    ["a step's Err", failed, ["ship failed", "crash"]],
  ])("one that throws after %s loses nothing, and the clean-ups run", async (_, step, messages) => {
    const undo = vi.fn();
    const { thrown } = await outcomeOf(() =>
      gen(function* ($) {
        using _file = { [Symbol.dispose]: () => fail(crash) };
        $.onErr(undo);
        yield* $(step);
      }),
    );
    expect((thrown.errors ?? [thrown]).map(({ message }) => message)).toEqual(messages);
    expect(undo).toHaveBeenCalledOnce();
  });
});

describe("with rollbackOnErr", () => {
  function run(undo) {
    const order = [];
    const transaction = (work) => work().catch((thrown) => order.push("rollback") && fail(thrown));
    const flow = () =>
      gen(async function* ($) {
        $.onErr(() => order.push("clean-up") && undo);
        yield* $(failed);
      });
    return { order, outcome: outcomeOf(() => rollbackOnErr((throwing) => transaction(throwing(flow)))) };
  }

  test("the clean-ups run, the transaction rolls back, and the Err comes out", async () => {
    const { order, outcome } = run(Ok());
    expect(await outcome).toBe(failed);
    expect(order).toEqual(["clean-up", "rollback"]);
  });

  test("a failed clean-up rolls back too, and both failures come out", async () => {
    const { order, outcome } = run(Err(crash));
    expect((await outcome).thrown.errors).toMatchObject([{ cause: failed.error }, crash]);
    expect(order).toEqual(["clean-up", "rollback"]);
  });
});

describe("a parallel step that finishes after its gen", () => {
  async function run(other, undo) {
    const slow = Promise.withResolvers();
    let late;
    const result = await gen(async function* ($) {
      late = tap(slow.promise, () => $.onErr(undo));
      yield* $(other.error ? all([late, other]) : other);
    });
    slow.resolve(Ok());
    await late;
    return result;
  }

  test.each([
    ["is undone at once if the gen failed", failed, 1],
    ["is left alone if the gen succeeded", Ok(), 0],
  ])("%s", async (_, other, times) => {
    const undo = vi.fn();
    expect(await run(other, undo)).toEqual(other);
    expect(undo).toHaveBeenCalledTimes(times);
  });

  test.each([
    ["returns an Err", () => Err(crash)],
    ["rejects", () => Promise.reject(crash)],
  ])("is heard of on the console if its clean-up %s", async (_, undo) => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    await run(failed, undo);
    await vi.waitFor(() => expect(printed).toHaveBeenCalledExactlyOnceWith(expect.any(String), crash.stack));
  });
});

describe("bad input", () => {
  test("a clean-up that was already called is refused, and the earlier ones run", () => {
    const undo = vi.fn();
    expect(() =>
      gen(function* ($) {
        $.onErr(undo);
        $.onErr(Ok());
      }),
    ).toThrow("$.onErr(() => release(held))");
    expect(undo).toHaveBeenCalledOnce();
  });

  test("an async clean-up in a synchronous gen is refused, and its failure is still heard of", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    const { thrown } = await outcomeOf(() =>
      gen(function* ($) {
        $.onErr(() => Promise.reject(crash));
        yield* $(failed);
      }),
    );
    expect(thrown.errors).toMatchObject([
      { cause: failed.error },
      { message: expect.stringContaining("write async function*") },
    ]);
    await vi.waitFor(() => expect(printed).toHaveBeenCalledExactlyOnceWith(expect.any(String), crash.stack));
  });

  test.each([[undefined], [async () => Ok()]])("gen refuses %s, with the fix", (body) =>
    expect(() => gen(body)).toThrow("gen takes a generator function"),
  );
});
