import { isError, isNativeError, isTaggedError } from "../errors/guards.ts";
import { originOf } from "../errors/origin.ts";
import { unexpected } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { errorInside } from "../result/failure.ts";
import { simplify } from "./simplify.ts";
import { escapeKey, LIMITS, looksNative, NATIVE, setField, WITH_ORIGIN } from "./stored-format.ts";

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** An error as JSON-safe data: `{ name, message, …fields, stack?, cause?, errors? }`. */
export type SerializedError = {
  name: string;
  message: string;
  stack?: string;
  [field: string]: Json | undefined;
};

export type SerializeOptions = {
  /** Sees each field and item before it is stored, and returns what to store. `undefined` leaves a field out. */
  readonly replace?: ((key: string | number, value: unknown, holder: object) => unknown) | undefined;
  /** The fields to store for a native error, in place of its own. Its name, message, stack and cause are stored anyway. */
  readonly fieldsOf?: ((error: Error) => object) | undefined;
};

/** The state of one call. `room` is about the number of characters that may still be stored. */
type Walk = SerializeOptions & { readonly parents: unknown[]; room: number };

const UNREADABLE = "[Unreadable]";

/** These stand last in the output. They are stored first, so that large fields cannot crowd them out. */
const TRAILING = ["stack", "cause", "errors"];

/**
 * JSON-safe data for any error; any other value is stored as the `cause` of an `Unexpected`.
 * It never throws or changes its input, and marks each place where a limit cuts.
 *
 * @example
 * ```ts
 * import { serializeError } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * const stored = JSON.stringify(serializeError(error));
 * ```
 */
export function serializeError(value: unknown, options?: SerializeOptions): SerializedError {
  const inner = errorInside(value);
  const stored = serializeValue(isError(inner) ? inner : unexpected(inner), options);
  return (isTaggedError(stored) ? stored : unexpected(stored)) as SerializedError;
}

/**
 * JSON-safe data for any value, by the rules of `serializeError`.
 *
 * @example
 * ```ts
 * import { serializeValue } from "@mishap/core/inspect";
 *
 * JSON.stringify(serializeValue({ total: 10n, tags: new Set(["a"]) })); // does not throw
 * ```
 */
export function serializeValue(value: unknown, options?: SerializeOptions): Json {
  return (
    store(value, {
      replace: options?.replace,
      fieldsOf: options?.fieldsOf,
      parents: [],
      room: LIMITS.total,
    }) ?? null
  );
}

function store(value: unknown, walk: Walk): Json | undefined {
  walk.room -= 10;
  switch (typeof value) {
    case "string":
      return storeText(value, walk);
    case "number":
      return Number.isFinite(value) ? value : String(value);
    case "boolean":
    case "undefined":
      return value;
    case "function":
      return "[Function]";
    case "object":
      return value === null ? null : storeObject(value, walk);
    default:
      return storeText(String(value), walk);
  }
}

function storeText(text: string, walk: Walk): string {
  const limit = walk.room > 0 ? LIMITS.string : 200;
  walk.room -= Math.min(text.length, limit);
  return text.length > limit ? `${text.slice(0, limit)}[Cut: ${text.length - limit} more characters]` : text;
}

function storeObject(value: object, walk: Walk): Json | undefined {
  const { parents } = walk;
  if (parents.includes(value)) return "[Circular]";
  if (parents.length >= LIMITS.depth) return "[Cut: too deep]";
  if (walk.room < 0) return "[Cut: too large]";
  parents.push(value);
  try {
    if (Array.isArray(value)) return storeItems(value, walk);
    if (isNativeError(value)) return storeError(value, true, walk);
    if (isTaggedError(value)) return storeError(value, false, walk);
    const simpler =
      Object.getPrototypeOf(value) === Object.prototype && !("toJSON" in value) ? value : simplify(value);
    if (simpler === value) return markKind(storeFields(value, Object.keys(value), {}, walk), false);
    // `replace` must see the simpler value too: the text of a URL may hold a password.
    return storeMember([simpler], 0, walk);
  } catch {
    return UNREADABLE;
  } finally {
    parents.pop();
  }
}

function storeMember(holder: object, key: string | number, walk: Walk): Json | undefined {
  const value = read(holder, key, UNREADABLE);
  try {
    return store(walk.replace ? walk.replace(key, value, holder) : value, walk);
  } catch {
    return UNREADABLE;
  }
}

function storeItems(items: unknown[], walk: Walk): Json[] {
  const stored: Json[] = [];
  const count = Math.min(items.length, LIMITS.breadth);
  for (let index = 0; index < count; index++) stored.push(storeMember(items, index, walk) ?? null);
  if (items.length > count) stored.push(`[Cut: ${items.length - count} more items]`);
  return stored;
}

function storeFields(
  holder: object,
  keys: string[],
  stored: Record<string, Json>,
  walk: Walk,
): Record<string, Json> {
  const count = Math.min(keys.length, LIMITS.breadth);
  for (let index = 0; index < count; index++) {
    const key = keys[index] as string;
    const value = storeMember(holder, key, walk);
    if (value !== undefined) setField(stored, escapeKey(storeText(key, walk)), value);
  }
  if (keys.length > count) stored["[Cut]"] = `${keys.length - count} more fields`;
  return stored;
}

function storeError(error: object, isNative: boolean, walk: Walk): Json {
  const name = asText(storeMember(error, "name", walk) ?? "Error");
  const stored: Record<string, Json> = { name, message: asText(storeMember(error, "message", walk) ?? "") };
  const stack = storeMember(error, "stack", walk);
  const cause = storeMember(error, "cause", walk);
  const holder = (isNative && walk.fieldsOf?.(error as Error)) || error;
  const errors = storeMember(holder, "errors", walk);

  // An Error keeps some fields out of `Object.keys`, such as the two halves of a SuppressedError.
  const keys = isNative ? Object.getOwnPropertyNames(holder) : Object.keys(holder);
  storeFields(
    holder,
    keys.filter((key) => key !== "name" && key !== "message" && !TRAILING.includes(key)),
    stored,
    walk,
  );
  if (stack !== undefined) stored.stack = stack;
  if (cause !== undefined) stored.cause = cause;
  if (errors !== undefined) stored.errors = errors;
  if (isNative || typeof stack !== "string" || !originOf(error)) return markKind(stored, isNative);
  stored[NATIVE] = WITH_ORIGIN;
  return stored;
}

function asText(value: Json): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

/** Adds the `$native` marker where the stored fields alone would be read as the other kind. */
function markKind(stored: Record<string, Json>, isNative: boolean): Json {
  if (looksNative(stored) !== isNative) stored[NATIVE] = isNative;
  return stored;
}
