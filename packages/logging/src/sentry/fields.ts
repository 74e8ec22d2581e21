type Fields = Readonly<Record<string, unknown>>;

/** These keys keep the SDK from cutting a value at `normalizeDepth`. The symbol is version 11's, and the text is older. */
const IS_NORMALIZED = [
  /* @__PURE__ */ Symbol.for("sentry.skipNormalization"),
  "__sentry_skip_normalization__",
];

/** Once the budget is used up, a field may still be this long. */
const SHORT = 200;

/**
 * A copy of some fields that Sentry shows at any depth. It refuses a large event, and the `errorId` with it,
 * so a field that does not fit in `budget` characters becomes the start of its JSON.
 */
export function toSentryFields(fields: Fields, budget: number): Fields {
  const entries = Object.entries(fields).map(([key, value]) => {
    const json = JSON.stringify(value) ?? "null";
    // No one field may take the budget of all that follow it.
    const limit = Math.max(SHORT, Math.floor(budget / 2));
    budget -= Math.min(json.length, limit);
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
