/** A property of any value, or `fallback` if reading it throws. */
export function read(holder: unknown, key: PropertyKey, fallback?: unknown): unknown {
  try {
    return (holder as Record<PropertyKey, unknown> | null | undefined)?.[key];
  } catch {
    return fallback;
  }
}
