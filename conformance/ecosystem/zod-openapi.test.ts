import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi";
import { defineErrors } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { createHonoAdapter, validatorHook } from "@mishap/hono";
import { toResponses } from "@mishap/hono/openapi";
import { expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";

const info = { title: "", version: "" };
const PROBLEM = "application/problem+json";

test("a route's real answers fit its responses, and both documents list them", async () => {
  const catalog = createCatalog();
  const errors = createHonoAdapter(catalog, { onError() {} });
  const responses = toResponses(catalog, [
    "App.NotFound",
    "NotFound",
    "App.TooFast",
    "App.Broken",
    "Validation.Failed",
  ]);
  const results = {
    a: AppError.NotFound({ id: "7" }),
    b: AppError.TooFast({ wait: "1" }),
    c: AppError.Broken({ cause: 1 }),
  };
  const route = createRoute({
    method: "get",
    path: "/{id}",
    request: { params: z.object({ id: z.enum(["a", "b", "c"]) }) },
    responses,
  });
  const app = new OpenAPIHono({ defaultHook: validatorHook }).openapi(route, (c) =>
    errors.respond(c, results[c.req.param("id")]),
  );
  app.onError(errors.onError);

  for (const [id, status] of Object.entries({ a: 404, b: 429, c: 500, d: 400 })) {
    const body = await (await app.request(`/${id}`)).json();
    expect(responses[status].content[PROBLEM].schema.parse(body)).toEqual(body);
  }
  for (const document of [
    app.getOpenAPIDocument({ openapi: "3.0.0", info }),
    app.getOpenAPI31Document({ openapi: "3.1.0", info }),
  ]) {
    const listed = document.paths["/{id}"].get.responses;
    expect(Object.keys(listed)).toEqual(["400", "404", "429", "500"]);
    expect(
      listed[404].content[PROBLEM].schema.properties.error.anyOf.map((one) => one.properties.name.enum),
    ).toEqual([["App.NotFound"], ["NotFound"]]);
    expect(JSON.stringify(document)).not.toContain("Broken");
  }
});

test("a recursive expose schema can be published", () => {
  const Tree = z.object({
    label: z.string(),
    get children() {
      return z.array(Tree);
    },
  });
  const errors = [defineErrors({ Bad: () => ({ message: "" }) })];
  const responses = toResponses(defineCatalog({ errors, rules: { Bad: { status: 400, expose: Tree } } }), [
    "Bad",
  ]);
  const app = new OpenAPIHono().openapi(createRoute({ method: "get", path: "/", responses }), () => {});
  expect(JSON.stringify(app.getOpenAPI31Document({ openapi: "3.1.0", info }))).toContain(
    '"label":{"type":"string"}',
  );
});

test("a name that the catalog lacks is refused", () =>
  expect(() => toResponses(createCatalog(), ["Other.Gone"])).toThrow('"Other.Gone" is not in the catalog'));
