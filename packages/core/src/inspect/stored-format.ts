/**
 * What `serializeError` and `deserializeError` agree on. Users store this format: see docs/formats.md.
 *
 * An object with a string `name`, `message` and `stack` is a native error; any other is plain data.
 * `$native` is written only where that rule would be wrong.
 */
export const NATIVE = "$native";

/** The marker's value for a tagged error whose `stack` was not enumerable, and must not become one of its fields. */
export const WITH_ORIGIN = "origin";

export const LIMITS = {
  /** Levels of nesting, causes included. */
  depth: 100,
  /** Items in a list, or fields in an object. */
  breadth: 1000,
  /** Characters in a string. */
  string: 32_768,
  /** About the characters in the whole. Shared references could otherwise multiply without end. */
  total: 2_000_000,
} as const;

export function looksNative(fields: Record<string, unknown>): boolean {
  return (
    typeof fields.stack === "string" && typeof fields.name === "string" && typeof fields.message === "string"
  );
}

/** A field of the user's that is spelled like the marker gets one more `$`. */
export function escapeKey(key: string): string {
  return key[0] === "$" && /^\$+native$/.test(key) ? `$${key}` : key;
}

export function unescapeKey(key: string): string {
  return /^\$\$+native$/.test(key) ? key.slice(1) : key;
}

/** Sets a field as data, also when it is named `__proto__`. */
export function setField(target: object, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else (target as Record<string, unknown>)[key] = value;
}
