// Runs the recipes of the tRPC and GraphQL pages.
import { once } from "node:events";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as typescriptResolvers from "@graphql-codegen/typescript-resolvers";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createClient } from "graphql-ws";
import { createYoga } from "graphql-yoga";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { listen } from "../../fixtures/listen.ts";
import { compile } from "../compiler/compile.ts";
import { load } from "../compiler/load.ts";
import { blocksOf, STARTER } from "../compiler/manual.ts";
import { parse, printSchema } from "../ecosystem/graphql.ts";

const COMPANIONS = "libraries/graphql";

test.each([
  ["auth.ts", { userId: "1" }, { data: { name: "Ada" } }],
  ["auth.ts", {}, { error: { name: "Http.Unauthorized" } }],
  ["output.ts", {}, { data: { name: "Ada" } }],
])("trpc, %s with %o", async (file, context, answer) => {
  const { router } = await load("trpc", file);
  expect(await fromTrpc(router.createCaller(context).me())).toMatchObject(answer);
});

async function ask(file, query) {
  const [page, adapter] = file === "pothos.ts" ? [COMPANIONS, "adapter.ts"] : ["graphql", "schema.ts"];
  const [{ schema }, { errors }] = [await load(page, file), await load(page, adapter)];
  return (await createYoga({ schema, plugins: [errors.plugin] }).fetch(`/graphql?query=${query}`)).json();
}

test.each([
  ["schema.ts", "{ user(id: 7) { name } }", { errors: [{ extensions: { code: "USER_NOT_FOUND" } }] }],
  ["as-data.ts", "{ user(id: 7) { ...on UserNotFound { id } } }", { data: { user: { id: "7" } } }],
  ["pothos.ts", '{ name(id: "") { __typename } }', { data: { name: { __typename: "RangeError" } } }],
  ["pothos.ts", '{ name(id: "1") { ...on QueryNameSuccess { data } } }', { data: { name: { data: "Ada" } } }],
  ["pothos.ts", '{ name(id: "7") { __typename } }', { errors: [{ extensions: { status: 404 } }] }],
])("graphql, %s: %s", async (file, query, answer) => expect(await ask(file, query)).toMatchObject(answer));

test("graphql-ws gets the public error, and no extensions.http", async () => {
  const { createSocketServer } = await load(COMPANIONS, "sockets.ts");
  const server = createSocketServer((await load("graphql", "schema.ts")).schema);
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

test("graphql-js alone", async () => {
  const { run } = await load(COMPANIONS, "plain.ts");
  // The recipe imports the test runner's copy of graphql.
  const { buildSchema } = await import("graphql");
  expect(await run(buildSchema("type Query { a: Int! }"), "{ a }")).toMatchObject({
    errors: [{ message: "Internal Server Error" }],
  });
});

test.each([
  ["User.NotFound", "Who is 7?"],
  ["User.Banned", "Please try again"],
])("each page's client has words for %s, whether it knows the error or not", async (name, words) => {
  const error = { name, message: "m", id: "7" };
  const sending = (status, body) => listen((_, res) => res.writeHead(status).end(JSON.stringify(body)));
  const trpcUrl = await sending(404, { error: { message: "m", code: -32004, data: { error } } });
  expect([
    await (await load("client", "fetching.ts")).greet(await sending(404, { status: 404, error })),
    await (await load("graphql", "client.ts")).greet(
      await sending(200, { errors: [{ extensions: { error } }] }),
    ),
    await (await load("trpc", "client.ts")).greet(createTRPCClient({ links: [httpLink({ url: trpcUrl })] })),
  ]).toEqual([words, words, words]);
});
