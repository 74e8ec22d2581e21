import { isResult } from "@mishap/core";
import {
  type Boundary,
  hasClientLeft,
  holdsData,
  holdsError,
  isExactErr,
  isVerbatim,
} from "@mishap/core/adapter";
import { isTrackedEnvelope, tracked } from "@trpc/server";
import type { Failures } from "./failures.ts";
import type { Call } from "./internals.ts";
import { occasionOf } from "./occasion.ts";
import { mapItems } from "./streams.ts";

/** What a procedure sends of a value. An `Err`, returned or yielded, is thrown. Under `handle` an `Ok` is unwrapped. */
export type Opener = (value: unknown, call: Call, isHandled: boolean) => unknown;

export function createOpener(boundary: Boundary, failures: Failures): Opener {
  return (returned, call, isHandled) => {
    function openResult(value: unknown): unknown {
      return isHandled || holdsError(value) ? boundary.open(value) : value;
    }

    /** A streamed response also sends the promises and streams inside its data. Their failures reach the formatter. */
    function toPublic(data: unknown): unknown {
      return boundary.toPublicData(data, () => occasionOf(call), { onLateFailure: (thrown) => thrown });
    }

    function onItem(item: unknown): unknown {
      // Data cannot pass: an envelope holds a symbol of tRPC's.
      if (isTrackedEnvelope(item)) return tracked(item[0], onItem(item[1]));
      // A stream may yield bare data, such as a row with the columns `data` and `error` among others.
      const isRow = isResult(item) && !holdsData(item) && !isExactErr(item);
      return toPublic(isRow ? item : openResult(item));
    }

    function onStreamError(thrown: unknown): unknown {
      // tRPC takes the signal's reason for the normal end of a subscription.
      if (call.type === "subscription" && hasClientLeft(thrown, { signal: call.signal })) return thrown;
      return failures.toThrown(thrown, call);
    }

    const data = openResult(returned);
    if (isVerbatim(data)) return data;
    return mapItems(data, call, onItem, onStreamError) ?? toPublic(data);
  };
}
