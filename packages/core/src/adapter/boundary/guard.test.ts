import { expect, test } from "vitest";
import { Err, Ok } from "../../index.ts";
import { readGuard } from "../index.ts";

test.each([[Ok()], [Ok(true)], [Ok(null)], [Ok({ id: 1, data: null, error: "A row" })], [Err("No")]])(
  "%o is a verdict",
  (result) => expect(readGuard(result)).toBe(result),
);

test.each([
  [() => Ok(false), "To refuse, return an error"],
  [() => Ok(Promise.reject(new Error())), "Await it"],
  [() => Ok(Err("No")), "Return that Err"],
  [() => true, "must return a Result"],
  [() => undefined, "must return a Result"],
])("%s lets nobody in, and says what to write", (guard, advice) =>
  expect(() => readGuard(guard())).toThrow(advice),
);
