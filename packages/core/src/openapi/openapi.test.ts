import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { defineCatalog, toProblem } from "../catalog/index.ts";
import { defineErrors } from "../index.ts";
import { HttpError, httpRules } from "../presets/index.ts";
import { describeErrors } from "./describe.ts";
import { diffCatalogs, toMarkdown, toOpenApi } from "./index.ts";
import { describeProblems } from "./problems.ts";

const Cart = defineErrors("Cart", { Full: (fields) => ({ message: "Full", ...fields }) });
const withRule = (rule) => defineCatalog({ errors: [Cart], rules: { "Cart.Full": rule } });
const exposing = (expose) => withRule({ status: 409, expose });
const Node = z.object({
  id: z.string(),
  get children() {
    return z.array(Node);
  },
});

describe("toOpenApi", () => {
  test.each([
    defineCatalog({ errors: [HttpError], rules: httpRules }),
    defineCatalog({
      errors: [defineErrors({ "404 ü/": () => ({ message: "" }) })],
      rules: { "404 ü/": 404 },
    }),
    exposing(Node),
    exposing(z.object({ tree: Node }).meta({ id: "Named" })),
  ])("a real validator accepts the document (%#)", async (catalog) => {
    const validator = new Validator();
    expect(await validator.validate(toOpenApi(catalog))).toEqual({ valid: true });
    expect(() => validator.resolveRefs()).not.toThrow();
  });

  test.each([
    [
      "zod",
      z.object({ max: z.number(), at: z.date(), total: z.bigint() }),
      { max: { type: "number" }, at: { type: "string", format: "date-time" }, total: { type: "string" } },
    ],
    ["arktype", type({ max: "number" }), { max: { type: "number" } }],
    ["a list", ["max"], { max: {} }],
    ["a schema with no JSON Schema", v.object({ max: v.number() }), {}],
  ])("field types from %s", (_, expose, fields) => {
    expect(toOpenApi(exposing(expose)).components.schemas["Cart.Full"].properties).toEqual({
      name: { type: "string", const: "Cart.Full" },
      message: { type: "string" },
      ...fields,
    });
  });

  test("answers fit their response, and wrong ones do not", () => {
    const catalog = exposing(Node);
    const ajv = new Ajv2020({ strict: false }).addSchema(toOpenApi(catalog), "api");
    const fits = (key, body) =>
      ajv.validate(`api#/components/responses/${key}/content/application~1problem+json/schema`, body);
    const problem = toProblem(catalog.resolve(Cart.Full({ id: "a", children: [{ id: "b", children: [] }] })));
    const broken = { ...problem, error: { ...problem.error, children: [{ id: 1 }] } };
    expect([fits("Cart.Full", problem), fits(409, problem), fits(500, problem), fits(409, broken)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("an internal error is not published", () => {
    expect(JSON.stringify(toOpenApi(withRule("internal"))) + toMarkdown(withRule("internal"))).not.toContain(
      "Cart",
    );
  });
});

test("toMarkdown has an anchor for each name, and escapes users' text", () => {
  const expose = z.object({ max: z.number().describe("a|b\n# <img src=x>") });
  const page = toMarkdown(
    withRule({ status: 429, retryable: true, message: "[x](https://evil.example) *now*", expose }),
  );
  expect(page).toContain(
    '<a id="Cart.Full"></a>\n\n## Cart.Full\n\nStatus: 429 Too Many Requests. The same request may succeed later.',
  );
  expect(page).toContain("| max | number | a&#124;b &#35; &#60;img src=x&#62; |");
  expect(page).toContain("Message: &#91;x&#93;(https&#58;//evil.example) &#42;now&#42;");
});

describe("diffCatalogs", () => {
  const item = z.object({ sku: z.string() });
  const before = { max: z.number(), items: z.array(item) };
  const diff = (after) =>
    diffCatalogs(JSON.parse(JSON.stringify(toOpenApi(exposing(z.object(before))))), toOpenApi(after)).map(
      ({ kind, message }) => `${kind}: ${message}`,
    );

  test.each([
    [exposing(z.object({ ...before, max: z.int(), added: Node })), []],
    [withRule("internal"), ["name-removed: Cart.Full was removed"]],
    [
      withRule({ status: 422, expose: z.object(before) }),
      ["status-changed: Cart.Full moved from 409 to 422"],
    ],
    [exposing(z.object({ max: z.number() })), ["field-removed: Cart.Full no longer has items"]],
    [
      exposing(z.object({ ...before, items: z.array(z.object({})) })),
      ["field-removed: Cart.Full no longer has items[].sku"],
    ],
    [
      exposing(z.object({ ...before, max: z.number().nullish() })),
      ["field-changed: Cart.Full's max may now be null or missing"],
    ],
  ])("(%#)", (after, changes) => expect(diff(after)).toEqual(changes));

  test("reads a recursive schema, and refuses what is no document", () => {
    expect(diffCatalogs(toOpenApi(exposing(Node)), toOpenApi(exposing(Node)))).toEqual([]);
    expect(() => diffCatalogs(withRule(400), withRule(400))).toThrow("two documents from toOpenApi");
  });
});

describe("a rule's description", () => {
  const description = "The cart has 100 items.\n\nRemove one with `DELETE /cart/:sku`.";
  const catalog = withRule({ status: 409, description });
  const listed =
    "Conflict\n\n- `Cart.Full`: The cart has 100 items.\n\n  Remove one with `DELETE /cart/:sku`.";

  test("is published", async () => {
    const document = toOpenApi(catalog);
    const { schemas, responses } = document.components;
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(schemas["Cart.Full"].description).toBe(description);
    expect([responses["Cart.Full"].description, responses[409].description]).toEqual([listed, listed]);
    expect(toMarkdown(catalog)).toContain(`## Cart.Full\n\n${description}\n\nStatus: 409`);
    expect(describeErrors(catalog)[0]).toMatchObject({ description });
    expect(describeProblems(catalog, ["Cart.Full"])).toMatchObject([
      { status: 409, description: listed, schema: { properties: { error: { description } } } },
      { status: 500, description: "Internal Server Error" },
    ]);
  });

  test("is in no response, and is no breaking change", () => {
    expect(catalog.resolve(Cart.Full())).toEqual(withRule(409).resolve(Cart.Full()));
    expect(diffCatalogs(toOpenApi(catalog), toOpenApi(withRule(409)))).toEqual([]);
  });

  test("must be text", () =>
    expect(() => withRule({ status: 409, description: () => "" })).toThrow("needs a string as description"));
});
