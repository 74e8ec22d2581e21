// Frameworks pass a failure around as an `Error`. A carrier is the object that stands for one of ours on that way.
// Each carrier has one record, which grows as its failure moves on:
//
// | step                    | written by                         | read by           |
// | ----------------------- | ---------------------------------- | ----------------- |
// | it stands for a failure | `toStandIn`, `standFor`            | `failureOf`       |
// | that has been reported  | `boundary.remember`, `.show`       | `boundary.recall` |
// | and it is safe to send  | `markSettled`, `toPublicError`     | `findSettled`     |
//
// Every adapter, and every copy of the library, reads the same records. So never write a resolution for an error of
// the app's: several requests may throw it.
// `toError` keeps a link of its own on its `Error`, since `fromThrown` must work without the kit.
import type { Resolution } from "../../catalog/resolution.ts";
import { isNativeError } from "../../errors/guards.ts";
import { markKey, shared } from "../../marks.ts";
import { read } from "../../read.ts";

export type CarrierRecord = {
  /** Whose record it is. An error that copies or inherits the carrier's properties is no carrier. */
  readonly carrier: object;
  /** The value that was thrown or returned, which may be `undefined` itself. */
  original?: { readonly failure: unknown };
  /** What was reported. */
  resolution?: Resolution | undefined;
  /** The catalog that made the resolution, where that is known. */
  catalog?: object;
  isSettled?: true;
};

const RECORD = /* @__PURE__ */ markKey("carrier");

let beside: WeakMap<object, CarrierRecord> | undefined;

/** An `Error` holds its record, which is the quicker way. Data must stay untouched, so its record is kept here. */
function getRecordsBeside(): WeakMap<object, CarrierRecord> {
  beside ??= shared("carriers", new WeakMap());
  return beside;
}

/** The record of any value, if it is a carrier. */
export function findRecord(value: unknown): CarrierRecord | undefined {
  const holder = isNativeError(value) && read(value, RECORD);
  const own: CarrierRecord | undefined = typeof holder === "function" ? holder() : undefined;
  return own && own.carrier === value ? own : getRecordsBeside().get(value as object);
}

/** The record to write to. A primitive, which can be thrown too, gets one that is not kept. */
export function recordOf(carrier: object): CarrierRecord {
  const known = findRecord(carrier);
  if (known) return known;
  const record = { carrier };
  // Behind a function, so that a host which prints hidden properties does not print the private failure.
  const isHeld =
    isNativeError(carrier) &&
    Reflect.defineProperty(carrier, RECORD, { value: () => record, configurable: true });
  if (!isHeld && Object(carrier) === carrier) getRecordsBeside().set(carrier, record);
  return record;
}
