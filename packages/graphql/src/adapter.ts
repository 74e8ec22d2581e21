import {
  type AdapterOptions,
  createBoundary,
  type Declared,
  isStream,
  mapStream,
  readRequest,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { toCode } from "@mishap/core/inspect";
import {
  GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLFormattedError,
  type GraphQLResolveInfo,
  responsePathAsArray,
} from "graphql";
import { copyError } from "./copy-error.ts";
import { createPlugin, type YogaPlugin } from "./plugin.ts";
import { findThrown, isGraphqlError } from "./rejections.ts";
import type { Data, ErrorObjects, Outputs } from "./resolver-types.ts";
import { intercept, markOpened, type Resolver } from "./resolvers.ts";
import { toTypeName } from "./type-name.ts";

/** graphql-js's own type for arguments that have no annotation. */
type DefaultArgs = Parameters<GraphQLFieldResolver<unknown, unknown>>[1];

type FieldResolver<Parent, Args, Context, R> = (
  parent: Parent,
  args: Args,
  context: Context,
  info: GraphQLResolveInfo,
) => R;

export type GraphqlAdapter<A> = {
  /**
   * Makes a resolver of a function that returns a Result. It also serves as a field's `subscribe`.
   *
   * @example
   * const resolvers = { Query: { user: errors.handle((_, { id }: { id: string }) => findUser(id)) } };
   */
  handle<Parent, Args = DefaultArgs, Context = unknown, R = unknown>(
    resolver: FieldResolver<Parent, Args, Context, R> & Declared<Outputs<R>, A>,
  ): FieldResolver<Parent, Args, Context, Data<R>>;
  /** Like `handle`, but a declared 4xx is returned as an object with `__typename`. See `toGraphqlTypes`. */
  asData<Parent, Args = DefaultArgs, Context = unknown, R = unknown>(
    resolver: FieldResolver<Parent, Args, Context, R> & Declared<Outputs<R>, A>,
  ): FieldResolver<Parent, Args, Context, Data<R, ErrorObjects<R, A>>>;
  /** For Yoga: answers for every resolver, for subscriptions and for the context factory. */
  readonly plugin: YogaPlugin;
  /** For plain graphql-js: `result.errors?.map(errors.formatError)`. */
  formatError(error: GraphQLError): GraphQLFormattedError;
};

/** Answers a GraphQL server's failures as its catalog says. */
export function createGraphqlAdapter<A>(catalog: Catalog<A>, options?: AdapterOptions): GraphqlAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "graphql" });
  /** What was decided for each error that a resolver here threw, so that it is reported once. */
  const settled = new WeakMap<object, Resolution>();

  function resolve(
    thrown: unknown,
    context: unknown,
    path: readonly (string | number)[] | undefined,
  ): Resolution {
    return boundary.fail(thrown, { ...readRequest(context), path: path?.join(".") });
  }

  function createError(resolution: Resolution, at?: GraphQLError, http?: object): GraphQLError {
    const { status, error } = resolution;
    const code = error.name === "Unexpected" ? "INTERNAL_SERVER_ERROR" : toCode(error.name);
    // No `originalError`: Yoga would mask the error and log it a second time.
    const made = copyError(GraphQLError, error.message, at, { code, status, error, ...(http && { http }) });
    settled.set(made, resolution);
    return made;
  }

  /** The catalog's answer to a response's error, or nothing if the error was made on purpose. */
  function settle(error: unknown, context?: unknown): Resolution | undefined {
    const at = isGraphqlError(error) ? error : undefined;
    const known = at && (settled.get(at) ?? settled.get(at.originalError ?? at));
    const found = !known && findThrown(error);
    return found ? resolve(found.thrown, context, at?.path) : known;
  }

  function wrap(resolver: Resolver, asData: boolean): Resolver {
    function fail(thrown: unknown, context: unknown, info: GraphQLResolveInfo, isData = asData): unknown {
      if (isGraphqlError(thrown)) throw thrown;
      const resolution = resolve(thrown, context, info && responsePathAsArray(info.path));
      if (isData && resolution.status < 500)
        return { ...resolution.error, __typename: toTypeName(resolution.error.name) };
      throw createError(resolution);
    }

    function open(returned: unknown): unknown {
      const { data, error } = boundary.toResult(returned);
      if (error !== null) throw error;
      return markOpened(data);
    }

    function onValue(returned: unknown, context: unknown, info: GraphQLResolveInfo): unknown {
      const data = open(returned);
      return isStream(data) ? mapStream(data, open, (thrown) => fail(thrown, context, info, false)) : data;
    }

    return intercept(resolver, onValue, fail);
  }

  return {
    handle: (resolver) => wrap(resolver as Resolver, false) as never,
    asData: (resolver) => wrap(resolver as Resolver, true) as never,

    plugin: createPlugin((error, context, place) => {
      const at = isGraphqlError(error) ? error : undefined;
      const resolution = settle(error, context);
      if (!resolution) return error as GraphQLError;
      const { status, headers } = resolution;
      // Yoga reads `extensions.http` and removes it, but not from the later parts of a response.
      return createError(
        resolution,
        at,
        { context: { status, headers }, result: { headers }, part: undefined }[place],
      );
    }),

    formatError(error) {
      const resolution = settle(error);
      return (
        resolution ? createError(resolution, isGraphqlError(error) ? error : undefined) : error
      ).toJSON();
    },
  };
}
