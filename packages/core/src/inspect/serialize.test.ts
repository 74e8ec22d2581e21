import { Socket } from "node:net";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hostileValues, UserError } from "../fixtures.test-support.ts";
import { captureOrigin, isErr, isOk, isTaggedError } from "../index.ts";
import { deserializeError, rootCause, serializeError, serializeValue } from "./index.ts";
import stored from "./stored-v1.json" with { type: "json" };

const viaJson = (value) => JSON.parse(JSON.stringify(value));
const roundTrip = (error) => deserializeError(viaJson(serializeError(error)));

describe("serializeError", () => {
  test("keeps an aggregate's children, a DOMException's words and a bigint's digits", () => {
    const child = Object.assign(new RangeError("child", { cause: new DOMException("Gone", "AbortError") }), {
      total: 2n ** 70n,
    });
    const stack = expect.stringContaining("serialize.test.ts");
    expect(serializeError(new AggregateError([child, UserError.Banned().error], "both"))).toEqual({
      name: "AggregateError",
      message: "both",
      stack,
      errors: [
        {
          name: "RangeError",
          message: "child",
          total: "1180591620717411303424",
          stack,
          cause: { name: "AbortError", message: "Gone", stack },
        },
        { name: "User.Banned", message: "Banned" },
      ],
    });
  });

  test("keeps both halves of a SuppressedError", () => {
    expect(serializeError(new SuppressedError(new Error("dispose"), new Error("body")))).toMatchObject({
      error: { message: "dispose" },
      suppressed: { message: "body" },
    });
  });

  test("stores what is no error as the cause of an Unexpected", () => {
    expect([serializeError("text"), serializeError({ a: 1 })]).toEqual([
      { name: "Unexpected", message: "text", cause: "text" },
      { name: "Unexpected", message: "Unexpected error", cause: { a: 1 } },
    ]);
  });

  const shared = { a: 1 };
  const cycle = { shared };
  cycle.self = cycle;

  test.each([
    [new Map([["k", new Set([1])]]), { k: [1] }],
    [new Map([[1, 2]]), [[1, 2]]],
    [new Headers({ a: "1" }), { a: "1" }],
    [
      [new Date(0), new Date(Number.NaN), new URL("https://shop.example/a"), /a/g],
      ["1970-01-01T00:00:00.000Z", "Invalid Date", "https://shop.example/a", "/a/g"],
    ],
    [
      [Buffer.from("abc"), new ArrayBuffer(2)],
      ["[Buffer: 3 bytes]", "[ArrayBuffer: 2 bytes]"],
    ],
    [
      [undefined, Number.NaN, Symbol("s"), () => {}, Promise.resolve(), new Socket()],
      [null, "NaN", "Symbol(s)", "[Function]", "[Promise]", "[Socket]"],
    ],
    [new Request("https://shop.example/"), { method: "GET", url: "https://shop.example/" }],
    [
      [cycle, shared],
      [{ shared, self: "[Circular]" }, shared],
    ],
    [
      Object.defineProperty({ ok: 1 }, "bad", { enumerable: true, get: () => JSON.parse("{") }),
      { ok: 1, bad: "[Unreadable]" },
    ],
  ])("stores a field (%#)", (value, json) =>
    expect(serializeError({ name: "A", message: "", value }).value).toStrictEqual(json),
  );

  test("gives JSON-safe data for any value, and leaves it alone", async () => {
    function check(value) {
      const output = serializeError(Object.freeze({ name: "A", message: "", value, cause: value }));
      expect(isTaggedError(serializeError(value))).toBe(true);
      expect(viaJson(serializeError(deserializeError(viaJson(output))))).toEqual(viaJson(output));
    }
    hostileValues().forEach(check);
    const key = fc.constantFrom("name", "message", "stack", "cause", "$native", "$$native", "__proto__", "a");
    await fc.assert(
      fc.property(
        fc.anything({
          key,
          withBigInt: true,
          withMap: true,
          withSet: true,
          withDate: true,
          withTypedArray: true,
        }),
        check,
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  test("marks each place where a limit cuts", () => {
    expect(serializeValue("x".repeat(32_770))).toBe(`${"x".repeat(32_768)}[Cut: 2 more characters]`);
    expect(serializeValue(Array(1005).fill(0)).slice(999)).toEqual([0, "[Cut: 5 more items]"]);
    expect(serializeValue({ ...Array(1005).fill(0) })["[Cut]"]).toBe("5 more fields");

    let deep = new Error("root");
    let wide = ["x"];
    for (let level = 0; level < 150; level++)
      [deep, wide] = [{ name: "A", message: "", cause: deep }, level < 60 ? [wide, wide] : wide];
    expect(rootCause(roundTrip(deep))).toBe("[Cut: too deep]");
    const bounded = serializeError({ name: "A", message: "", wide, cause: new Error("kept") });
    expect(JSON.stringify(bounded)).toContain("[Cut: too large]");
    expect(JSON.stringify(bounded).length).toBeLessThan(2_500_000);
    expect(bounded.cause.message).toBe("kept");
  });
});

describe("deserializeError", () => {
  test("restores tagged errors as tagged, and native ones as Errors with their stack", () => {
    const native = Object.assign(new TypeError("bad", { cause: "text" }), { code: "E1" });
    const error = roundTrip(UserError.SaveFailed({ cause: native }));
    expect(isTaggedError(error)).toBe(true);
    expect(error.cause).toBeInstanceOf(TypeError);
    expect([error.cause.stack, error.cause.cause, { ...error.cause }]).toEqual([
      native.stack,
      "text",
      { code: "E1" },
    ]);
  });

  test("a stack does not decide which is which", () => {
    const tagged = { name: "A", message: "", $native: "mine", ...captureOrigin() };
    expect(roundTrip(tagged)).toStrictEqual(tagged);
    const stackless = Object.assign(new Error("m"), { stack: undefined });
    expect([roundTrip(stackless) instanceof Error, roundTrip(stackless).stack]).toEqual([true, undefined]);
  });

  test.each(["", ',"stack":"s"'])("__proto__ stays data (%#)", (stack) => {
    const error = deserializeError(
      JSON.parse(`{"name":"A","message":"","__proto__":{"admin":true}${stack}}`),
    );
    expect([error.admin, {}.admin, Object.getOwnPropertyDescriptor(error, "__proto__").value]).toEqual([
      undefined,
      undefined,
      { admin: true },
    ]);
  });

  test("what is no error is an Unexpected", () => {
    for (const value of [{ name: 1 }, "text", ...hostileValues().slice(0, 9)])
      expect(deserializeError(value).name).toBe("Unexpected");
  });
});

// stored-v1.json is what users have stored. It must keep opening, so never edit it.
test("format 1 opens whole", () => {
  expect(stored.errors.map((error) => serializeError(deserializeError(error)))).toEqual(stored.errors);
  expect(stored.errors.map((error) => deserializeError(error) instanceof Error)).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(deserializeError(stored.errors[2])).toEqual({
    name: "Index.Corrupt",
    message: "Corrupt",
    $native: 1,
    timestamp: 0,
    stack: "Error\n    at check (index.ts:1:1)",
  });
  expect(stored.results.map((result) => [isOk(result), isErr(result)])).toEqual([
    [true, false],
    [true, false],
    [false, true],
  ]);
});
