// The wrappers stay on a schema, which other servers may use too. So they act only in an operation that the adapter
// watches, which they know by a mark on its context.
import { isThenable, markKey } from "@mishap/core/adapter";
import { defaultFieldResolver, type GraphQLResolveInfo, type GraphQLSchema } from "graphql";
import { replaceResolvers } from "./internals.ts";
import type { Operation } from "./routes.ts";

export type Resolver = (parent: never, args: never, context: unknown, info: GraphQLResolveInfo) => unknown;

export type Step = (value: unknown, context: unknown, info: GraphQLResolveInfo, parent: unknown) => unknown;

/** What becomes of what a resolver returns, and of what it throws. */
export type Steps = { readonly onValue: Step; readonly onThrown: Step };

/** A field's own resolver, the default one, and a field's `subscribe`. */
export type Kind = "resolve" | "default" | "subscribe";

/** What the adapter knows of one running operation. It is kept on the context. */
export type Watch = {
  readonly operation: Operation;
  readonly steps: Readonly<Record<Kind, Steps>>;
  /** Whether the server passes every error to `toThrown` in the end, so that a crash may travel as it is till then. */
  readonly masksLast: boolean;
  /** What has the request, if the context does not. */
  readonly source?: unknown;
  /** The route of each crash that has yet to be reported, by its path. */
  routes?: Map<string, string>;
};

/** On a context: the `Watch` of its operation. */
const WATCH = /* @__PURE__ */ markKey("watch");
/** On a resolver: it has been wrapped. */
const WRAPPED = /* @__PURE__ */ markKey("guarded");
const wrappedSchemas = /* @__PURE__ */ new WeakSet<GraphQLSchema>();

export function watchOf(context: unknown): Watch | undefined {
  return (context as { [WATCH]?: Watch } | null | undefined)?.[WATCH];
}

/** Calls a resolver between the steps. A synchronous resolver stays so. */
export function intercept(resolver: Resolver, stepsFor: (context: unknown) => Steps | undefined): Resolver {
  return function (this: unknown, parent, args, context, info) {
    const steps = stepsFor(context);
    if (!steps) return resolver.call(this, parent, args, context, info);
    try {
      const value = resolver.call(this, parent, args, context, info);
      if (!isThenable(value)) return steps.onValue(value, context, info, parent);
      return Promise.resolve(value)
        .then((ready) => steps.onValue(ready, context, info, parent))
        .catch((thrown) => steps.onThrown(thrown, context, info, parent));
    } catch (thrown) {
      return steps.onThrown(thrown, context, info, parent);
    }
  };
}

function wrap<Given>(resolver: Given, kind: Kind): Given {
  if (WRAPPED in (resolver as object)) return resolver;
  const wrapped = intercept(resolver as Resolver, (context) => watchOf(context)?.steps[kind]);
  // Plugins keep their marks on a resolver.
  return Object.assign(wrapped, resolver, { [WRAPPED]: true });
}

const wrappedDefault = /* @__PURE__ */ wrap(defaultFieldResolver, "default");

/** The `fieldResolver` for an operation, given the app's own, if any. */
export function wrapDefault<Given>(resolver: Given | null | undefined): Given {
  return resolver ? wrap(resolver, "default") : (wrappedDefault as Given);
}

/** Starts to watch an operation. */
export function watchOperation(context: object, watch: Watch): void {
  const { schema } = watch.operation;
  // Enumerable, so that it is still there after a plugin has spread the context.
  Reflect.set(context, WATCH, watch);
  if (wrappedSchemas.has(schema)) return;
  wrappedSchemas.add(schema);
  replaceResolvers(schema, wrap);
}
