// TanStack Query keeps a query's error, and throws it again each time that a boundary's children come back.
// So the query factories note here how to clear each error, and the boundary does that once it has stopped showing it.

const RETRIES = /* @__PURE__ */ Symbol.for("mishap.retries");

/** For each error that a query threw, what lets the query fetch again. All copies of this package share it. */
export function getRetries(): WeakMap<object, () => void> {
  const shared = globalThis as { [RETRIES]?: WeakMap<object, () => void> };
  shared[RETRIES] ??= new WeakMap();
  return shared[RETRIES];
}
