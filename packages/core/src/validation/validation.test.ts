import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { hostileValues, UserError } from "../fixtures.test-support.ts";
import { Err, Ok } from "../index.ts";
import { fieldErrors, fromZodError, resultSchema, validate, validateAsync } from "./index.ts";

const withZod = (z) =>
  z.object({
    email: z.string().email(),
    size: z.enum(["s", "m"]),
    pay: z.array(
      z.union([z.object({ card: z.object({ cvc: z.number() }) }), z.object({ iban: z.string() })]),
    ),
  });

describe.each([
  ["zod 4", withZod(z)],
  ["zod 3", withZod(z3)],
  [
    "valibot",
    v.object({
      email: v.pipe(v.string(), v.email()),
      size: v.picklist(["s", "m"]),
      pay: v.array(
        v.union([v.object({ card: v.object({ cvc: v.number() }) }), v.object({ iban: v.string() })]),
      ),
    }),
  ],
  [
    "arktype",
    type({
      email: "string.email",
      size: "'s'|'m'",
      pay: type({ card: { cvc: "number" } })
        .or({ iban: "string" })
        .array(),
    }),
  ],
])("%s", (_, schema) => {
  test("good input is the data", async () => {
    const input = { email: "ada@shop.example", size: "s", pay: [{ iban: "X" }] };
    expect([validate(schema, input), await validateAsync(schema, input)]).toEqual([Ok(input), Ok(input)]);
  });

  test("issues carry full paths, through a union, and none holds the input", () => {
    const { error } = validate(schema, {
      email: "SECRET",
      size: "SECRET",
      pay: [{ card: { cvc: "SECRET" } }],
    });
    expect(error.issues.map((issue) => issue.path)).toEqual(
      expect.arrayContaining([["email"], ["size"], ["pay", 0, "card", "cvc"]]),
    );
    for (const issue of error.issues) expect(Object.keys(issue)).toEqual(["path", "message", "code"]);
    expect(JSON.stringify(error)).not.toContain("SECRET");
  });
});

test("a union of plain values keeps its own message", () => {
  expect(validate(z.union([z.string(), z.number()], "Text or a number"), null).error.issues).toEqual([
    { path: [], message: "Text or a number", code: "invalid_union" },
  ]);
});

test("100 issues are kept, and the rest counted", () => {
  const { error } = validate(z.array(z.string()), Array(250).fill(1));
  expect([error.issues.length, error.omitted]).toEqual([100, 150]);
  expect(validate(z.array(z.string()), Array(100).fill(1)).error).not.toHaveProperty("omitted");
});

test("an asynchronous schema needs validateAsync", async () => {
  const schema = z.string().refine(async () => false, "Taken");
  expect(() => validate(schema, "a")).toThrow("use validateAsync");
  expect((await validateAsync(schema, "a")).error.issues[0].message).toBe("Taken");
});

test("fromZodError knows zod 3 and 4, and nothing else", () => {
  for (const zod of [z, z3]) {
    const schema = zod.object({ a: zod.string() });
    expect(fromZodError(schema.safeParse({}).error)).toEqual(validate(schema, {}).error);
  }
  expect([new Error("x"), { issues: [] }, ...hostileValues()].filter(fromZodError)).toEqual([]);
});

test("fieldErrors groups messages by path", () => {
  const issues = [
    [["items", 0], "a"],
    [["items", 0], "b"],
    [[], "c"],
    [["__proto__"], "d"],
  ].map(([path, message]) => ({ path, message }));
  const fields = fieldErrors({ name: "Validation.Failed", message: "", issues });
  expect(Object.entries(fields)).toEqual([
    ["items.0", ["a", "b"]],
    ["", ["c"]],
    ["__proto__", ["d"]],
  ]);
  expect([fieldErrors(null), fieldErrors(UserError.Banned().error), fields.constructor]).toEqual([
    {},
    {},
    undefined,
  ]);
});

describe("resultSchema", () => {
  const User = z.object({ id: z.string() });

  test("checks the data", async () => {
    expect(validate(resultSchema(User), Ok({ id: "7", hash: "x" })).data).toEqual(Ok({ id: "7" }));
    expect(validate(resultSchema(User), Ok({})).error.issues[0].path).toEqual(["data", "id"]);
    expect(validate(resultSchema(User), { id: "7" }).error.issues[0].message).toBe("Expected a Result");
    expect((await validateAsync(resultSchema(User.refine(async () => true)), Ok({ id: "7" }))).data).toEqual(
      Ok({ id: "7" }),
    );
  });

  test.each([
    [undefined],
    [UserError],
    [UserError.Banned],
    [z.object({ name: z.string(), message: z.string() })],
  ])("checks the error (%#)", (check) => {
    expect(validate(resultSchema(User, check), UserError.Banned()).data).toEqual(UserError.Banned());
    expect(validate(resultSchema(User, check), Err("text")).error.issues[0].path).toEqual(["error"]);
  });
});
