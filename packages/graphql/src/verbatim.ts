// `verbatim` marks one object, but GraphQL resolves each of its properties as a field of its own.
// So the mark is passed down, by the field's place in this response. The app's objects stay unmarked.
import { isVerbatim } from "@mishap/core/adapter";
import type { GraphQLResolveInfo } from "graphql";

const places = /* @__PURE__ */ new WeakSet<GraphQLResolveInfo["path"]>();

/** Notes that a field's value is sent as it is, and gives it back. */
export function keepVerbatim(value: unknown, info: GraphQLResolveInfo | undefined): unknown {
  if (info?.path) places.add(info.path);
  return value;
}

/** Whether a value is a property of verbatim data. What a method returns is not: it may be a real `Err`. */
export function isInsideVerbatim(
  value: unknown,
  parent: unknown,
  info: GraphQLResolveInfo | undefined,
): boolean {
  if (typeof value !== "object" || value === null || !info?.path) return false;
  let above = info.path.prev;
  // A field's value has been noted, if it is verbatim. The root and a list's item have not.
  const isVerbatimItem = typeof above?.key !== "string" && isVerbatim(parent);
  while (typeof above?.key === "number") above = above.prev;
  if (!isVerbatimItem && !(above && places.has(above))) return false;
  return Object.getOwnPropertyDescriptor(parent, info.fieldName)?.value === value;
}
