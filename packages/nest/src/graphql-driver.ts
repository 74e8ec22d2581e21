// Nest runs no interceptor or filter for a field's resolver, or for the context function, and Apollo sends any error's message.
// So when the app's GraphQL driver starts:
// 1. Each resolver is wrapped, and opens its Result if Nest's interceptors have not.
// 2. A plugin reports each error of a response, and `formatError` sends the public one in its place.
//    Until then a crash is left as it is, for the app's own plugins.
import { type Boundary, isNativeError, isStream, mapStream, toGraphqlExtensions } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { isHttpException } from "./exceptions.ts";
import type { Failures } from "./failures.ts";
import { createSettle, toFieldError } from "./graphql-errors.ts";
import { type GraphqlError, isWhole, unwrapError } from "./graphql-shapes.ts";
import type { Call } from "./internals.ts";
import type { Results } from "./results.ts";

type Resolver = (...args: unknown[]) => unknown;
type Field = { resolve?: Resolver; subscribe?: Resolver };
type Schema = { getTypeMap(): Record<string, { getFields?(): Record<string, Field> }> };
type Options = {
  schema?: Schema;
  context?: unknown;
  plugins?: object[];
  formatError?(formatted: object, error: unknown): object;
};
type Operation = {
  contextValue: object;
  errors?: readonly GraphqlError[];
  response: { http: { headers: Map<string, string> } };
};

export type Driver = { start(options: Options): unknown };

export type Graphql = {
  /** Notes that the resolver of this call has run inside Nest's interceptors. */
  noteOpened(call: Call): void;
  /** Wraps the driver's `start`. The function that it gives says whether it has started since. */
  attach(driver: Driver): () => boolean;
};

function toCall(context: unknown, path: GraphqlError["path"] = []): Call {
  const info = { path: path.reduce<object | undefined>((prev, key) => ({ prev, key }), undefined) };
  return { type: "graphql", args: [undefined, {}, context, info] };
}

export function createGraphql(boundary: Boundary, failures: Failures, results: Results): Graphql {
  /** The `info` of each resolver whose Result has been opened, and the context of each operation that the plugin watches. */
  const noted = new WeakSet<object>();
  /** Each error of a response, with its resolution, or with nothing if it is sent as it is. */
  const settled = new WeakMap<object, Resolution | undefined>();
  const settle = createSettle(boundary, failures);

  function toSafe(thrown: unknown, call: Call): unknown {
    const resolution = settle(thrown, call);
    if (!resolution) return thrown;
    const error = toFieldError(resolution);
    boundary.remember(error, resolution);
    return error;
  }

  function settleOnce(error: GraphqlError, context?: unknown): Resolution | undefined {
    if (settled.has(error)) return settled.get(error);
    const thrown = unwrapError(error);
    // Without a path it is about the request: its syntax, or a variable.
    const resolution = error.path ? settle(thrown, toCall(context, error.path)) : boundary.recall(thrown);
    settled.set(error, resolution);
    return resolution;
  }

  function wrapResolver(resolve: Resolver, isSubscribe: boolean): Resolver {
    return (...args) => {
      const call: Call = { type: "graphql", args };
      function fail(thrown: unknown): never {
        throw noted.has(args[2] as object) && isWhole(thrown) ? thrown : toSafe(thrown, call);
      }
      function open(returned: unknown): unknown {
        const data = noted.has(args[3] as object) ? returned : results.open(returned, call);
        if (!isSubscribe || !isStream(data)) return data;
        return mapStream(
          data,
          (event) => results.open(event, call),
          (thrown) => toSafe(thrown, call),
        );
      }
      try {
        const returned = resolve(...args);
        return returned instanceof Promise ? returned.then(open).catch(fail) : open(returned);
      } catch (thrown) {
        return fail(thrown);
      }
    };
  }

  function wrapSchema(schema: Schema): void {
    for (const [name, type] of Object.entries(schema.getTypeMap())) {
      if (name.startsWith("__")) continue;
      for (const field of Object.values(type.getFields?.() ?? {})) {
        if (field.resolve) field.resolve = wrapResolver(field.resolve, false);
        if (field.subscribe) field.subscribe = wrapResolver(field.subscribe, true);
      }
    }
  }

  function wrapContext(makeContext: Resolver): Resolver {
    return async (...args) => {
      try {
        return await makeContext(...args);
      } catch (thrown) {
        const safe = toSafe(thrown, toCall(args[0]));
        const resolution = safe === thrown ? undefined : boundary.recall(safe);
        const http = resolution && {
          status: resolution.status,
          headers: new Map(Object.entries(resolution.headers)),
        };
        if (http) Object.assign((safe as { extensions: object }).extensions, { http });
        throw safe;
      }
    };
  }

  const plugin = {
    async requestDidStart({ contextValue }: Operation) {
      noted.add(contextValue);
      return {
        async didEncounterErrors({ errors = [], response }: Operation) {
          for (const error of errors)
            for (const header of Object.entries(settleOnce(error, contextValue)?.headers ?? {}))
              response.http.headers.set(...header);
        },
      };
    },
  };

  function protect(options: Options): void {
    const { schema, context, plugins = [], formatError = (formatted) => formatted } = options;
    if (schema) wrapSchema(schema);
    if (typeof context === "function") options.context = wrapContext(context as Resolver);
    options.plugins = [plugin, ...plugins];
    options.formatError = (formatted, error) => {
      const resolution = isNativeError(error) ? settleOnce(error) : undefined;
      if (!resolution) return formatError(formatted, error);
      const safe = {
        ...formatted,
        message: resolution.error.message,
        extensions: toGraphqlExtensions(resolution),
      };
      // Nest's own `formatError` would put an `HttpException`'s body back.
      return formatError(safe, isHttpException(unwrapError(error)) ? toFieldError(resolution) : error);
    };
  }

  return {
    noteOpened: ({ args }) => void noted.add(args.at(-1) as object),

    attach(driver) {
      const start = driver.start.bind(driver);
      let hasStarted = false;
      driver.start = (options) => {
        hasStarted = true;
        // Apollo's drivers have this method. Another driver's plugins and options are of another kind.
        if ("registerExpress" in driver) protect(options);
        else if (options.schema) wrapSchema(options.schema);
        return start(options);
      };
      return () => hasStarted;
    },
  };
}
