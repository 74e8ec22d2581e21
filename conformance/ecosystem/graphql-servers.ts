import { createGraphqlAdapter } from "@mishap/graphql";
import { createSchema, createYoga } from "graphql-yoga";
import { expect, vi } from "vitest";
import { createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { post } from "./compare.ts";
import { graphql } from "./graphql.ts";

export const typeDefs = `scalar Json scalar Day
  type Item { id: ID, extra: Json, price: Int }
  type Why { name: String, message: String }
  type Outcome { data: Item, error: Why }
  type Query { a: Int, b: Int, c: Int, d: Int, item: Item, items: [Item], grid: [[Item]], outcomes: [Outcome], on(day: Day): Int }`;

export const servers = {
  Yoga: (errors, resolvers, { typeDefs, plugins = (ours) => [ours], ...options }) =>
    createYoga({
      schema: createSchema({ typeDefs, resolvers }),
      plugins: plugins(errors.plugin),
      logging: "error",
      ...options,
    }),
  "Yoga without masking": (errors, resolvers, options) =>
    servers.Yoga(errors, resolvers, { ...options, maskedErrors: false }),
  "graphql-js":
    (errors, resolvers, { typeDefs }) =>
    async (req, res) => {
      const { query: source, variables: variableValues } = await new Response(req).json();
      const result = await graphql(
        errors.prepare({ schema: createSchema({ typeDefs, resolvers }), source, variableValues }),
      );
      res.end(JSON.stringify({ ...result, errors: result.errors?.map(errors.formatError) }));
    },
};

// Apollo Server 5 runs on graphql 16 only, where the test runner and Yoga load two copies of it.
if (process.env.PREVIOUS_MAJORS) {
  const { ApolloServer } = await import("@apollo/server");
  const { serveApollo } = await import("../servers/drivers/apollo.ts");
  delete servers["graphql-js"];
  servers.Apollo = (errors, resolvers, { context, ...config }) =>
    serveApollo(
      new (errors.apollo(ApolloServer))({ resolvers, includeStacktraceInErrorResponses: true, ...config }),
      context,
    );
}

/** Asks a real server. It fails the test if anything private is sent, or if the server logs an error of its own. */
export async function ask(
  server,
  define,
  query,
  { variables, mayLog, convert, rejections, ...options } = {},
) {
  const reports = [];
  const errors = createGraphqlAdapter(createCatalog({ convert }), {
    rejections,
    onError: (report) => reports.push(report),
  });
  const logged = vi.spyOn(console, "error");
  const url = await listen(servers[server](errors, define(errors), { typeDefs, ...options }));
  const response = await fetch(`${url}/graphql`, post(JSON.stringify({ query, variables })));
  const text = await response.text();
  expect(text.match(/.{0,80}(SECRET|"http")/g)).toBeNull();
  if (!mayLog) expect(logged).not.toHaveBeenCalled();
  const { data, errors: sent = [] } = JSON.parse(text);
  const failures = sent.map(({ path, message, extensions }) => [
    path?.join("."),
    extensions?.error?.name ?? message,
  ]);
  return { response, data, sent, failures: failures.sort(), reports };
}
