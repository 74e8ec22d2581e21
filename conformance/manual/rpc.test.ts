// Runs the recipes of the tRPC and GraphQL pages.
import { once } from "node:events";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { fromTrpc } from "@mishap/trpc/client";
import { createClient } from "graphql-ws";
import { createYoga } from "graphql-yoga";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { compile } from "../compiler/compile.ts";
import { load } from "../compiler/load.ts";
import { blocksOf, STARTER } from "../compiler/manual.ts";
import { parse, printSchema } from "../ecosystem/graphql.ts";

test.each([
  ["auth.ts", { userId: "1" }, { data: { name: "Ada" } }],
  ["auth.ts", {}, { error: { name: "Http.Unauthorized" } }],
  ["output.ts", {}, { data: { name: "Ada" } }],
])("trpc, %s with %o", async (file, context, answer) => {
  const { router } = await load("trpc", file);
  expect(await fromTrpc(router.createCaller(context).me())).toMatchObject(answer);
});

async function ask(file, query) {
  const [{ schema }, { errors }] = [await load("graphql", file), await load("graphql", "schema.ts")];
  return (await createYoga({ schema, plugins: [errors.plugin] }).fetch(`/graphql?query=${query}`)).json();
}

test.each([
  ["schema.ts", "{ user(id: 7) { name } }", { errors: [{ extensions: { code: "USER_NOT_FOUND" } }] }],
  [
    "lists.ts",
    "{ users(ids: [1, 7]) { name } }",
    { data: { users: [{ name: "Ada" }, null] }, errors: [{ path: ["users", 1] }] },
  ],
  ["as-data.ts", "{ user(id: 7) { ...on UserNotFound { id } } }", { data: { user: { id: "7" } } }],
  ["pothos.ts", '{ name(id: "") { __typename } }', { data: { name: { __typename: "RangeError" } } }],
  ["pothos.ts", '{ name(id: "1") { ...on QueryNameSuccess { data } } }', { data: { name: { data: "Ada" } } }],
  ["pothos.ts", '{ name(id: "7") { __typename } }', { errors: [{ extensions: { status: 404 } }] }],
])("graphql, %s: %s", async (file, query, answer) => expect(await ask(file, query)).toMatchObject(answer));

test("graphql-ws gets the public error, and no extensions.http", async () => {
  const { server } = await load("graphql", "sockets.ts");
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = createClient({
    url: `ws://127.0.0.1:${server.address().port}/graphql`,
    webSocketImpl: WebSocket,
  });
  onTestFinished(async () => [await client.dispose(), server.close()]);
  const [{ errors }] = await Array.fromAsync(client.iterate({ query: "{ user(id: 7) { name } }" }));
  expect(Object.keys(errors[0].extensions)).toEqual(["code", "status", "error"]);
});

test("asData fits the types that graphql-codegen writes", async () => {
  const generated = await codegen({
    filename: "generated.ts",
    schema: parse(printSchema((await load("graphql", "as-data.ts")).schema)),
    documents: [],
    config: { useTypeImports: true },
    plugins: [{ typescript: {} }, { resolvers: {} }],
    pluginMap: { typescript, resolvers: typescriptResolvers },
  });
  const typed = blocksOf("docs/graphql.md")["as-data.ts"].replace(
    "const resolvers =",
    'const resolvers: import("./generated.ts").Resolvers =',
  );
  const files = {
    ...STARTER,
    "schema.ts": blocksOf("docs/graphql.md")["schema.ts"],
    "generated.ts": generated,
    "typed.ts": typed,
  };
  expect([typed.includes("generated.ts"), compile("codegen", files)]).toEqual([true, ""]);
});
