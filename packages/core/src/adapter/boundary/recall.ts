import type { Catalog } from "../../catalog/catalog.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import { REQUEST_REJECTED, UNEXPECTED } from "../../errors/built-ins.ts";
import { read } from "../../read.ts";
import { BRIDGED, fromThrown } from "../../result/bridge.ts";
import { errorInside } from "../../result/failure.ts";
import { type CarrierRecord, findRecord } from "../carrier/record.ts";
import { findSettledRecord } from "../carrier/settled.ts";
import { failureOf } from "../carrier/stand-in.ts";

/**
 * Another catalog, such as an internal API's, may show more of an error than this one does.
 * So this one resolves it again. If the two agree on what the failure is, it keeps its report and its `errorId`.
 */
function adopt(
  catalog: Pick<Catalog, "resolve">,
  known: Resolution,
  locale?: string | null,
): Resolution | undefined {
  const { status, error, errorId, headers, cause } = known;
  if (error.name === UNEXPECTED || error.name === REQUEST_REJECTED) return known;
  const own = catalog.resolve(cause, { locale: locale ?? headers["content-language"] });
  if (own.status !== status || own.error.name !== error.name) return undefined;
  return errorId ? withErrorId(own, errorId) : own;
}

export function withErrorId(resolution: Resolution, errorId: string): Resolution {
  return { ...resolution, errorId, error: { ...resolution.error, errorId } };
}

function findReported(carrier: unknown): CarrierRecord | undefined {
  const own = findRecord(errorInside(carrier));
  return own?.resolution ? own : findSettledRecord(carrier);
}

/** The carrier of a reported failure in a thrown value: the value itself, or what a stand-in or `unwrap` holds. */
export function findReportedCarrier(thrown: unknown): unknown {
  if (findReported(thrown)?.resolution) return thrown;
  const outer = errorInside(thrown);
  if (!read(outer, BRIDGED)) return undefined;
  return [failureOf(outer), fromThrown(outer)].find((inner) => findReported(inner)?.resolution);
}

/** What a catalog sends for a carrier whose failure has been reported, by any adapter. */
export function recall(
  catalog: Pick<Catalog, "resolve">,
  carrier: unknown,
  locale?: string | null,
): Resolution | undefined {
  const record = findReported(carrier);
  if (!record?.resolution) return undefined;
  return record.catalog === catalog ? record.resolution : adopt(catalog, record.resolution, locale);
}
