import type { AdapterOptions, Declared } from "@mishap/core/adapter";
import type {
  GraphQLError,
  GraphQLFieldResolver,
  GraphQLFormattedError,
  GraphQLResolveInfo,
  GraphQLSchema,
} from "graphql";
import type { YogaPlugin } from "./plugin.ts";
import type { Data, DataOrError, Outputs } from "./resolver-types.ts";

/** graphql-js's own type for arguments that have no annotation. */
type DefaultArgs = Parameters<GraphQLFieldResolver<unknown, unknown>>[1];

type FieldResolver<Parent, Args, Context, R> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => R;

/** A report's `context` is the GraphQL context. It is missing if there is none yet. */
export type GraphqlOptions<Context = unknown> = AdapterOptions<Context | undefined>;

export type GraphqlAdapter<A> = {
  /**
   * Makes a resolver of a function that returns a Result, or a list of them. It also serves as a field's `subscribe`.
   *
   * @example
   * ```ts
   * import { createGraphqlAdapter } from "@mishap/graphql";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createGraphqlAdapter(catalog);
   * const resolvers = { Query: { user: errors.handle((_, { id }: { id: string }) => findUser(id)) } };
   * ```
   */
  handle<Parent, Args = DefaultArgs, Context = unknown, R = unknown>(
    resolver: Declared<Outputs<R>, A> & FieldResolver<Parent, Args, Context, R>,
  ): FieldResolver<Parent, Args, Context, NoInfer<Data<R>>>;
  /**
   * Like `handle`, but a declared 4xx is returned as an object with `__typename`. See `toGraphqlTypes`.
   *
   * @example
   * ```ts
   * import { createGraphqlAdapter } from "@mishap/graphql";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createGraphqlAdapter(catalog);
   * const resolvers = { Query: { user: errors.asData((_, { id }: { id: string }) => findUser(id)) } };
   * ```
   */
  asData<Parent, Args = DefaultArgs, Context = unknown, R = unknown, Expected = unknown>(
    resolver: Declared<Outputs<R>, A> & FieldResolver<Parent, Args, Context, R>,
  ): FieldResolver<Parent, Args, Context, DataOrError<R, A, Expected>>;
  /**
   * For Yoga: covers every resolver, subscriptions, the context factory and other plugins.
   *
   * @example
   * ```ts
   * import { createGraphqlAdapter } from "@mishap/graphql";
   * import { createSchema, createYoga } from "graphql-yoga";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createGraphqlAdapter(catalog);
   * createYoga({ schema: createSchema({ typeDefs: "type Query { me: ID }" }), plugins: [errors.plugin] });
   * ```
   */
  readonly plugin: YogaPlugin;
  /**
   * For Apollo Server: the same class, which now sends failures as the catalog says.
   *
   * @example
   * ```ts
   * import { ApolloServer } from "@apollo/server";
   * import { createGraphqlAdapter } from "@mishap/graphql";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createGraphqlAdapter(catalog);
   * const server = new (errors.apollo(ApolloServer))({ typeDefs: "type Query { me: ID }" });
   * ```
   */
  apollo<Server extends new (config: never) => { executeHTTPGraphQLRequest: unknown }>(
    Server: Server,
  ): Server;
  /**
   * For plain graphql-js: an operation's arguments, set up so that no resolver can send a raw `Err`.
   *
   * @example
   * ```ts
   * import { createGraphqlAdapter } from "@mishap/graphql";
   * import { buildSchema, graphql } from "graphql";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createGraphqlAdapter(catalog);
   * const schema = buildSchema("type Query { me: ID }");
   * const result = await graphql(errors.prepare({ schema, source: "{ me }" }));
   * ```
   */
  prepare<Args extends { schema: GraphQLSchema; contextValue?: unknown; fieldResolver?: unknown }>(
    args: Args,
  ): Args;
  /**
   * For plain graphql-js: `result.errors?.map(errors.formatError)`.
   *
   * @example
   * ```ts
   * import { createGraphqlAdapter } from "@mishap/graphql";
   * import { buildSchema, graphql } from "graphql";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createGraphqlAdapter(catalog);
   * const schema = buildSchema("type Query { me: ID }");
   * const result = await graphql(errors.prepare({ schema, source: "{ me }" }));
   * const body = { ...result, errors: result.errors?.map(errors.formatError) };
   * ```
   */
  formatError(error: GraphQLError): GraphQLFormattedError;
};
