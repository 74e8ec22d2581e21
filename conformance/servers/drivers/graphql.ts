import { Err, Ok } from "@mishap/core";
import { createGraphqlAdapter } from "@mishap/graphql";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { createSchema, createYoga } from "graphql-yoga";

export const graphql = {
  transport: "graphql",
  path: "work",

  app(catalog, options, work) {
    const errors = createGraphqlAdapter(catalog, options);
    const schema = createSchema({
      typeDefs: "scalar Any type Query { work: Any }",
      resolvers: { Query: { work: errors.handle((_, __, { request }) => work(undefined, request)) } },
    });
    return createYoga({ schema, plugins: [errors.plugin], logging: "warn", maskedErrors: { isDev: true } });
  },

  async call(url, fetch) {
    const response = await fetch(`${url}/graphql?query={work}`);
    const { data, error } = fromGraphqlResponse(await response.json());
    return error ? Err(error) : Ok(data.work);
  },
};

export const drivers = [graphql];
