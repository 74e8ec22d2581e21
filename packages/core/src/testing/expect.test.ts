import { expect, test } from "vitest";
import { UserError } from "../fixtures.test-support.ts";
import { Ok } from "../index.ts";
import { expectErr, expectOk } from "./index.ts";

const missing = UserError.NotFound({ id: "7" });

test("they return what is inside", () => {
  expect([expectOk(Ok(0)), expectErr(missing), expectErr(missing, "User.NotFound")]).toEqual([
    0,
    missing.error,
    missing.error,
  ]);
});

test.each([
  [() => expectOk(missing), "Expected Ok, but got Err(User.NotFound: No user 7)"],
  [() => expectErr(Ok({ a: 1 })), 'Expected Err, but got Ok({"a":1})'],
  [
    () => expectErr(missing, "User.Banned"),
    "Expected Err(User.Banned), but got Err(User.NotFound: No user 7)",
  ],
  [() => expectErr(Promise.resolve(missing)), "Expected Err, but got a promise: await it first"],
  [() => expectOk(null), "Expected Ok, but got a value that is no Result"],
])("they say what they got instead (%#)", (check, message) => expect(check).toThrow(message));
