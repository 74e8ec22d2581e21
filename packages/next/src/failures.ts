// Every failure goes through here, also an `Err` inside data:
// 1. One of Next's own signals is rethrown. A failure that was thrown beside it is reported first.
// 2. An error that came out of "use cache" is swapped for its original.
// 3. The failure is reported, unless it has been.
// 4. Where Next.js would cache the outcome, a fault is thrown, since a throw is all that it does not cache.
import {
  type Boundary,
  findSettled,
  isNativeError,
  type Occasion,
  toPublicError,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { findNextSignal } from "@mishap/core/client";
import { causeChain, flattenErrors, serializeError } from "@mishap/core/inspect";
import { currentWork, findOriginal, isCaching, outsidePrerender } from "./internals.ts";

type Report = Boundary["fail"];

/**
 * Equal for two failures with the same fields and causes. Of a native error's stack, only the top frame is
 * compared. A declared error is compared by its fields alone.
 */
function toKey(failure: unknown): string {
  function replace(key: string | number, value: unknown, holder: object): unknown {
    if (key !== "stack" || typeof value !== "string") return value;
    return isNativeError(holder) ? value.split("\n    at ", 2).join() : undefined;
  }
  return JSON.stringify(serializeError(failure, { replace }));
}

export function createIntercept(): (thrown: unknown, occasion: Occasion, report: Report) => Resolution {
  const reportsByWork = new WeakMap<object, Map<string, Resolution>>();

  /**
   * A page and its metadata often meet the same failure, and Next.js runs the metadata again for the error page.
   * That makes a new error, so they are compared by value.
   */
  function reportOnce(failure: unknown, occasion: Occasion, report: Report): Resolution {
    // A route handler runs once, and may stream for hours. A failure that was reported is known to `report`.
    const work = occasion.request ? undefined : currentWork();
    if (!work || findSettled(failure)) return report(failure, occasion);
    const reports = reportsByWork.get(work) ?? new Map<string, Resolution>();
    const key = `${occasion.mask} ${toKey(failure)}`;
    const resolution = reports.get(key) ?? report(failure, occasion);
    reportsByWork.set(work, reports.set(key, resolution));
    return resolution;
  }

  return (thrown, occasion, report) => {
    // In `onRequestError` it is too late for a signal or a throw.
    if (occasion.mask) return reportOnce(thrown, occasion, report);
    const signal = findNextSignal(thrown);
    if (signal) {
      // As when a clean-up fails after a redirect, and both are in one `AggregateError`.
      const isOneOfSeveral = !causeChain(thrown).includes(signal);
      if (isOneOfSeveral && !flattenErrors(thrown).every(findNextSignal))
        outsidePrerender(() => reportOnce(thrown, occasion, report));
      throw signal;
    }
    const failure = findOriginal(thrown);
    if (!isCaching()) return reportOnce(failure, occasion, report);
    // What is cached is for every visitor, so it is in no visitor's language.
    const resolution = outsidePrerender(() => reportOnce(failure, { ...occasion, locale: null }, report));
    if (resolution.status >= 500 || resolution.retryable) throw toPublicError(resolution);
    return resolution;
  };
}
