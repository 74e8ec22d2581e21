// What real libraries quote is tested in conformance/ecosystem/quoted-values.test.ts and conformance/databases.
import { expect, test } from "vitest";
import { captureOrigin } from "../../errors/origin.ts";
import { outline } from "./outline.ts";

const shown = (message) => outline({ name: "Failed", message })[0].message;

test.each([
  { given: "GET https://a.example/b?email=ada: 404", expected: "GET https://a.example/b?[Redacted]: 404" },
  { given: "No route to nats://SECRET@bus", expected: "No route to nats://[Redacted]@bus" },
  { given: "host=db password='a b' port=5", expected: "host=db password=[Redacted] port=5" },
  { given: "update a set b = 'c', d = 1 - no", expected: "update a set b = [Redacted] - no" },
  { given: "The token is missing (see 7)", expected: "The token is missing (see 7)" },
])("$given", ({ given, expected }) => expect(shown(given)).toBe(expected));

// Quadratic work on a million characters would outlast the test's time limit many times over.
test.each(["token='", "--token ", "-", "(", '{\n "received": '])(
  "a million characters of %j are read",
  (piece) => {
    const text = `password=SECRET ${piece.repeat(1_000_000 / piece.length)}`;
    expect(shown(text)).toMatch(/^password=\[Redacted\]/);
  },
);

test("a copy has its error's stack, and no frame of ours", () => {
  const crash = new TypeError("token=SECRET", { cause: "down" });
  expect(outline(crash).map(({ stack }) => stack)).toEqual([
    crash.stack.replace("SECRET", "[Redacted]"),
    "Error: down",
  ]);
});

test("a stack that does not start with the message is searched whole", () => {
  const crash = new Error("token=SECRET");
  const { stack } = crash;
  crash.message = "Changed";
  expect(outline(crash)[0].stack).toBe(stack.replace("SECRET", "[Redacted]"));
});

test("a stack from captureOrigin gets its error's name and message", () => {
  const [copy] = outline({ name: "Ledger.Unbalanced", message: "Off by one", ...captureOrigin() });
  expect(copy.stack).toMatch(/^Ledger.Unbalanced: Off by one\n {4}at .*outline\.test\.ts/);
});
