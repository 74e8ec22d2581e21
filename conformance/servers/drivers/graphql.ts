import { Err, Ok } from "@mishap/core";
import { createGraphqlAdapter } from "@mishap/graphql";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { createSchema, createYoga } from "graphql-yoga";

const toSchema = (resolver) =>
  createSchema({
    typeDefs: "scalar Any type Query { work: Any } type Subscription { work: Any }",
    resolvers: {
      Query: { work: resolver },
      Subscription: { work: { subscribe: resolver, resolve: (item) => item } },
    },
  });

export const graphql = {
  transport: "graphql",
  path: "work",

  app(catalog, options, work, { hook } = {}) {
    const errors = createGraphqlAdapter(catalog, options);
    const schema = toSchema(errors.handle((_, __, { request }) => work(undefined, request)));
    const later = hook ? [{ onExecute: () => ({ onExecuteDone: hook }), onResponse: hook }] : [];
    return createYoga({
      schema,
      plugins: [errors.plugin, ...later],
      logging: "warn",
      maskedErrors: { isDev: true },
    });
  },

  stock: (work) => createYoga({ schema: toSchema(() => work()) }),

  askItems: (url) =>
    fetch(`${url}/graphql?query=subscription{work}`, { headers: { accept: "text/event-stream" } }),

  async call(url, fetch) {
    const response = await fetch(`${url}/graphql?query={work}`);
    const { data, error } = fromGraphqlResponse(await response.json());
    return error ? Err(error) : Ok(data.work);
  },
};

export const drivers = [graphql];
