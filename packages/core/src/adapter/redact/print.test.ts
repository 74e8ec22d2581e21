import { afterEach, expect, test, vi } from "vitest";
import { print, toLoggedError } from "./print.ts";

afterEach(() => vi.restoreAllMocks());

const root = Object.assign(new Error("token=SECRET"), { code: "E", body: "SECRET" });
const cause = new Error("Saving failed", { cause: root });

test("the console gets each link as an Error, for the tools that read its arguments", () => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  print("500", cause);
  expect(spy.mock.calls).toEqual([["[mishap] 500", expect.any(Error), "\nCaused by:", expect.any(Error)]]);
});

test("a console that throws breaks nothing", () => {
  vi.spyOn(console, "error").mockImplementation(expect.unreachable);
  expect(() => print("500", cause)).not.toThrow();
});

test("a logged error has the chain and the errorId, and no other field", () => {
  const logged = toLoggedError({ cause, errorId: "7" });
  expect([logged.errorId, logged.stack, logged.cause.message]).toEqual([
    "7",
    cause.stack,
    "token=[Redacted]",
  ]);
  expect({ ...logged.cause }).toEqual({ code: "E" });
});
