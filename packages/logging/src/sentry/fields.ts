type Fields = Readonly<Record<string, unknown>>;

/** What tells the SDK that a value is plain JSON, which it need not cut at `normalizeDepth`: from version 11, and before. */
const IS_NORMALIZED = [
  /* @__PURE__ */ Symbol.for("sentry.skipNormalization"),
  "__sentry_skip_normalization__",
];

/** Once the room is used up, a field may still be this long. */
const SHORT = 200;

/**
 * A copy of some fields that Sentry shows at any depth. It refuses a large event, and the `errorId` with it,
 * so a field that does not fit in `room` characters becomes the start of its JSON.
 */
export function toSentryFields(fields: Fields, room: number): Fields {
  const entries = Object.entries(fields).map(([key, value]) => {
    const json = JSON.stringify(value) ?? "null";
    // No one field may take the room of all that follow it.
    const limit = Math.max(SHORT, Math.floor(room / 2));
    room -= Math.min(json.length, limit);
    if (json.length > limit)
      return [key, `${json.slice(0, limit)}[Cut: ${json.length - limit} more characters]`];
    if (typeof value !== "object" || value === null) return [key, value];
    return [key, markNormalized(JSON.parse(json))];
  });
  return Object.fromEntries(entries);
}

export function markNormalized<T extends object>(value: T): T {
  for (const key of IS_NORMALIZED) Object.defineProperty(value, key, { value: true });
  return value;
}
