// A client that openapi-typescript generates from our document, under the manual's recipe for openapi-fetch.
import { createRequire } from "node:module";
import { toOpenApi } from "@mishap/core/openapi";
import { createFastifyAdapter } from "@mishap/fastify";
import Fastify from "fastify";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../../fixtures/listen.ts";
import { compile } from "../../compiler/compile.ts";
import { load } from "../../compiler/load.ts";
import { blocksOf } from "../../compiler/manual.ts";

const { default: createClient } = createRequire(new URL("../../", import.meta.url))("openapi-fetch");
const { toResult } = await load("client", "openapi-fetch.ts");
const { catalog } = await load("client", "errors.ts");
const { findUser } = await load("client", "users.ts");

const getUser = (baseUrl, id) =>
  toResult(createClient({ baseUrl }).GET("/users/{id}", { params: { path: { id } } }));

test("a route's errors are typed", async () => {
  const user = { type: "object", properties: { name: { type: "string" } }, required: ["name"] };
  const get = {
    parameters: [{ name: "id", in: "path", required: true, schema: { type: "string" } }],
    responses: {
      200: { description: "A user", content: { "application/json": { schema: user } } },
      404: { $ref: "#/components/responses/404" },
      500: { $ref: "#/components/responses/500" },
    },
  };
  const files = {
    "api.ts": astToString(await openapiTS({ ...toOpenApi(catalog), paths: { "/users/{id}": { get } } })),
    "to-result.ts": blocksOf("docs/client.md")["openapi-fetch.ts"],
    "use.ts": `import createClient from "openapi-fetch";
      import type { paths } from "./api.ts";
      import { toResult } from "./to-result.ts";
      const { data, error } = await toResult(createClient<paths>().GET("/users/{id}", { params: { path: { id: "7" } } }));
      if (!error) data.name satisfies string;
      if (error?.name === "User.NotFound") error.id;
      if (error?.name === "Unexpected") error.errorId satisfies string;
      // @ts-expect-error The route has no such error.
      if (error?.name === "User.Banned") error;
      // @ts-expect-error A user has no age.
      data?.age;`,
  };
  expect(compile("openapi-fetch", files)).toBe("");
});

test("a call gives its data, or its public error", async () => {
  const errors = createFastifyAdapter(catalog);
  const app = Fastify().get(
    "/users/:id",
    errors.handle(({ params }) => findUser(params.id)),
  );
  onTestFinished(() => app.close());
  const url = await app.listen({ port: 0, host: "127.0.0.1" });
  expect(await getUser(url, "1")).toMatchObject({ data: { name: "Ada" }, error: null });
  expect((await getUser(url, "7")).error).toEqual({ name: "User.NotFound", message: "No user 7", id: "7" });
});

test.each([
  [
    "a gateway's page",
    (_, res) => res.writeHead(503, { "retry-after": "3" }).end("Busy"),
    { status: 503, retryAfter: 3 },
  ],
  ["an empty failure", (_, res) => res.writeHead(404, { "content-length": "0" }).end(), { status: 404 }],
  ["a lost connection", (req) => req.destroy(), { name: "Unexpected" }],
])("%s is an error too", async (_, listener, error) =>
  expect(await getUser(await listen(listener), "7")).toMatchObject({ data: null, error }),
);
