import type { Resolution } from "../../catalog/resolution.ts";
import { toDigest } from "../../client/digest.ts";
import { UNEXPECTED } from "../../errors/built-ins.ts";
import { read } from "../../read.ts";
import { fromThrown } from "../../result/bridge.ts";
import { errorInside } from "../../result/failure.ts";
import { type CarrierRecord, findRecord, recordOf } from "./record.ts";
import { addStatus } from "./stand-in.ts";

/**
 * Marks an `Error` as settled: its failure has been reported, and an outer adapter must not report it again.
 * Its `digest` carries the public error through a Next.js server component.
 */
export function markSettled<E extends Error>(error: E, resolution: Resolution): E {
  addStatus(error, resolution.status);
  const record = recordOf(error);
  record.resolution = resolution;
  record.isSettled = true;
  return Object.defineProperty(error, "digest", {
    value: toDigest(resolution.error),
    writable: true,
    configurable: true,
  });
}

export function findSettledRecord(thrown: unknown): CarrierRecord | undefined {
  const own = findRecord(errorInside(thrown));
  if (own?.isSettled) return own;
  const error = fromThrown(thrown);
  const wrapped = read(error, "name") === UNEXPECTED ? findRecord(read(error, "cause")) : undefined;
  return wrapped?.isSettled && wrapped;
}

/** The resolution of an error from `markSettled`, also inside the `Unexpected` that `tryAsync` makes of it. */
export function findSettled(thrown: unknown): Resolution | undefined {
  return findSettledRecord(thrown)?.resolution;
}

/** An `Error` for a failure that has been reported. It shows nothing private, so a framework may send it whole. */
export function toPublicError(resolution: Resolution): Error {
  const { name, message } = resolution.error;
  return markSettled(Object.assign(new Error(message), { name }), resolution);
}
