import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { defineErrors } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { createHonoAdapter } from "@mishap/hono";
import { toResponses } from "@mishap/hono/openapi";
import { expect, test } from "vitest";

test("a rule's description is in Hono's document, and not in its response", async () => {
  const CartError = defineErrors("Cart", { Full: () => ({ message: "Full" }) });
  const description = "Remove an item first.";
  const catalog = defineCatalog({
    errors: [CartError],
    rules: { "Cart.Full": { status: 409, description } },
  });
  const errors = createHonoAdapter(catalog);
  const route = createRoute({ method: "get", path: "/", responses: toResponses(catalog, ["Cart.Full"]) });
  const app = new OpenAPIHono().openapi(route, (c) => errors.respond(c, CartError.Full()));

  const { paths } = app.getOpenAPI31Document({ openapi: "3.1.0", info: { title: "", version: "" } });
  expect(paths["/"].get.responses).toMatchObject({
    409: {
      description: `Conflict\n\n- \`Cart.Full\`: ${description}`,
      content: { "application/problem+json": { schema: { properties: { error: { description } } } } },
    },
    500: { description: "Internal Server Error" },
  });
  const response = await app.request("/");
  expect([response.status, (await response.text()).includes(description)]).toEqual([409, false]);
});
