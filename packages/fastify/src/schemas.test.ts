// What comes in and goes out through a route's schemas, and input that never reaches them.
import swagger from "@fastify/swagger";
import { TypeBoxValidatorCompiler } from "@fastify/type-provider-typebox";
import { Ok, toError } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { fromStatus } from "@mishap/core/presets";
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from "fastify-type-provider-zod";
import { Type } from "typebox";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { AppError, BareError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED } from "../../../fixtures/failures.ts";
import { toResponses } from "./openapi/index.ts";
import { isEarlyFastify, start } from "./start.test-support.ts";

const catalog = createCatalog();
const post = (body, type = "application/json") => ({
  method: "POST",
  url: "/",
  body,
  headers: { "content-type": type },
});
const Order = Type.Object({ lines: Type.Array(Type.Object({ count: Type.Number() })) });
const ZodOrder = z.object({ lines: z.array(z.object({ count: z.number() })) });
const json = { Order, Item: Type.Object({ id: Type.String() }), Old: Type.Object({ error: Type.String() }) };

describe.each([
  { title: "Ajv", ...json, setup() {} },
  { title: "TypeBox", ...json, setup: (app) => app.setValidatorCompiler(TypeBoxValidatorCompiler) },
  {
    title: "zod",
    Order: ZodOrder,
    Item: z.object({ id: z.string() }),
    Old: z.object({ error: z.string() }),
    setup: (app) => app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler),
    convert: z.fromJSONSchema,
    transform: jsonSchemaTransform,
  },
])("$title", ({ Order, Item, Old, setup, convert, transform }) => {
  const find = ({ query }) => (query.id ? Ok({ id: "1", hash: "SECRET" }) : AppError.NotFound({ id: "7" }));

  test("a response schema filters the Ok's data, and does not touch a problem", async () => {
    const { app, errors, ask } = start();
    setup(app);
    app.get("/", { schema: { response: { 200: Item, 404: Old, "5xx": Old } } }, errors.handle(find));
    expect((await ask("/?id=1")).body).toEqual({ id: "1" });
    expect(await ask()).toMatchObject({ status: 404, body: { error: { name: "App.NotFound", id: "7" } } });
  });

  test("data that the response schema refuses is a masked 500", async () => {
    const { app, errors, ask } = start();
    setup(app);
    const handler = errors.handle(() => Ok({ hash: "SECRET" }));
    app.get("/", { schema: { response: { 200: Item } } }, handler);
    expect(await ask()).toMatchObject({ body: { error: MASKED }, leaks: false, reported: [500] });
  });

  test.each([
    ["a wrong value", post({ lines: [{ count: "SECRET" }] }), ["lines", 0, "count"]],
    ["a missing key", post({}), ["lines"]],
    ["a wrong body", post("null"), []],
    ["a missing parameter", "/", ["id"]],
  ])("%s is Validation.Failed, with its path", async (_, request, path) => {
    const { app, ask } = start();
    setup(app);
    app.post("/", { schema: { body: Order } }, find).get("/", { schema: { querystring: Item } }, find);
    expect(await ask(request)).toMatchObject({
      status: 400,
      body: { error: { name: "Validation.Failed", issues: [{ path }] } },
      leaks: false,
      reported: [400],
    });
  });

  test("toResponses puts a route's problems into the document, and they fit what is sent", async () => {
    const { app, errors, ask } = start();
    setup(app);
    await app.register(swagger, { openapi: { openapi: "3.1.0" }, transform });
    const names = ["App.NotFound", "NotFound", "Validation.Failed"];
    const response = { 200: Item, ...toResponses(catalog, names, { convert }) };
    app.get("/", { schema: { response } }, errors.handle(find));
    const { body } = await ask();
    const { responses } = app.swagger().paths["/"].get;
    const fits = (status) =>
      z.fromJSONSchema(responses[status].content["application/problem+json"].schema).safeParse(body).success;
    expect(Object.keys(responses)).toEqual(["200", "400", "404", "500"]);
    expect({ 400: fits(400), 404: fits(404), 500: fits(500) }).toEqual({ 400: false, 404: true, 500: false });
  });
});

test("a rule's description reaches the document", async () => {
  const rules = { NotFound: { status: 404, description: "Check the id." } };
  const response = toResponses(defineCatalog({ errors: [BareError], rules }), ["NotFound"]);
  const { app } = start();
  await app.register(swagger, { openapi: { openapi: "3.1.0" } });
  await app.get("/", { schema: { response } }, () => "").ready();
  expect(app.swagger().paths["/"].get.responses[404].description).toMatch(/^Not Found.*Check the id\.$/s);
});

test("toResponses takes the schema of format's body, and refuses a name that the catalog lacks", () => {
  expect(toResponses(catalog, ["App.NotFound"], { body: json.Old })[404]).toEqual({
    description: "Not Found",
    content: { "application/json": { schema: json.Old } },
  });
  expect(() => toResponses(catalog, ["Other.Gone"])).toThrow('"Other.Gone" is not in the catalog');
});

test.each([
  [
    "a validator that gives its own error",
    { validatorCompiler: () => (data) => ZodOrder.safeParse(data) },
    { status: 400, body: { error: { issues: [{ path: ["lines"] }] } } },
  ],
  [
    "one whose error has no issues",
    { validatorCompiler: () => () => ({ error: new Error("SECRET") }) },
    { status: 400, body: { detail: "Bad Request" } },
  ],
  ["one that crashes", { validatorCompiler: () => () => JSON.parse("SECRET") }, { status: 500 }],
  [
    "an async schema",
    { schema: { body: { $async: true, type: "object", required: ["lines"] } } },
    { status: 400, body: { error: { issues: [{ path: ["lines"] }] } } },
  ],
  [
    "a formatter with a status of its own",
    { schemaErrorFormatter: () => Object.assign(new Error("Check the form"), { statusCode: 422 }) },
    { status: 422, body: { detail: "Check the form" } },
  ],
  [
    "a formatter that gives a declared error",
    { schemaErrorFormatter: () => toError(AppError.Clash()) },
    { status: 409, body: { error: { name: "App.Clash" } } },
  ],
  ["attachValidation", { attachValidation: true }, { status: 200, body: "FST_ERR_VALIDATION" }],
])("%s", async (_, options, expected) => {
  const { app, ask } = start();
  app.post("/", { schema: { body: Order }, ...options }, (request) => request.validationError.code);
  expect(await ask(post({}))).toMatchObject({ ...expected, leaks: false });
});

test.each([
  ["fromStatus leaves a refusal its issues", fromStatus, { name: "Validation.Failed" }],
  [
    "a rejection with a message takes a refusal over",
    ({ message }) => ({ status: 400, message }),
    { name: "Request.Rejected", message: "body must have required property 'lines'" },
  ],
])("%s", async (_, rejection, error) => {
  const { app, ask } = start({}, { rejections: [rejection] });
  app.post("/", { schema: { body: Order } }, () => "");
  expect(await ask(post({}))).toMatchObject({ status: 400, body: { error }, reported: [400] });
});

test.each([
  ["a bad URL", "/users/SECRET%E0%A4%A", 400],
  ["malformed JSON", post('{"SECRET":'), 400],
  ["an empty body", post(""), 400],
  ["a poisoned prototype", post('{"__proto__":{"SECRET":1}}'), 400],
  ["a body that is too large", post({ text: "SECRET".repeat(50) }), 413],
  ["an unknown content type", post("SECRET", "application/SECRET"), 415],
  ["a malformed content type", post("SECRET", "SECRET"), 415],
  ...(isEarlyFastify
    ? []
    : [
        ["a parameter that is too long", `/users/${"SECRET".repeat(20)}`, 414],
        ["what the app's own parser cannot parse", post("SECRET", "application/x-json"), 400],
        ["what it refuses with a status", post("SECRET", "application/x-refused"), 422],
      ]),
])("%s is a problem that does not quote it", async (_, request, status) => {
  const { app, ask } = start({ bodyLimit: 100 });
  const refuse = async (_, text) => Promise.reject(Object.assign(new Error(text), { statusCode: 422 }));
  app.addContentTypeParser("application/x-json", { parseAs: "string" }, async (_, text) => JSON.parse(text));
  app.addContentTypeParser("application/x-refused", { parseAs: "string" }, refuse);
  app.get("/users/:id", () => "").post("/", () => "");
  expect(await ask(request)).toMatchObject({
    status,
    headers: { "content-type": "application/problem+json" },
    body: { error: { name: "Request.Rejected", status } },
    leaks: false,
    reported: [status],
  });
});
