// Runs the recipes of the Fastify page.
import { expect, test } from "vitest";
import { load } from "../compiler/load.ts";
import { readPage } from "../compiler/manual.ts";

async function ask(file, request) {
  const { app } = await load("fastify", file);
  const { statusCode, body } = await app.inject(request);
  return { status: statusCode, body };
}

test("the first server sends what the page shows", async () => {
  const { status, body } = await ask("server.ts", "/users/7");
  expect(status).toBe(404);
  expect(readPage("docs/fastify.md")).toContain(`\n\n${body}\n`);
});

test.each([
  { file: "server.ts", request: "/users/1", status: 200, body: /Ada/ },
  { file: "server.ts", request: "/%", status: 400, body: /Request.Rejected/ },
  { file: "server.ts", request: "/nowhere", status: 404, body: /Request.Rejected/ },
  { file: "auth.ts", request: "/me", status: 401, body: /Http.Unauthorized/ },
  { file: "auth.ts", request: { url: "/me", headers: { "x-user": "1" } }, status: 200, body: /Ada/ },
  { file: "openapi.ts", request: "/users/1", status: 200, body: /^{"name":"Ada"}$/ },
  { file: "openapi.ts", request: "/users/ada", status: 400, body: /"path":\["id"\]/ },
  { file: "openapi.ts", request: "/openapi.json", status: 200, body: /"400".*"404".*User.NotFound.*"500"/ },
  {
    file: "existing.ts",
    request: { method: "POST", url: "/users", body: {} },
    status: 400,
    body: /^{"message":"body must have required property 'email'"}$/,
  },
  {
    file: "existing.ts",
    request: { method: "POST", url: "/users", body: { email: "ada@shop.example" } },
    status: 409,
    body: /^{"message":"Email already taken"}$/,
  },
])("$file: $status", async ({ file, request, status, body }) => {
  expect(await ask(file, request)).toEqual({ status, body: expect.stringMatching(body) });
});
