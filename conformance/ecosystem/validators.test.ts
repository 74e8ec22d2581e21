// Each validator's real issues, as `Validation.Failed`.
import "@valibot/i18n/de";
import { fromIssues, resultSchema, validate, validateAsync } from "@mishap/core/validation";
import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import { initTRPC } from "@trpc/server";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { type } from "arktype";
import { type as type2 } from "arktype2";
import * as classValidator from "class-validator";
import Joi from "joi";
import Joi17 from "joi17";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { z as z3 } from "zod3";
import { createCatalog } from "../../fixtures/catalog.ts";

const pathsOf = ({ issues }) => issues.map(({ path }) => path.join("."));
const ajvErrors = (schema, input, options) => {
  const check = addFormats(new Ajv({ strict: false, ...options })).compile(schema);
  check(input);
  return check.errors;
};

const withZod = (z) => [
  z.string().email(),
  z.enum(["a"]),
  z.literal("a"),
  z.number().max(1),
  z.coerce.date().max(new Date(0)),
  z.union([z.literal("a"), z.boolean()]),
  z.discriminatedUnion("kind", [z.object({ kind: z.literal("a") })]),
  z.array(z.boolean()),
];
const withArktype = (type) =>
  [
    ...["string.email", "'a'|'b'", "number<1", "number%7", "boolean|null", "boolean[]", "string.json.parse"],
    ...["string.json", "string.date.parse", "string.email > 99", "string.uuid|string.email", "string.url"],
    type({ kind: "'a'" }).or({ kind: "'b'" }),
    type({ kind: "number" }).or({ other: "string" }),
    type("string").narrow(() => false),
  ].map((definition) => type(definition));
const withJoi = (Joi) => [
  Joi.string().pattern(/^x/),
  Joi.string().pattern(/^x/, "code"),
  Joi.string().pattern(/./, { invert: true }),
  Joi.string().pattern(/./, { invert: true, name: "text" }),
  Joi.string()
    .pattern(/^x/)
    .prefs({ errors: { label: false, wrap: { label: false } } }),
  Joi.alternatives(Joi.string().pattern(/^x/), Joi.string().pattern(/^y/)),
  Joi.object({ kind: Joi.valid("a") }),
  Joi.array().items(Joi.number().max(1)),
];
const VALIBOT = [
  v.pipe(v.string(), v.email(), v.regex(/^x/), v.startsWith("long enough"), v.includes("x")),
  v.pipe(v.string(), v.parseJson()),
  v.pipe(v.number(), v.maxValue(1), v.multipleOf(7)),
  v.pipe(
    v.any(),
    v.check(() => false),
  ),
  v.picklist(["a"]),
  v.union([v.literal("a"), v.boolean()]),
  v.variant("kind", [v.object({ kind: v.literal("a") })]),
  v.array(v.boolean()),
];
const SCHEMAS = {
  "zod 4": () => withZod(z),
  "zod 3": () => withZod(z3),
  valibot: () => VALIBOT,
  "valibot in German": () => VALIBOT.map((schema) => v.config(schema, { lang: "de" })),
  "arktype 3": () => withArktype(type),
  "arktype 2": () => withArktype(type2),
  "Joi 18": () => withJoi(Joi),
  yup: () => [
    yup.number().max(1),
    yup.string().email().strict(),
    yup.date(),
    yup.mixed(() => false),
    yup.tuple([yup.string(), yup.string()]),
    yup.object({ kind: yup.boolean(), again: yup.string().oneOf([yup.ref("kind")]) }),
    yup.array(yup.boolean()),
  ],
  // They are slow to load.
  ...(process.env.MISHAP_TEST_ALL && {
    "Effect 3": () =>
      import("effect3/Schema").then((S) => [S.Boolean, S.Literal("a")].map((s) => S.standardSchemaV1(s))),
    "Effect 4": () =>
      import("effect/Schema").then((S) => [S.Boolean, S.Literal("a")].map((s) => S.toStandardSchemaV1(s))),
  }),
};

const INPUTS = [
  "SECRET",
  'a" fails to match the `.\n (was ) but received SECRET',
  424242,
  ["SECRET"],
  { kind: "SECRET", again: "b" },
];

describe("no message quotes the input", () => {
  test.each(Object.keys(SCHEMAS))("%s", async (name) => {
    for (const schema of await SCHEMAS[name]()) {
      const failures = [];
      for (const input of INPUTS) {
        // The second is the way of tRPC and Hono, which hand over only the issues.
        const { issues } = await schema["~standard"].validate(input);
        if (issues) failures.push((await validateAsync(schema, input)).error, fromIssues(issues));
      }
      expect(failures).not.toEqual([]);
      const messages = failures.flatMap(({ issues }) => issues.map(({ message }) => message));
      expect(messages.filter((message) => message === "" || /SECRET|424242/.test(message))).toEqual([]);
    }
  });

  test("Joi 17's details", () => {
    const details = withJoi(Joi17).flatMap((schema) => schema.validate("SECRET").error.details);
    expect(JSON.stringify(details.map(({ message }) => message))).toContain("SECRET");
    expect(JSON.stringify(fromIssues(details))).not.toContain("SECRET");
  });

  test("the rest of the message stays", async () => {
    const messageOf = async (schema) =>
      (await validateAsync(schema, { pin: "SECRET" })).error.issues[0].message;
    const refuse = () => {
      throw new Error("it is taken");
    };
    expect({
      pattern: await messageOf(Joi.object({ pin: Joi.string().pattern(/^\d+$/) })),
      crash: await messageOf(Joi.object({ pin: Joi.custom((text) => JSON.parse(text)) })),
      own: await messageOf(Joi.object({ pin: Joi.custom(refuse) })),
      ownError: await messageOf(Joi.object({ pin: Joi.number().error(new Error("Digits only")) })),
      yup: await messageOf(yup.object({ pin: yup.number() })),
    }).toEqual({
      pattern: '"pin" fails to match the required pattern: /^\\d+$/',
      crash: '"pin" failed custom validation',
      own: '"pin" failed custom validation because it is taken',
      ownError: "Digits only",
      yup: "pin must be a `number` type",
    });
  });
});

// tRPC runs some validators by their own methods, and not as Standard Schemas. It cannot run Joi's objects.
test.each(
  Object.entries({
    zod: z.object({ pin: z.enum(["1"]) }),
    valibot: v.object({ pin: v.number() }),
    arktype: type2({ pin: "'1'" }),
    yup: yup.object({ pin: yup.number() }),
  }),
)("tRPC's input under %s is Validation.Failed, without the value", async (_, schema) => {
  const errors = createTrpcAdapter(createCatalog(), { onError() {} });
  const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
  const router = t.router({
    run: t.procedure
      .use(errors.middleware)
      .input(schema)
      .query(() => 1),
  });
  const { error } = await fromTrpc(router.createCaller({}).run({ pin: "SECRET" }));
  expect(error).toMatchObject({ name: "Validation.Failed", issues: [{ path: ["pin"] }] });
  expect(JSON.stringify(error)).not.toContain("SECRET");
});

test("Joi's converted value is the data", () => {
  expect(validate(Joi.object({ n: Joi.number(), a: Joi.any().default(1) }), { n: "2" }).data).toEqual({
    n: 2,
    a: 1,
  });
});

describe("fromIssues takes a validator's own issues", () => {
  test("Ajv", () => {
    const item = {
      required: ["name"],
      properties: { "a/b": { format: "email" } },
      additionalProperties: false,
    };
    const input = { items: [{ "a/b": "SECRET", extra: "SECRET" }] };
    const errors = ajvErrors({ properties: { items: { items: item } } }, input, {
      allErrors: true,
      verbose: true,
    });
    expect(fromIssues(errors).issues).toEqual([
      { path: ["items", 0, "name"], code: "required", message: "must have required property 'name'" },
      {
        path: ["items", 0, "extra"],
        code: "additionalProperties",
        message: "must NOT have additional properties",
      },
      { path: ["items", 0, "a/b"], code: "format", message: 'must match format "email"' },
    ]);
  });

  describe.each([true, false])(
    "Ajv with allErrors: %s gives a union of $refs the inline form's issues",
    (allErrors) => {
      const text = { type: "string" };
      const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });
      const Address = object({ city: text });
      const NULL = { type: "null" };
      const schemasOf = (use) => ({
        Address,
        Card: object({ kind: { const: "card" }, cvc: text }),
        Bank: object({ kind: { const: "bank" }, iban: text }),
        User: object({ name: text, address: use("Address", Address) }),
      });
      const inline = (_, schema) => schema;

      test.each([
        [["Address", NULL], {}],
        [["Address", NULL], { city: 1 }],
        [["Address", NULL], 1],
        [[NULL, "Address"], {}],
        [["User", NULL], { address: {} }],
        [[NULL, "User"], { name: 1, address: { city: 1 } }],
        [["Card", "Bank", NULL], { kind: "bank", iban: 1, cvc: "1" }],
        [["Card", "Bank"], { kind: "card", iban: "1" }],
        [["Card", text, "Bank"], { kind: "card", iban: "1" }],
      ])("%j, for %j", (branches, pay) => {
        function issuesOf(use, withSchemas) {
          const schemas = schemasOf(use);
          const anyOf = branches.map((name) => (name.type ? name : use(name, schemas[name])));
          const [root, options] = withSchemas(schemas);
          const schema = { properties: { id: allErrors ? text : {}, pay: { anyOf } }, ...root };
          return fromIssues(ajvErrors(schema, { id: 1, pay }, { allErrors, ...options })).issues;
        }
        const expected = issuesOf(inline, () => []);
        const inDefs = issuesOf(
          (name) => ({ $ref: `#/$defs/${name}` }),
          ($defs) => [{ $defs }],
        );
        // As under Fastify's `addSchema`.
        const byId = issuesOf(
          (name) => ({ $ref: `${name}#` }),
          (schemas) => [{}, { schemas }],
        );
        expect({ inDefs, byId }).toEqual({ inDefs: expected, byId: expected });
      });
    },
  );

  test("class-validator", () => {
    class Item {
      email = "SECRET";
    }
    class Order {
      items = [new Item()];
    }
    classValidator.IsEmail()(Item.prototype, "email");
    classValidator.ValidateNested()(Order.prototype, "items");
    expect(fromIssues(classValidator.validateSync(new Order())).issues).toEqual([
      { path: ["items", 0, "email"], code: "isEmail", message: "email must be an email" },
    ]);
    const silent = classValidator.validateSync(new Item(), { dismissDefaultMessages: true });
    expect(fromIssues(silent).issues).toEqual([
      { path: ["email"], code: "isEmail", message: "Invalid value" },
    ]);
    expect(fromIssues(classValidator.validateSync({})).issues).toMatchObject([
      { path: [], code: "unknownValue" },
    ]);
  });

  test.each([true, false])("yup, with abortEarly %s", async (abortEarly) => {
    const schema = yup.object({ items: yup.array(yup.object({ "a.b": yup.number() })) });
    const error = await schema
      .validate({ items: [{ "a.b": "SECRET" }] }, { abortEarly })
      .catch((thrown) => thrown);
    expect(fromIssues([error]).issues).toEqual([
      { path: ["items", 0, "a.b"], code: "typeError", message: 'items[0]["a.b"] must be a `number` type' },
    ]);
  });
});

describe("a union", () => {
  /** Each makes `{ pay: [card | bank] }` of lists of keys, where `kind` is the branch's name and the rest are text. */
  const fields = (keys, name, literal, text) =>
    Object.fromEntries(keys.map((key) => [key, key === "kind" ? literal(name) : text]));
  const chained = (z) => (shapes, input) => {
    const union = z.union(shapes(z.literal, z.string()).map((shape) => z.object(shape)));
    return validate(z.object({ pay: z.optional(z.array(union)) }), { pay: [input] }).error;
  };
  const LIBRARIES = {
    "zod 4": chained(z),
    "zod 3": chained(z3),
    valibot: chained(v),
    arktype(shapes, input) {
      const [card, bank] = shapes((name) => `'${name}'`, "string");
      return validate(type({ pay: type(card).or(bank).array() }), { pay: [input] }).error;
    },
    Joi(shapes, input) {
      const branches = shapes((name) => Joi.valid(name), Joi.string().required());
      const union = Joi.alternatives(...branches.map((shape) => Joi.object(shape)));
      return validate(Joi.object({ pay: Joi.array().items(union) }), { pay: [input] }).error;
    },
    Ajv(shapes, input) {
      const anyOf = shapes((name) => ({ const: name }), { type: "string" }).map((properties) => ({
        properties,
        required: Object.keys(properties),
      }));
      const schema = { properties: { pay: { items: { anyOf } } } };
      return fromIssues(ajvErrors(schema, { pay: [input] }, { allErrors: true }));
    },
  };
  const blame = (name, card, bank, input) =>
    pathsOf(
      LIBRARIES[name](
        (...makers) => [fields(card, "card", ...makers), fields(bank, "bank", ...makers)],
        input,
      ),
    );

  describe.each(Object.keys(LIBRARIES))("of %s", (name) => {
    test("points at the field of the branch that `kind` names", () => {
      const [card, bank] = [
        ["kind", "number", "cvc"],
        ["kind", "iban"],
      ];
      expect({
        card: blame(name, card, bank, { kind: "card", number: "1" }),
        bank: blame(name, card, bank, { kind: "bank" }),
      }).toEqual({ card: ["pay.0.cvc"], bank: ["pay.0.iban"] });
    });

    test("points at a field that was given and is wrong", () =>
      expect(blame(name, ["number", "cvc"], ["iban"], { number: "1", cvc: 1 })).toEqual(["pay.0.cvc"]));

    test("points at the key that the input lacks", () => {
      const paths = blame(name, ["number", "cvc"], ["iban"], { number: "1" });
      // The others' issues do not show which keys a branch matched, so each branch's missing key is given.
      expect(paths).toEqual(/zod|valibot/.test(name) ? ["pay.0.cvc"] : expect.arrayContaining(["pay.0.cvc"]));
    });
  });

  test.each(["zod 4", "zod 3", "valibot"])(
    "of %s gives all of the branch's issues, and no other's",
    (name) => {
      const [card, bank] = [
        ["amount", "number", "cvc", "kind"],
        ["amount", "iban", "kind"],
      ];
      expect(blame(name, card, bank, { kind: "card", amount: 1 })).toEqual([
        "pay.0.amount",
        "pay.0.number",
        "pay.0.cvc",
      ]);
      expect(blame(name, card, bank, { kind: "cash" })).toEqual(["pay.0"]);
    },
  );

  test("of valibot names the field also without the schema", () => {
    const union = v.union([
      v.object({ number: v.string(), cvc: v.string() }),
      v.object({ iban: v.string() }),
    ]);
    expect(pathsOf(fromIssues(v.safeParse(union, { number: "1" }).issues))).toEqual(["", "cvc", "iban"]);
  });
});

test.each([
  ["Joi 17", Joi17.string()],
  ["Ajv's function", new Ajv().compile({ type: "string" })],
  ["a shape without z.object", { name: z.string() }],
  ["undefined", undefined],
])("%s is refused, with the fix", async (_, schema) => {
  const fix = /not a Standard Schema.*fromIssues/;
  expect(() => validate(schema, "a")).toThrow(fix);
  expect(() => resultSchema(schema)).toThrow(fix);
  await expect(validateAsync(schema, "a")).rejects.toThrow(fix);
});
