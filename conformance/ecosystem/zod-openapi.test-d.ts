import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi";
import { Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { createHonoAdapter, validatorHook } from "@mishap/hono";
import { toResponses } from "@mishap/hono/openapi";
import { hc } from "hono/client";
import { expectTypeOf } from "vitest";
import { AppError, BareError, createCatalog } from "../../fixtures/catalog.ts";

const catalog = createCatalog();
const errors = createHonoAdapter(catalog);
const found = { description: "", content: { "application/json": { schema: z.object({ id: z.string() }) } } };
const responses = { 200: found, ...toResponses(catalog, ["App.NotFound", "App.Clash", "Validation.Failed"]) };
const route = createRoute({ method: "get", path: "/item", responses });
const find = (id: string) =>
  id === "a" ? Ok({ id }) : id ? AppError.NotFound({ id }) : AppError.Broken({ cause: 1 });

const app = new OpenAPIHono({ defaultHook: validatorHook }).openapi(route, async (c) =>
  errors.respond(c, find("")),
);
// @ts-expect-error the route does not list it
app.openapi(route, (c) => errors.respond(c, AppError.SignedOut()));
// @ts-expect-error nor this one, though it lists another 404
app.openapi(route, (c) => errors.respond(c, BareError.NotFound()));
// @ts-expect-error the data does not fit
app.openapi(route, (c) => errors.respond(c, Ok({ id: 1 })));
// @ts-expect-error the catalog lacks it
toResponses(catalog, ["Other.Gone"]);

const response = await hc<typeof app>("").item.$get();
expectTypeOf(response.status).toEqualTypeOf<200 | 400 | 404 | 409 | 500>();
if (response.status === 404) expectTypeOf((await response.json()).error.id).toEqualTypeOf<string>();

const legacy = createHonoAdapter(catalog, { format: ({ detail }) => ({ message: detail }) });
const formatted = toResponses(catalog, ["App.NotFound"], { body: z.object({ message: z.string() }) });
app.openapi(createRoute({ ...route, responses: { 200: found, ...formatted } }), (c) =>
  legacy.respond(c, find("")),
);

// A route need not list what `convert` can make of a throw.
const databases = defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] });
const converting = createHonoAdapter(databases);
const save = createRoute({
  ...route,
  responses: { 200: found, ...toResponses(databases, ["Db.UniqueViolation"]) },
});
app.openapi(save, (c) => converting.respond(c, Ok({ id: "1" })));
app.openapi(save, async (c) => converting.respond(c, Ok({ id: "1" })));
app.openapi(createRoute({ ...route, responses: { 200: found } }), async (c) =>
  converting.respond(c, Ok({ id: "1" })),
);
