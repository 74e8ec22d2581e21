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

describe.each([
  ["zod 4", z],
  ["zod 3", z3],
])("%s", (_, zod) => {
  test.each([
    ["alone", (schema) => schema, "a"],
    ["in a resultSchema", resultSchema, Ok("a")],
  ])("a refinement that rejects, %s, runs once and leaves no other rejection", async (_, wrap, input) => {
    let runs = 0;
    const schema = zod.string().refine(() => Promise.reject(new Error(`Run ${++runs}`)));
    await expect(validateAsync(wrap(schema), input)).rejects.toThrow("Run 1");
    expect(runs).toBe(1);
  });

  const card = zod.object({
    kind: zod.literal("card"),
    digits: zod.string(),
    cvc: zod.number(),
    year: zod.number(),
  });
  const bank = zod.object({ kind: zod.literal("bank"), iban: zod.string() });
  const pathsOf = (input) =>
    validate(zod.union([card, bank]), input).error.issues.map(({ path }) => path.join());

  test("a union blames the branch that was meant", () => {
    expect(pathsOf({ kind: "card", digits: 1, cvc: 1, year: 1 })).toEqual(["digits"]);
    expect(pathsOf({ kind: "card" })).toEqual(["digits", "cvc", "year"]);
  });

  test("a union with no such branch blames itself", () => expect(pathsOf({ kind: "cash" })).toEqual([""]));
});

test("a union that no branch fits better keeps its own message", () => {
  const [zod, valibot] = [
    z.union([z.object({ a: z.string() }), z.object({ b: z.string() })], "Give a or b"),
    v.union([v.object({ a: v.string() }), v.object({ b: v.string() })], "Give a or b"),
  ];
  for (const schema of [zod, valibot])
    expect(validate(schema, {}).error.issues).toMatchObject([{ path: [], message: "Give a or b" }]);
});
