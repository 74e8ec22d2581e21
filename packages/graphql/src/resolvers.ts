import { holdsError, isStream, mapStream } from "@mishap/core/adapter";
import type { GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from "graphql";
import { pack } from "./rejections.ts";

export type Resolver = (parent: never, args: never, context: unknown, info: GraphQLResolveInfo) => unknown;

type Step = (value: unknown, context: unknown, info: GraphQLResolveInfo) => unknown;

/** Sends what a resolver returns to `onValue`, and any throw to `onThrown`. A synchronous resolver stays so. */
export function intercept(resolver: Resolver, onValue: Step, onThrown: Step): Resolver {
  return function (this: unknown, parent, args, context, info) {
    try {
      const value = resolver.call(this, parent, args, context, info) as
        | Partial<PromiseLike<unknown>>
        | null
        | undefined;
      if (typeof value?.then !== "function") return onValue(value, context, info);
      return Promise.resolve(value)
        .then((ready) => onValue(ready, context, info))
        .catch((thrown) => onThrown(thrown, context, info));
    } catch (thrown) {
      return onThrown(thrown, context, info);
    }
  };
}

const GUARDED = /* @__PURE__ */ Symbol.for("mishap.guarded");
const OPENED = /* @__PURE__ */ Symbol.for("mishap.opened");

/** Lets an `Ok`'s data past the guard, even if it is an `Err`. The value is marked, since schema builders rebind resolvers. */
export function markOpened(data: unknown): unknown {
  return holdsError(data) ? { ...(data as object), [OPENED]: true } : data;
}

function refuseErr(value: unknown): unknown {
  if (holdsError(value) && !(OPENED in (value as object))) throw value;
  return value;
}

/** Makes a schema's resolvers pack what they throw, so that it reaches the plugin whole. */
export function guardSchema(schema: GraphQLSchema): void {
  const steps: Record<"resolve" | "subscribe", Step> = {
    resolve: refuseErr,
    subscribe: (value) => (isStream(value) ? mapStream(value, (item) => item, pack) : refuseErr(value)),
  };
  const onThrown: Step = (thrown) => {
    throw pack(thrown);
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith("__") || !("getFields" in type)) continue;
    for (const field of Object.values((type as GraphQLObjectType).getFields())) {
      for (const key of ["resolve", "subscribe"] as const) {
        const resolver = field[key];
        if (!resolver || GUARDED in resolver) continue;
        const guarded = intercept(resolver, steps[key], onThrown) as typeof resolver;
        field[key] = Object.assign(guarded, { [GUARDED]: true });
      }
    }
  }
}
