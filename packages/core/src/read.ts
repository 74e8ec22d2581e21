/** A property of any value, or `fallback` if reading it throws. */
export function read(holder: unknown, key: string | number, fallback?: unknown): unknown {
  try {
    return (holder as Record<string | number, unknown> | null | undefined)?.[key];
  } catch {
    return fallback;
  }
}
