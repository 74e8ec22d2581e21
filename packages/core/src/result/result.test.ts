import { describe, expect, test } from "vitest";
import { hostileValues, UserError } from "../fixtures.test-support.ts";
import {
  Err,
  fromThrown,
  isErr,
  isOk,
  isResult,
  Ok,
  partitionResults,
  resolve,
  tryAsync,
  trySync,
  unwrap,
  unwrapOr,
} from "../index.ts";

const boom = new Error("boom");
const explode = () => {
  throw boom;
};

describe("Results", () => {
  test.each([[undefined], [null], [0], [""], [false]])("Ok(%o) is a success, also after JSON", (data) => {
    for (const result of [Ok(data), JSON.parse(JSON.stringify(Ok(data))), structuredClone(Ok(data))]) {
      expect([isResult(result), isOk(result), isErr(result), result.data]).toEqual([true, true, false, data]);
    }
  });

  test.each([[null], [undefined]])("Err(%o) holds an Unexpected", (error) => {
    expect(Err(error)).toEqual({
      data: null,
      error: { name: "Unexpected", message: "Unexpected error", cause: error },
    });
  });

  test.each([[0], [""], [false]])("Err(%o) is a failure to every function", (error) => {
    expect([isErr(Err(error)), unwrapOr(Err(error), "fallback")]).toEqual([true, "fallback"]);
    expect(() => unwrap(Err(error))).toThrow();
  });

  test("data that only resembles a Result is none", () => {
    const values = [
      {},
      { data: 1 },
      { items: [], error: null },
      { data: 1, error: "x" },
      { error: "x" },
      ...hostileValues(),
    ];
    expect(values.filter(isResult)).toEqual([]);
  });

  test("partitionResults keeps the order", () => {
    expect(partitionResults(new Set([Ok(1), Err("a"), Ok(2), Err("b")]))).toEqual({
      oks: [Ok(1), Ok(2)],
      errs: [Err("a"), Err("b")],
    });
  });
});

describe.each([
  ["trySync", trySync],
  ["tryAsync", tryAsync],
])("%s", (_, attempt) => {
  test("gives the value", async () => expect(await attempt({ try: () => 0 })).toEqual(Ok(0)));

  test("gives Unexpected without a catch", async () => {
    expect(await attempt({ try: explode })).toEqual(
      Err({ name: "Unexpected", message: "boom", cause: boom }),
    );
  });

  test("gives what catch returns", async () => {
    expect(await attempt({ try: explode, catch: (cause) => UserError.SaveFailed({ cause }) })).toEqual(
      UserError.SaveFailed({ cause: boom }),
    );
    expect(await attempt({ try: explode, catch: () => Ok("default") })).toEqual(Ok("default"));
  });

  test("takes any thrown value", async () => {
    for (const value of hostileValues()) {
      const { error } = await attempt({
        try() {
          throw value;
        },
      });
      expect(Object.is(error.cause, value)).toBe(true);
    }
  });

  test("keeps a thrown object's fields out of the message", async () => {
    const { error } = await attempt({
      try() {
        throw { password: "hunter2" };
      },
    });
    expect(error.message).toBe("Unexpected error");
  });
});

test("tryAsync: a null rejection passed to Err is still a failure", async () => {
  const { error } = await tryAsync({ try: () => Promise.reject(null), catch: (e) => Err(e) });
  expect(error.name).toBe("Unexpected");
});

test("tryAsync takes a thenable, and an async catch", async () => {
  expect(await tryAsync({ try: () => ({ then: (done) => done(1) }) })).toEqual(Ok(1));
  expect(await tryAsync({ try: () => ({ then: (_, fail) => fail(1) }), catch: async () => Ok(2) })).toEqual(
    Ok(2),
  );
});

test.each([unwrap, resolve])("%o throws an Error that leads back to the tagged one", (open) => {
  expect(open(Ok(1))).toBe(1);
  const thrown = trySync({ try: () => open(UserError.NotFound({ id: "7" })) }).error.cause;
  expect(thrown).toBeInstanceOf(Error);
  expect(thrown).toMatchObject({
    name: "User.NotFound",
    message: "No user 7",
    stack: expect.stringContaining("result.test.ts"),
  });
  expect(fromThrown(thrown)).toEqual({ name: "User.NotFound", message: "No user 7", id: "7" });
});

test("resolve passes other values on", () => expect(resolve({ a: 1 })).toEqual({ a: 1 }));
