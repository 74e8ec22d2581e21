// Nest runs no interceptor or filter for a field's resolver, or for the context function, and Apollo sends any error's message.
// So when the app's GraphQL driver starts:
// 1. Each field's resolver is wrapped, and unwraps its Result if Nest's interceptors have not.
// 2. A plugin reports each error of a response, and `formatError` sends the public one in its place.
//    Until then a crash is left as it is, for the app's own plugins.
import {
  type Boundary,
  isNativeError,
  isStream,
  isThenable,
  isVerbatim,
  toGraphqlExtensions,
} from "@mishap/core/adapter";
import { isHttpException } from "./exceptions.ts";
import type { Failures } from "./failures.ts";
import { createGraphqlErrors, toFieldError } from "./graphql-errors.ts";
import { arrivesIntact, type GraphqlError, unwrapError } from "./graphql-shapes.ts";
import { openField } from "./graphql-values.ts";
import {
  type Call,
  type Handler,
  type Resolvers,
  type Schema,
  wrapDriver,
  wrapResolvers,
} from "./internals.ts";
import type { FieldPath } from "./occasion.ts";
import type { Results } from "./results.ts";
import { mapItems } from "./streams.ts";

type Formatted = { message: string; extensions?: { code?: unknown } };
type Options = {
  schema?: Schema;
  context?: unknown;
  plugins?: object[];
  fieldResolver?: Handler;
  formatError?(formatted: Formatted, error: unknown): object;
};
type Operation = {
  contextValue: object;
  errors?: readonly GraphqlError[];
  response: { http: { headers: Map<string, string> } };
};
type Field = { readonly parentType: { readonly name: string }; readonly fieldName: string };
type Info = Field & { readonly fieldNodes: readonly object[]; readonly path: FieldPath };

export type Graphql = {
  /** Notes that the resolver of this call has run inside Nest's interceptors. */
  noteOpened(call: Call): void;
  /** Call it before the driver starts. The function that it gives says whether the driver has started since. */
  attach(driver: object): () => boolean;
};

/** What graphql-js does for a field without a resolver. */
const readProperty: Handler = (parent, ...rest) => {
  const value = Object(parent) === parent ? Object(parent)[(rest[2] as Info).fieldName] : undefined;
  return typeof value === "function" ? value.apply(parent, rest) : value;
};

/** graphql-js does this too, but would then send the error's message to a subscriber. */
function throwIfError(value: unknown): unknown {
  if (value instanceof Error) throw value;
  return value;
}

export function createGraphql(boundary: Boundary, failures: Failures, results: Results): Graphql {
  const errors = createGraphqlErrors(boundary, failures);
  /** The `info` of each resolver whose Result has been opened. */
  const opened = new WeakSet<object>();
  /** The context of each operation that the plugin watches. A subscription's is not among them. */
  const watched = new WeakSet<object>();
  /** The fields whose value is under `verbatim`, which marks only the outermost object. */
  const verbatimPaths = new WeakSet<FieldPath>();
  /** The schema's field for each field of a query. An error has the query's, whose name may be the client's alias. */
  const fields = new WeakMap<object, Field>();

  /** A call with what is known outside a resolver. */
  function toCall(context: unknown, error?: GraphqlError): Call {
    const path = error?.path?.reduce<object | undefined>((prev, key) => ({ prev, key }), undefined);
    return {
      type: "graphql",
      args: [undefined, {}, context, { path, ...fields.get(error?.nodes?.[0] as object) }],
    };
  }

  function wrapResolver(
    resolve: Handler,
    field: Field,
    open: (value: unknown, call: Call) => unknown,
  ): Handler {
    return (...args) => {
      const call: Call = { type: "graphql", args };
      const node = (args[3] as Partial<Info> | undefined)?.fieldNodes?.[0];
      function fail(thrown: unknown): never {
        // Under an interface, one query node resolves for several types, and another may have overwritten this entry.
        if (node) fields.set(node, field);
        throw watched.has(args[2] as object) && arrivesIntact(thrown)
          ? thrown
          : errors.toThrown(thrown, call);
      }
      if (node) fields.set(node, field);
      try {
        const returned = resolve(...args);
        if (typeof returned !== "object" || returned === null) return returned;
        const value = open(returned, call);
        return isThenable(value)
          ? Promise.resolve(value).then(throwIfError).catch(fail)
          : throwIfError(value);
      } catch (thrown) {
        return fail(thrown);
      }
    };
  }

  function openReturned(value: unknown, call: Call): unknown {
    if (isThenable(value)) return Promise.resolve(value).then((late) => openReturned(late, call));
    const data = opened.has(call.args[3] as object) ? value : results.open(value, call);
    if (isVerbatim(data)) verbatimPaths.add((call.args[3] as Info).path);
    return data;
  }

  function openProperty(value: unknown, call: Call): unknown {
    const { path } = call.args[3] as Info;
    let parentPath = path.prev;
    while (typeof parentPath?.key === "number") parentPath = parentPath.prev;
    if (![value, call.args[0]].some(isVerbatim) && !verbatimPaths.has(parentPath as FieldPath))
      return openField(value, call, { boundary, failures, isReturned: false });
    verbatimPaths.add(path);
    return value;
  }

  function openSubscription(value: unknown, call: Call): unknown {
    return openEvents(openReturned(value, call), call);
  }

  function openEvents(events: unknown, call: Call): unknown {
    if (isThenable(events)) return events.then((late) => openEvents(late, call));
    if (!isStream(events)) return events;
    return mapItems(
      events,
      (event) => results.open(event, call),
      (thrown) => errors.toThrown(thrown, call),
    );
  }

  function wrapContext(makeContext: Handler): Handler {
    return async (...args) => {
      try {
        return await makeContext(...args);
      } catch (thrown) {
        const error = errors.toThrown(thrown, toCall(args[0]));
        const resolution = error === thrown ? undefined : boundary.recall(error);
        const http = resolution && {
          status: resolution.status,
          headers: new Map(Object.entries(resolution.headers)),
        };
        if (http) Object.assign((error as { extensions: object }).extensions, { http });
        throw error;
      }
    };
  }

  const plugin = {
    async requestDidStart({ contextValue }: Operation) {
      watched.add(contextValue);
      return {
        async didEncounterErrors({ errors: encountered = [], response }: Operation) {
          for (const error of encountered) {
            const resolution = errors.report(error, toCall(contextValue, error));
            for (const header of Object.entries(resolution?.headers ?? {}))
              response.http.headers.set(...header);
          }
        },
      };
    },
  };

  function protectApollo(options: Options): void {
    const { context, plugins = [], formatError = (formatted) => formatted } = options;
    if (typeof context === "function") options.context = wrapContext(context as Handler);
    options.plugins = [plugin, ...plugins];
    options.formatError = (formatted, error) => {
      const resolution = isNativeError(error) ? errors.report(error, toCall(undefined, error)) : undefined;
      if (!resolution) return formatError(formatted, error);
      const extensions = toGraphqlExtensions(resolution);
      // Clients know bad input by Apollo's own code, such as BAD_USER_INPUT.
      const isBadInput = resolution.error.name === "Request.Rejected" && !(error as GraphqlError).path;
      const code = (isBadInput && formatted.extensions?.code) || extensions.code;
      const safe = { ...formatted, message: resolution.error.message, extensions: { ...extensions, code } };
      // Nest's own `formatError` would put an `HttpException`'s body back.
      return formatError(safe, isHttpException(unwrapError(error)) ? toFieldError(resolution) : error);
    };
  }

  function protectSchema(schema: Schema, resolveByDefault: Handler): void {
    wrapResolvers(schema, ({ resolve, subscribe }, name, fieldName): Resolvers => {
      const field = { parentType: { name }, fieldName };
      return {
        resolve: wrapResolver(resolve ?? resolveByDefault, field, resolve ? openReturned : openProperty),
        subscribe: subscribe && wrapResolver(subscribe, field, openSubscription),
      };
    });
  }

  return {
    noteOpened: ({ args }) => void opened.add(args.at(-1) as object),

    attach(driver) {
      let hasStarted = false;
      wrapDriver(driver, (options: Options, isApollo) => {
        hasStarted = true;
        if (options.schema) protectSchema(options.schema, options.fieldResolver ?? readProperty);
        // Another driver's plugins and options are of another kind.
        if (isApollo) protectApollo(options);
      });
      return () => hasStarted;
    },
  };
}
