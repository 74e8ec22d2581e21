import { once } from "node:events";
import { BlockList, connect, createServer, isIP } from "node:net";
import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hostileValues, UserError } from "../fixtures.test-support.ts";
import {
  captureOrigin,
  defineErrors,
  Err,
  extractErrorMessage,
  fromThrown,
  isErrorOf,
  isTaggedError,
  match,
  toError,
} from "../index.ts";

const notFound = UserError.NotFound({ id: "7" }).error;

describe("defineErrors", () => {
  test("makes plain data with no stack, which survives copying", () => {
    expect(notFound).toStrictEqual({ name: "User.NotFound", message: "No user 7", id: "7" });
    expect(JSON.parse(JSON.stringify(notFound))).toEqual(notFound);
    expect(structuredClone(notFound)).toEqual(notFound);
    expect(Object.isFrozen(notFound)).toBe(false);
  });

  test("takes no namespace, or a dotted one", () => {
    const variants = { Gone: () => ({ message: "Gone" }) };
    expect(defineErrors(variants).Gone().error.name).toBe("Gone");
    expect(defineErrors("Shop.Cart", variants).Gone().error.name).toBe("Shop.Cart.Gone");
  });

  test("never writes to what a variant returns, and its name wins", () => {
    const shared = Object.freeze({ message: "m", name: "Other" });
    const { A } = defineErrors({ A: () => shared });
    expect(A().error).toEqual({ name: "A", message: "m" });
    expect(A().error).not.toBe(A().error);
  });

  test("passes every argument on", () => {
    expect(
      defineErrors({ Range: (a, b, c) => ({ message: `${a}${b}${c}` }) }).Range(1, 2, 3).error.message,
    ).toBe("123");
  });
});

test("captureOrigin's top frame is its caller", () => {
  function theCaller() {
    return captureOrigin();
  }
  const before = Date.now();
  const { stack, timestamp } = theCaller();
  expect(stack.split("\n").find((line) => line.includes("at "))).toContain("theCaller");
  expect(timestamp).toBeGreaterThanOrEqual(before);
});

describe("toError and fromThrown", () => {
  test("every form of a tagged error leads back to it", () => {
    for (const form of [
      notFound,
      Err(notFound),
      toError(notFound),
      toError(Err(notFound)),
      Err(toError(notFound)),
    ]) {
      expect(fromThrown(form)).toBe(notFound);
    }
  });

  test("a second copy of the library knows a bridged Error", async () => {
    vi.resetModules();
    const copy = await import("../index.ts");
    expect(copy.toError).not.toBe(toError);
    expect(copy.fromThrown(toError(notFound))).toBe(notFound);
  });

  test("an Error passes through toError, and is never a declared error", () => {
    const errors = [new Error("m"), runInNewContext("new Error('m')")].map((error) =>
      Object.assign(error, { name: "NotFound" }),
    );
    for (const error of [...errors, new DOMException("m", "NotFound")]) {
      expect(toError(error)).toBe(error);
      expect(fromThrown(error)).toEqual({ name: "Unexpected", message: "m", cause: error });
      expect(isErrorOf(error, defineErrors({ NotFound: () => ({ message: "" }) }))).toBe(false);
    }
  });

  test("an Err whose getter throws the second time is an Unexpected", () => {
    let reads = 0;
    const fickle = Object.defineProperty({ data: null }, "error", {
      get: () => (reads++ ? JSON.parse("{") : notFound),
    });
    expect(fromThrown(fickle).name).toBe("Unexpected");
  });

  test("any other value is an Unexpected", () => {
    for (const value of hostileValues()) {
      expect(fromThrown(value).name).toBe("Unexpected");
      expect(Object.is(fromThrown(value).cause, value)).toBe(true);
      expect(toError(value)).toBeInstanceOf(Error);
      expect(isTaggedError(value)).toBe(false);
    }
  });
});

test("isErrorOf takes a set or a factory", () => {
  expect(
    [UserError, UserError.NotFound, UserError.Banned].map((source) => isErrorOf(notFound, source)),
  ).toEqual([true, true, false]);
});

describe("match", () => {
  test("picks by name, then `_`", () => {
    expect(match(notFound, { "User.NotFound": (e) => e.id, _: () => "other" })).toBe("7");
    expect(match({ name: "toString", message: "" }, { _: () => "other" })).toBe("other");
  });

  test("throws an error that has no handler", () => expect(() => match(notFound, {})).toThrow("No user 7"));
});

describe("extractErrorMessage", () => {
  test.each([
    ["text", "text"],
    [new Error("native"), "native"],
    [new TypeError(), "TypeError"],
    [runInNewContext("new AggregateError([new Error('a')])"), "a"],
    [
      new AggregateError([new Error("a"), "b", new AggregateError([new Error("a"), notFound])]),
      "a; b; No user 7",
    ],
    [new AggregateError([new Error("a")], "own"), "own"],
    [new AggregateError([{ password: "SECRET" }]), "AggregateError"],
    [{ errors: ["a"] }, '{"errors":["a"]}'],
    [notFound, "No user 7"],
    [{ code: 5 }, '{"code":5}'],
    [404, "404"],
    [null, "null"],
    [Symbol("s"), "Symbol(s)"],
  ])("%o", (value, message) => expect(extractErrorMessage(value)).toBe(message));

  test("gives the reasons of Node's AggregateError for a host whose addresses all fail", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => server.close());
    await once(server, "listening");
    // Both spell the server's address. The block list makes Node fail each one without sending anything.
    const addresses = ["127.0.0.1", "::ffff:127.0.0.1"].map((address) => ({
      address,
      family: isIP(address),
    }));
    const blockList = new BlockList();
    blockList.addAddress("127.0.0.1");
    const lookup = (_host, _options, done) => setImmediate(done, null, addresses);
    const socket = connect({ host: "localhost", port: server.address().port, lookup, blockList });
    const [error] = await once(socket, "error");
    expect([error.name, error.message]).toEqual(["AggregateError", ""]);
    expect(extractErrorMessage(error)).toBe(`${error.errors[0].message}; ${error.errors[1].message}`);
  });

  test("ends on an AggregateError that holds itself", () => {
    const error = new AggregateError(["reason"]);
    error.errors.push(error, error);
    expect(extractErrorMessage(error)).toBe("reason");
  });

  test("gives a string for any value", () => {
    for (const value of hostileValues()) expect(extractErrorMessage(value)).toMatch(/./);
  });
});
