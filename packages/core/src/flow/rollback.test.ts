// What no real database can be made to do on demand. The real ones are in conformance/databases.
import { describe, expect, test } from "vitest";
import { defineErrors, Err, fromThrown, Ok } from "../index.ts";
import { rollbackOnErr } from "./index.ts";

const { Declined } = defineErrors("Card", { Declined: () => ({ message: "Declined" }) });
const declined = Declined();
const crash = new Error("crash");
const fail = (error) => {
  throw error;
};

/** Each runs `work`, and calls `onThrow` with what it threw. */
const STYLES = {
  synchronous: {
    lift: (work) => work,
    attempt(work, onThrow) {
      try {
        return work();
      } catch (thrown) {
        return onThrow(thrown);
      }
    },
  },
  asynchronous: { lift: (work) => async () => work(), attempt: (work, onThrow) => work().catch(onThrow) },
};

describe.each(Object.entries(STYLES))("a library that is %s", (style, { lift, attempt }) => {
  const start = (work, onThrow = fail) =>
    rollbackOnErr((throwing) => attempt(throwing(lift(work)), (thrown) => onThrow(thrown, throwing)));
  const run = async (work, onThrow) => start(work, onThrow);

  test("gives a promise only if the library does", () => {
    expect(start(() => declined) instanceof Promise).toBe(style === "asynchronous");
  });

  test.each([[Ok(1)], [undefined], [7], [{ id: 1, data: null, error: "a column" }]])(
    "%j is passed on, with no throw",
    async (value) => expect(await run(() => value, expect.unreachable)).toBe(value),
  );

  test.each([[declined], [Err("text")], [Err(0)], [Err(crash)], [{ ...declined, partialData: 1 }]])(
    "%j is thrown as an Error, and comes back itself",
    async (err) => {
      const heard = [];
      const result = await run(
        () => err,
        (thrown) => heard.push(thrown) && fail(thrown),
      );
      expect(result).toBe(err);
      expect(heard).toEqual([expect.any(Error)]);
    },
  );

  test.each([
    ["wraps the Error", (cause) => fail(new Error("a", { cause: new Error("b", { cause }) }))],
    ["swallows the Error", () => {}],
  ])("the Err comes back if the library %s", async (_, onThrow) => {
    expect(await run(() => declined, onThrow)).toBe(declined);
  });

  test.each([[crash], [declined], [declined.error], [undefined]])("a thrown %j goes through", (thrown) =>
    expect(run(() => fail(thrown))).rejects.toBe(thrown),
  );

  test("a failed rollback keeps both failures", async () => {
    const { errors } = await run(
      () => declined,
      () => fail(crash),
    ).catch((thrown) => thrown);
    expect(errors).toHaveLength(2);
    expect(errors[0]).toBe(crash);
    expect(fromThrown(errors[1])).toBe(declined.error);
  });

  test("a library's own list of both failures goes through", async () => {
    const both = run(
      () => declined,
      (thrown) => fail(new AggregateError([thrown, crash], "the library's")),
    );
    await expect(both).rejects.toThrow("the library's");
  });

  test("only the last try counts", async () => {
    const retryWith = (second) =>
      run(
        () => declined,
        (_, throwing) => throwing(lift(second))(),
      );
    const other = Declined();
    expect(await retryWith(() => Ok(2))).toEqual(Ok(2));
    expect(await retryWith(() => undefined)).toBeUndefined();
    expect(await retryWith(() => other)).toBe(other);
    await expect(retryWith(() => fail(crash))).rejects.toBe(crash);
  });
});

test("an inner call leaves an outer call's Error alone", () => {
  const result = rollbackOnErr((outer) => {
    rollbackOnErr((inner) => inner(outer(() => declined))());
    return Ok("went on");
  });
  expect(result).toBe(declined);
});

test("a crash after a savepoint's Err was caught goes through as it is", async () => {
  const result = rollbackOnErr((throwing) =>
    throwing(async () => {
      await throwing(async () => declined)().catch(() => {});
      throw crash;
    })(),
  );
  await expect(result).rejects.toBe(crash);
});

test("the work gets its `this` and arguments", () => {
  function work(...args) {
    return Ok({ self: this, args });
  }
  expect(rollbackOnErr((throwing) => throwing(work).call("self", 1, 2))).toEqual(
    Ok({ self: "self", args: [1, 2] }),
  );
});

test("work that was already called is refused, with the fix", () => {
  expect(() => rollbackOnErr((throwing) => throwing(Promise.resolve(Ok())))).toThrow("takes a function");
});
