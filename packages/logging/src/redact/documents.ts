/** An ORM document's `toJSON`. It emits events, so the serializer would take it for a connection. Other values stay. */
export function toData(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  try {
    const document = value as Record<string, unknown>;
    if (typeof document.toJSON !== "function") return value;
    return typeof document.on === "function" && typeof document.pipe !== "function"
      ? document.toJSON()
      : value;
  } catch {
    return value;
  }
}
