// By default @hono/node-server replaces the global Response with one that shares its headers with Hono's context.
import { getRequestListener } from "@hono/node-server";
import { Ok } from "@mishap/core";
import { createHonoAdapter } from "@mishap/hono";
import { Hono } from "hono";
import { expect, test } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";

test.each([
  ["a rule's", () => AppError.SignedOut(), "session=; Max-Age=0"],
  ["a Response's", () => Ok(new Response("", { headers: { "set-cookie": "b=2" } })), "b=2"],
])("%s cookie is sent once, after the handler's", async (_, work, cookie) => {
  const errors = createHonoAdapter(createCatalog());
  const app = new Hono().get("/", (c) => {
    c.header("set-cookie", "a=1");
    return errors.respond(c, work());
  });
  const response = await fetch(await listen(getRequestListener(app.fetch)));
  expect(response.headers.getSetCookie()).toEqual(["a=1", cookie]);
});
