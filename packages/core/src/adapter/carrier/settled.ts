import type { Resolution } from "../../catalog/resolution.ts";
import { toDigest } from "../../client/digest.ts";
import { flattenErrors } from "../../inspect/walk.ts";
import { markKey } from "../../marks.ts";
import { read } from "../../read.ts";
import { addStatus } from "./stand-in.ts";

const SETTLED = /* @__PURE__ */ markKey("settled");

/**
 * Marks an `Error` as standing for a failure that has been reported, so that an adapter further out need not.
 * Its `digest` carries the public error through a Next.js server component.
 */
export function markSettled<E extends Error>(error: E, resolution: Resolution): E {
  addStatus(error, resolution.status);
  Object.defineProperty(error, SETTLED, { value: resolution, configurable: true });
  return Object.defineProperty(error, "digest", {
    value: toDigest(resolution.error),
    writable: true,
    configurable: true,
  });
}

/** The resolution of an error from `markSettled`, also inside the `Unexpected` that `tryAsync` makes of it. */
export function findSettled(thrown: unknown): Resolution | undefined {
  const [outer, inner] = flattenErrors(thrown);
  const wrapped = read(outer, "name") === "Unexpected" ? inner : undefined;
  return (read(outer, SETTLED) ?? read(wrapped, SETTLED)) as Resolution | undefined;
}

/** An `Error` for a failure that has been reported. It shows nothing private, so a framework may send it whole. */
export function toPublicError(resolution: Resolution): Error {
  const { name, message } = resolution.error;
  return markSettled(Object.assign(new Error(message), { name }), resolution);
}
