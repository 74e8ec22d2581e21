type Members = Record<string, unknown>;

/** Something simpler to store in place of a class instance, or the instance itself if its fields can be stored as they are. */
export function simplify(value: object): unknown {
  const kind = value.constructor?.name || "Object";
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer)
    return `[${kind}: ${value.byteLength} bytes]`;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set) return [...value];

  // Each test below asks for a method, so no data passes it.
  const { entries, get, on, then, toJSON, status, statusCode, method, url, clone } = value as Members;
  // Map, Headers, URLSearchParams and FormData. As fields, their keys can be redacted.
  if (typeof entries === "function" && typeof get === "function") {
    const pairs: [unknown, unknown][] = [...entries.call(value)];
    const keys = new Set(pairs.map(([key]) => key));
    const areFields = keys.size === pairs.length && pairs.every(([key]) => typeof key === "string");
    return areFields ? Object.fromEntries(pairs) : pairs;
  }
  // The fields of a request, socket, stream or pool lead to much of the process's memory, secrets included.
  if (typeof on === "function" || typeof clone === "function") {
    if (typeof url === "string")
      return { method: method ?? undefined, url, status: status ?? statusCode ?? undefined };
    if (typeof on === "function") return `[${kind}]`;
  }
  if (typeof then === "function" || value instanceof WeakMap || value instanceof WeakSet) return `[${kind}]`;
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}
