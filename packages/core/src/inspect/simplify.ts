type Loose = Record<string, unknown>;

/** Something simpler to store in place of a class instance, or the instance itself if its fields say it all. */
export function simplify(value: object): unknown {
  const kind = value.constructor?.name || "Object";
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer)
    return `[${kind}: ${value.byteLength} bytes]`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set) return [...value];

  const { entries, get, on, then, toJSON, status, statusCode, method, url, clone } = value as Loose;
  // Map, Headers, URLSearchParams and FormData. As fields, their keys can be redacted.
  if (typeof entries === "function" && typeof get === "function") {
    const pairs: [unknown, unknown][] = [...entries.call(value)];
    const keys = new Set(pairs.map(([key]) => key));
    const areFields = keys.size === pairs.length && pairs.every(([key]) => typeof key === "string");
    return areFields ? Object.fromEntries(pairs) : pairs;
  }
  // Requests, sockets, streams and pools reach the whole process through their fields.
  if (typeof on === "function" || typeof clone === "function") {
    if (typeof url === "string")
      return { method: method ?? undefined, url, status: status ?? statusCode ?? undefined };
    if (typeof on === "function") return `[${kind}]`;
  }
  if (typeof then === "function" || value instanceof WeakMap || value instanceof WeakSet) return `[${kind}]`;
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}
