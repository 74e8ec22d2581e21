import {
  type Boundary,
  holdsData,
  holdsError,
  isNativeError,
  isStream,
  isThenable,
  isVerbatim,
  mapStream,
  markKey,
} from "@mishap/core/adapter";
import type { GraphQLOutputType } from "graphql";
import type { Place } from "./copy-error.ts";
import { occasionOf } from "./occasion.ts";

type Path = readonly (string | number)[];

/** One field that is being resolved. */
export type Field = {
  readonly context: unknown;
  /** Whether the app asked for its Results to be unwrapped. */
  readonly isHandled: boolean;
  /** The place of the field, or of an item inside it. */
  placeAt(indexes: Path): Place;
  /** What to put in place of a list's item that has failed. */
  failItem(error: unknown, place: Place, type: GraphQLOutputType): unknown;
};

/** Types are told apart by their tag, because `graphql` may be loaded twice. They come from the schema, never from data. */
type TypeShape = { ofType?: GraphQLOutputType; getFields?(): object; [Symbol.toStringTag]?: string };

const kindOf = (type: GraphQLOutputType): string | undefined => (type as TypeShape)[Symbol.toStringTag];

export function withoutNonNull(type: GraphQLOutputType): GraphQLOutputType {
  return kindOf(type) === "GraphQLNonNull" ? ((type as TypeShape).ofType as GraphQLOutputType) : type;
}

export function isList(type: GraphQLOutputType): boolean {
  return kindOf(withoutNonNull(type)) === "GraphQLList";
}

/** A type with the field `data` or `error` is the schema's own way to send a Result, which then stays whole. */
export function hasField(type: GraphQLOutputType, name: "data" | "error"): boolean {
  return name in ((withoutNonNull(type) as TypeShape).getFields?.() ?? {});
}

/** On our copy of an `Err` that stays in the data: its error is the public one. JSON cannot hold this symbol. */
const OPENED = /* @__PURE__ */ markKey("opened");

/** An `Err` that still holds its private error. */
export function isRawErr(value: unknown): boolean {
  return holdsError(value) && !(OPENED in value);
}

/**
 * A field's value with no raw `Err` left in it: a list goes item by item, and a scalar is searched.
 * An object's fields are not, since each is resolved in its turn.
 */
export function openValue(
  boundary: Boundary,
  value: unknown,
  type: GraphQLOutputType,
  field: Field,
): unknown {
  function withPublicErrors(data: unknown, at: Path): unknown {
    const shown = boundary.toPublicData(data, () => occasionOf(field.context, field.placeAt(at)));
    // The mark keeps outer resolver wrappers from treating it as a raw `Err`. It is on the value, since schema builders rebind resolvers.
    return holdsError(shown) ? { ...shown, [OPENED]: true } : shown;
  }

  function openItem(item: unknown, itemType: GraphQLOutputType, at: Path): unknown {
    if (typeof item !== "object" || item === null) return item;
    const fail = (error: unknown): unknown => field.failItem(error, field.placeAt(at), itemType);
    if (isThenable(item)) return Promise.resolve(item).then((ready) => openItem(ready, itemType, at), fail);
    // An `Error` is how DataLoader says that one item failed.
    if (isNativeError(item) || (isRawErr(item) && !hasField(itemType, "error"))) return fail(item);
    const opens = field.isHandled && holdsData(item) && !hasField(itemType, "data");
    return open(opens ? item.data : item, itemType, at);
  }

  function openList(list: object, itemType: GraphQLOutputType, at: Path): unknown {
    let index = 0;
    const next = (item: unknown): unknown => openItem(item, itemType, [...at, index++]);
    if (Symbol.iterator in list) return Array.from(list as Iterable<unknown>, next);
    return isStream(list) ? mapStream(list, next, (thrown) => thrown) : list;
  }

  function open(data: unknown, given: GraphQLOutputType, at: Path): unknown {
    if (typeof data !== "object" || data === null) return data;
    const bare = withoutNonNull(given);
    const kind = kindOf(bare);
    if (kind === "GraphQLScalarType" || holdsError(data))
      return OPENED in data ? data : withPublicErrors(data, at);
    // A type with no field `data` could not send an `Ok`, so its data was meant.
    if (holdsData(data) && kind !== "GraphQLUnionType" && !hasField(bare, "data"))
      return open(data.data, bare, at);
    return kind === "GraphQLList" && !isVerbatim(data)
      ? openList(data, (bare as TypeShape).ofType as GraphQLOutputType, at)
      : data;
  }

  return open(value, type, []);
}
