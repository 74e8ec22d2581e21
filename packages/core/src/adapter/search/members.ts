// What a serializer sees inside an object, and how to copy the object with some of that replaced.
import { read } from "../../read.ts";

export type Members = Record<string, unknown>;

/**
 * `serialized` reads what `JSON.stringify` reads: `toJSON`, getters, and the fields of class instances.
 * `plain` is for data that may never be sent. It runs none of the app's code, and enters no class instance.
 */
export type Reach = "serialized" | "plain";

export function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

/** A React element, whose other fields lead into React itself. Its type is a symbol, which JSON cannot hold. */
export function isElement(value: Members): boolean {
  return (
    Object.hasOwn(value, "$$typeof") && typeof value.$$typeof === "symbol" && Object.hasOwn(value, "props")
  );
}

/** A plain object of any realm, an array, a `Map` or a `Set`: what every serializer takes apart. */
export function isContainer(value: Members): boolean {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return true;
  const prototype = Object.getPrototypeOf(value);
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && !isElement(value);
}

/** An object's view: what a serializer would write for it, such as its `toJSON`, or `undefined` if there is nothing to search. */
export function viewOf(value: Members, reach?: Reach): unknown {
  try {
    if (reach === "plain") return isContainer(value) || isElement(value) ? value : undefined;
    if (value instanceof Date || ArrayBuffer.isView(value)) return undefined;
    return typeof value.toJSON === "function" ? value.toJSON("") : value;
  } catch {
    // The serializer may never read it, as under a response schema. If it does, it throws there, as usual.
    return undefined;
  }
}

/** The names of an object's fields that a serializer reads. */
function keysOf(view: Members, reach?: Reach): string[] {
  if (isElement(view)) return ["props"];
  const keys = Object.keys(view);
  return reach === "plain" ? keys.filter((key) => !Object.getOwnPropertyDescriptor(view, key)?.get) : keys;
}

/** An object's values. superjson and React also send a `Map` and a `Set`. A getter that throws gives nothing. */
export function membersOf(view: Members, reach?: Reach): unknown[] {
  if (view instanceof Map) return [...view].flat();
  if (view instanceof Set || Array.isArray(view)) return [...view];
  return keysOf(view, reach).map((key) => read(view, key));
}

/** An empty object of the view's kind. An instance keeps its class, unless that would give it a `toJSON`. */
export function emptyLike(view: Members): unknown {
  if (view instanceof Map) return new Map();
  if (view instanceof Set) return new Set();
  if (Array.isArray(view)) return [];
  return "toJSON" in view ? {} : Object.create(Object.getPrototypeOf(view));
}

/** Makes the object from `emptyLike` a copy of the view, with `members` in place of those that `membersOf` gave. */
export function fill(copy: unknown, view: Members, members: unknown[], reach?: Reach): void {
  if (copy instanceof Map)
    for (let at = 0; at < members.length; at += 2) copy.set(members[at], members[at + 1]);
  else if (copy instanceof Set) for (const member of members) copy.add(member);
  else if (Array.isArray(copy)) for (const member of members) copy.push(member);
  else {
    // Definitions and not assignments, so that a key named `__proto__` stays data, and React's fields non-enumerable.
    const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(view);
    for (const [at, key] of keysOf(view, reach).entries())
      fields[key] = { value: members[at], enumerable: true, writable: true, configurable: true };
    if (typeof fields.toJSON?.value === "function") delete fields.toJSON;
    Object.defineProperties(copy, fields);
  }
}
