// The adapter's two patches, and all that relies on Yoga's internals:
// - A schema's resolvers are wrapped, because the executor drops the fields of a thrown object.
// - Yoga's `maskError` is wrapped. The public error must come after the app's plugins have seen an error, and before
//   Yoga's own masking. No public hook runs between the two.
import type { GraphQLError, GraphQLSchema } from "graphql";
import { copyError } from "./copy-error.ts";
import { isGraphqlError } from "./rejections.ts";

type Mask = (error: unknown, message: string, isDev?: boolean, context?: unknown) => unknown;

type Yoga = {
  maskedErrorsOpts?: { maskError: Mask; errorMessage: string } | null;
};

/** Replaces each `resolve` and `subscribe` of a schema, in place. */
export function replaceResolvers(
  schema: GraphQLSchema,
  replace: <Resolver>(resolver: Resolver, key: "resolve" | "subscribe") => Resolver,
): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith("__") || !("getFields" in type)) continue;
    for (const field of Object.values(type.getFields())) {
      for (const key of ["resolve", "subscribe"] as const)
        if (field[key]) field[key] = replace(field[key], key);
    }
  }
}

/** Yoga tests with `instanceof`, so it would mask and log a safe error from a second copy of `graphql`. */
function toClassOf(sample: GraphQLError, error: GraphQLError): GraphQLError {
  const Class = sample.constructor as typeof GraphQLError;
  const inner = error.originalError ?? error;
  const isForeign = isGraphqlError(inner) && !inner.originalError && !(inner instanceof Class);
  return isForeign ? copyError(Class, error.message, error, error.extensions) : error;
}

/** Gives a function that copies an error into Yoga's own `GraphQLError` class. A syntax error is the one way to learn that class. */
export function createClassConverter(
  parse: (source: string) => unknown,
): (error: GraphQLError) => GraphQLError {
  try {
    parse("{");
  } catch (sample) {
    if (isGraphqlError(sample)) return (error) => toClassOf(sample, error);
  }
  return (error) => error;
}

/** An index in Yoga's plugins that is past the app's and before the masking. Plain envelop has none. */
export function findEndOfAppPlugins(plugins: readonly object[]): number | undefined {
  const has = (hook: string) => (plugin: object) => Boolean(plugin) && hook in plugin;
  if (!plugins.some(has("onResultProcess"))) return;
  // The first versions of Yoga 5 end with one plugin that adds the rest.
  if (Object.keys(plugins.at(-1) ?? {}).join() === "onPluginInit") return plugins.length - 1;
  // The last to look at a request is Yoga's own check of the method.
  return plugins.findLastIndex(has("onRequestParse")) + 1;
}

/** A hook's failure reaches no plugin, only Yoga's `maskError`. This passes it through `toThrown` first. */
export function runBeforeMasking(
  server: unknown,
  toThrown: (error: unknown, context: unknown) => unknown,
): void {
  const yoga = server as Yoga;
  const options = yoga.maskedErrorsOpts;
  if (options !== null && typeof options?.maskError !== "function")
    throw new TypeError(
      "errors.plugin does not know how this version of Yoga masks errors: upgrade @mishap/graphql, or go back to the Yoga that you had",
    );
  const mask: Mask = options?.maskError ?? ((error) => error);
  const maskError: Mask = (error, message, isDev, context) => {
    const safe = toThrown(error, context);
    const masked = mask(safe, message, isDev, context);
    // Before the first parse Yoga's class is not known, but the masked error shows it too.
    const converted = isGraphqlError(masked) && isGraphqlError(safe) ? toClassOf(masked, safe) : safe;
    return converted === safe ? masked : mask(converted, message, isDev, context);
  };
  yoga.maskedErrorsOpts = { errorMessage: "Unexpected error.", ...options, maskError };
}
