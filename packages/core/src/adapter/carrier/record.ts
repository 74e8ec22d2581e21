// Frameworks pass a failure around as an `Error`. A carrier is the object that stands for one of ours on that way.
// Each carrier has one record, which grows as its failure moves on:
//
// | step                    | written by                         | read by           |
// | ----------------------- | ---------------------------------- | ----------------- |
// | it stands for a failure | `toStandIn`, `standFor`            | `failureOf`       |
// | that has been reported  | `boundary.remember`, `.show`       | `boundary.recall` |
// | and it is safe to send  | `markSettled`, `toPublicError`     | `findSettled`     |
//
// The records are kept beside the objects, which stay as they are. Every adapter, and every copy of the library,
// reads the same ones. So never write a resolution for an error of the app's: several requests may throw it.
// `toError` keeps a link of its own on its `Error`, since `fromThrown` must work without the kit.
import type { Resolution } from "../../catalog/resolution.ts";
import { findShared, markKey, share } from "../../marks.ts";

export type CarrierRecord = {
  /** The value that was thrown or returned, which may be `undefined` itself. */
  original?: { readonly failure: unknown };
  /** What was reported. */
  resolution?: Resolution | undefined;
  /** The catalog that made the resolution, where that is known. */
  catalog?: object;
  isSettled?: true;
};

const RECORDS = /* @__PURE__ */ markKey("carriers");
let records: WeakMap<object, CarrierRecord> | undefined;

/** The record of any value, if it is a carrier. */
export function findRecord(value: unknown): CarrierRecord | undefined {
  records ??= findShared(RECORDS);
  return records?.get(value as object);
}

/** The record to write to. A primitive, which can be thrown too, gets one that is not kept. */
export function recordOf(carrier: object): CarrierRecord {
  const known = findRecord(carrier);
  if (known) return known;
  const record = {};
  records ??= share(RECORDS, new WeakMap());
  if (Object(carrier) === carrier) records.set(carrier, record);
  return record;
}
