import type { Resolution } from "../catalog/resolution.ts";
import { toDigest } from "../client/digest.ts";
import { flattenErrors } from "../inspect/walk.ts";

const SETTLED = /* @__PURE__ */ Symbol.for("mishap.settled");

/**
 * Marks an `Error` as standing for a failure that has been reported, so that an adapter further out need not.
 * Its `digest` carries the public error through a Next.js server component.
 */
export function markSettled<E extends Error>(error: E, resolution: Resolution): E {
  Object.defineProperty(error, SETTLED, { value: resolution, configurable: true });
  return Object.defineProperty(error, "digest", {
    value: toDigest(resolution.error),
    writable: true,
    configurable: true,
  });
}

/** The resolution of an error from `markSettled`, also inside the `Unexpected` that `tryAsync` makes of it. */
export function findSettled(thrown: unknown): Resolution | undefined {
  try {
    const [outer, inner] = flattenErrors(thrown) as (
      | { name?: unknown; [SETTLED]?: Resolution }
      | undefined
    )[];
    return outer?.[SETTLED] ?? (outer?.name === "Unexpected" ? inner?.[SETTLED] : undefined);
  } catch {}
}
