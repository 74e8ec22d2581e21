// Real validators' errors are in conformance/ecosystem/quoted-values.test.ts.
import { expect, test } from "vitest";
import { hideRejected } from "./hide.ts";

const refusing = (...values) => ({
  name: "ValidationError",
  details: values.map((value) => ({ context: { value } })),
});

test("a refused value is hidden in a wrapper's message too, but not in a frame", () => {
  expect(hideRejected("orders is taken\n    at orders.ts", { cause: refusing("orders") })).toBe(
    "[Redacted] is taken\n    at orders.ts",
  );
});

test("a short value stays, and a part of the mark does not multiply it", () => {
  expect(hideRejected("SECRET is a bad name", refusing("SECRET", "a", "Redact"))).toBe(
    "[Redacted] is a bad name",
  );
});

test("a cycle of causes ends", () => {
  const error = {};
  expect(hideRejected("Failed", Object.assign(error, { cause: error }))).toBe("Failed");
});
