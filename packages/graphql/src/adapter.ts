import { type AdapterOptions, createBoundary } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { createAnswers } from "./answers.ts";
import { type ApolloClass, extendApollo } from "./apollo.ts";
import { createPlugin } from "./plugin.ts";
import { createResolvers } from "./resolvers.ts";
import type { GraphqlAdapter } from "./types.ts";
import { guardDefault, intercept, type Resolver, watchOperation } from "./watch.ts";

/** Answers a GraphQL server's failures as its catalog says. A report's `context` is missing if there is none yet. */
export function createGraphqlAdapter<A, Context = unknown>(
  catalog: Catalog<A>,
  options?: AdapterOptions<Context | undefined>,
): GraphqlAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "graphql" });
  const answers = createAnswers(boundary);
  const { steps, handle, asData } = createResolvers(catalog as Catalog, boundary, answers);

  return {
    handle: (resolver) => intercept(resolver as Resolver, () => handle) as never,
    asData: (resolver) => intercept(resolver as Resolver, () => asData) as never,
    plugin: createPlugin(answers, steps),
    apollo: (Server) => extendApollo(Server as unknown as ApolloClass, answers, steps) as never,

    prepare(args) {
      const contextValue = args.contextValue ?? {};
      watchOperation(args.schema, Object(contextValue), { steps, answersLast: false });
      return { ...args, contextValue, fieldResolver: guardDefault(args.fieldResolver) };
    },

    formatError: (error) => answers.answer(error).toJSON(),
  };
}
