// All that relies on Yoga's internals. The public error must come after the app's plugins have seen an error, and before
// Yoga's own masking. No public hook stands there.
import type { GraphQLError } from "graphql";
import { copyError } from "./copy-error.ts";
import { isGraphqlError } from "./rejections.ts";

type Mask = (error: unknown, message: string, isDev?: boolean, context?: unknown) => unknown;

type Yoga = {
  maskedErrorsOpts?: { maskError: Mask; errorMessage: string } | null;
};

/** Yoga tests with `instanceof`, so it would mask and log a safe error from a second copy of `graphql`. */
function adoptInto(sample: GraphQLError, error: GraphQLError): GraphQLError {
  const Class = sample.constructor as typeof GraphQLError;
  const inner = error.originalError ?? error;
  const isForeign = isGraphqlError(inner) && !inner.originalError && !(inner instanceof Class);
  return isForeign ? copyError(Class, error.message, error, error.extensions) : error;
}

/** Makes errors of Yoga's own class. A syntax error is the one way to learn it. */
export function createAdopter(parse: (source: string) => unknown): (error: GraphQLError) => GraphQLError {
  try {
    parse("{");
  } catch (sample) {
    if (isGraphqlError(sample)) return (error) => adoptInto(sample, error);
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

/** A hook's failure reaches no plugin, only Yoga's `maskError`. This passes it through `toSafe` first. */
export function runBeforeMasking(
  server: unknown,
  toSafe: (error: unknown, context: unknown) => unknown,
): void {
  const yoga = server as Yoga;
  const options = yoga.maskedErrorsOpts;
  if (options !== null && typeof options?.maskError !== "function")
    throw new TypeError(
      "errors.plugin does not know how this version of Yoga masks errors: upgrade @mishap/graphql, or go back to the Yoga that you had",
    );
  const mask: Mask = options?.maskError ?? ((error) => error);
  const maskError: Mask = (error, message, isDev, context) => {
    const safe = toSafe(error, context);
    const masked = mask(safe, message, isDev, context);
    // A failure before the first parse has not been adopted. The masked error shows Yoga's class too.
    const adopted = isGraphqlError(masked) && isGraphqlError(safe) ? adoptInto(masked, safe) : safe;
    return adopted === safe ? masked : mask(adopted, message, isDev, context);
  };
  yoga.maskedErrorsOpts = { errorMessage: "Unexpected error.", ...options, maskError };
}
