// How a failure travels:
// 1. When an operation starts, `watch.ts` marks its context, and has the schema's resolvers wrapped.
// 2. `resolvers.ts` unwraps what each resolver returns, and `values.ts` the lists and scalars in it. A declared 4xx is
//    reported there and becomes its public error. A crash goes on as it is, for the app's plugins to see.
// 3. The server's last hook (`plugin.ts`, `apollo.ts` or `formatError`) gives each error of the response to
//    `failures.ts`, which reports it and puts the public error in its place.
import { createBoundary, requireFunction } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { type ApolloClass, extendApollo } from "./apollo.ts";
import { createFailures } from "./failures.ts";
import { createPlugin } from "./plugin.ts";
import { createResolvers } from "./resolvers.ts";
import type { GraphqlAdapter, GraphqlOptions } from "./types.ts";
import { intercept, type Resolver, watchOperation, wrapDefault } from "./watch.ts";

/**
 * Sends a GraphQL server's failures as its catalog says. A report's `context` is missing if there is none yet.
 *
 * @example
 * ```ts
 * import { createGraphqlAdapter } from "@mishap/graphql";
 * import { createSchema, createYoga } from "graphql-yoga";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const errors = createGraphqlAdapter(catalog);
 * const schema = createSchema({
 *   typeDefs: "type User { name: String! } type Query { me: User }",
 *   resolvers: { Query: { me: errors.handle(() => findUser("1")) } },
 * });
 * const yoga = createYoga({ schema, plugins: [errors.plugin] });
 * ```
 */
export function createGraphqlAdapter<A, Context = unknown>(
  catalog: Catalog<A>,
  options?: GraphqlOptions<Context>,
): GraphqlAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "graphql" });
  const failures = createFailures(boundary);
  const { steps, handle, asData } = createResolvers(catalog as Catalog, boundary, failures);

  return {
    handle(resolver) {
      requireFunction(resolver, "handle");
      return intercept(resolver as Resolver, () => handle) as never;
    },

    asData(resolver) {
      requireFunction(resolver, "asData");
      return intercept(resolver as Resolver, () => asData) as never;
    },

    plugin: createPlugin(failures, steps),
    apollo: (Server) => extendApollo(Server as unknown as ApolloClass, failures, steps) as never,

    prepare(args) {
      const contextValue = args.contextValue ?? {};
      watchOperation(Object(contextValue), { operation: args, steps, masksLast: false });
      return { ...args, contextValue, fieldResolver: wrapDefault(args.fieldResolver) };
    },

    formatError: (error) => failures.toThrown(error).toJSON(),
  };
}
