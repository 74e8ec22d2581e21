import { text } from "node:stream/consumers";
import { ApolloServer, HeaderMap } from "@apollo/server";
import { createGraphqlAdapter } from "@mishap/graphql";
import { signalOf } from "../node-signal.ts";
import { graphql } from "./graphql.ts";

/** What Apollo's integrations do, on a bare Node server. */
export function serveApollo(server, context = async ({ req, res }) => ({ req, res })) {
  const started = server.start();
  return async (req, res) => {
    await started;
    const body = await text(req);
    const answer = await server.executeHTTPGraphQLRequest({
      httpGraphQLRequest: {
        method: req.method,
        headers: new HeaderMap(Object.entries(req.headers)),
        search: new URL(req.url, "http://localhost").search,
        body: body && JSON.parse(body),
      },
      context: () => context({ req, res }),
    });
    res.writeHead(answer.status ?? 200, Object.fromEntries(answer.headers)).end(answer.body.string);
  };
}

const SETTINGS = {
  typeDefs: "scalar Any type Query { work: Any }",
  csrfPrevention: false,
  includeStacktraceInErrorResponses: true,
};

export const apollo = {
  ...graphql,
  title: "apollo",

  app(catalog, options, work, { hook } = {}) {
    const errors = createGraphqlAdapter(catalog, options);
    return serveApollo(
      new (errors.apollo(ApolloServer))({
        ...SETTINGS,
        resolvers: { Query: { work: errors.handle((_, __, { res }) => work(undefined, signalOf(res))) } },
        plugins: hook ? [{ requestDidStart: async () => ({ willSendResponse: hook }) }] : [],
      }),
    );
  },

  stock: (work) =>
    serveApollo(new ApolloServer({ ...SETTINGS, resolvers: { Query: { work: () => work() } } })),

  askItems: undefined,
};

export const drivers = [apollo];
