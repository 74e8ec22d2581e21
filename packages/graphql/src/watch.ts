// Our wrappers stay on a schema, which other servers may use too. So they act only in an operation whose context
// has a watch, and call the adapter through it.
import { isThenable, markKey } from "@mishap/core/adapter";
import { defaultFieldResolver, type GraphQLResolveInfo, type GraphQLSchema } from "graphql";

export type Resolver = (parent: never, args: never, context: unknown, info: GraphQLResolveInfo) => unknown;

export type Step = (value: unknown, context: unknown, info: GraphQLResolveInfo) => unknown;

/** What becomes of what a resolver returns, and of what it throws. */
export type Steps = { readonly onValue: Step; readonly onThrown: Step };

/** A field's own resolver, the default one, and a field's `subscribe`. */
export type Kind = "resolve" | "default" | "subscribe";

export type Watch = {
  readonly steps: Readonly<Record<Kind, Steps>>;
  /** Whether the server passes every error to `toSafe` in the end, so that a crash may travel as it is till then. */
  readonly masksLast: boolean;
  /** What has the request, if the context does not. */
  readonly source?: unknown;
};

const WATCH = /* @__PURE__ */ markKey("watch");
const GUARDED = /* @__PURE__ */ markKey("guarded");
const guardedSchemas = /* @__PURE__ */ new WeakSet<GraphQLSchema>();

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
      if (!isThenable(value)) return steps.onValue(value, context, info);
      return Promise.resolve(value)
        .then((ready) => steps.onValue(ready, context, info))
        .catch((thrown) => steps.onThrown(thrown, context, info));
    } catch (thrown) {
      return steps.onThrown(thrown, context, info);
    }
  };
}

function guard<Given>(resolver: Given, kind: Kind): Given {
  if (GUARDED in (resolver as object)) return resolver;
  const guarded = intercept(resolver as Resolver, (context) => watchOf(context)?.steps[kind]);
  // Plugins keep their marks on a resolver.
  return Object.assign(guarded, resolver, { [GUARDED]: true });
}

const guardedDefault = /* @__PURE__ */ guard(defaultFieldResolver, "default");

/** The `fieldResolver` for an operation, given the app's own, if any. */
export function guardDefault<Given>(resolver: Given | null | undefined): Given {
  return resolver ? guard(resolver, "default") : (guardedDefault as Given);
}

/** Starts to watch an operation. */
export function watchOperation(schema: GraphQLSchema, context: object, watch: Watch): void {
  // Enumerable, so that it is still there after a plugin has spread the context.
  Reflect.set(context, WATCH, watch);
  if (guardedSchemas.has(schema)) return;
  guardedSchemas.add(schema);
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith("__") || !("getFields" in type)) continue;
    for (const field of Object.values(type.getFields())) {
      for (const key of ["resolve", "subscribe"] as const)
        if (field[key]) field[key] = guard(field[key], key);
    }
  }
}
