import { type Boundary, hasClientLeft, holdsError, isStream, mapStream } from "@mishap/core/adapter";
import { isTrackedEnvelope, tracked } from "@trpc/server";
import { isObservable, type Observable, observable } from "@trpc/server/observable";
import { type Failures, occasionOf } from "./failures.ts";
import type { Call } from "./internals.ts";

type Step = (value: unknown) => unknown;

/** What a procedure sends of a value. An `Err`, returned or yielded, is thrown. With `unwraps` an `Ok` is opened. */
export type Opener = (value: unknown, call: Call, unwraps: boolean) => unknown;

function mapObservable(source: Observable<unknown, unknown>, onItem: Step, onError: Step): unknown {
  return observable((observer) =>
    source.subscribe({
      next(item) {
        try {
          observer.next(onItem(item));
        } catch (thrown) {
          observer.error(onError(thrown));
        }
      },
      error: (thrown) => observer.error(onError(thrown)),
      complete: () => observer.complete(),
    }),
  );
}

/** Maps the items of whatever tRPC would stream. A byte stream that `createCaller` gets stays one. */
function mapItems(data: unknown, { type }: Call, onItem: Step, onError: Step): unknown {
  if (typeof data !== "object" || data === null) return;
  if (type === "subscription" && isObservable(data)) return mapObservable(data, onItem, onError);
  if (!(Symbol.asyncIterator in data)) return;
  if (
    type === "subscription" ||
    isStream(data) ||
    (data as { readableObjectMode?: boolean }).readableObjectMode
  )
    return mapStream(data as AsyncIterable<unknown>, onItem, onError);
  if (!(data instanceof ReadableStream)) return data;
  return data.pipeThrough(new TransformStream({ transform: (item, out) => out.enqueue(onItem(item)) }));
}

export function createOpener(boundary: Boundary, { settle }: Failures): Opener {
  return (returned, call, unwraps) => {
    function openResult(value: unknown): unknown {
      if (!unwraps && !holdsError(value)) return value;
      const { data, error } = boundary.toResult(value);
      if (error !== null) throw error;
      return data;
    }

    /** A streamed response also sends the promises and streams inside its data. Their failures reach the formatter. */
    function toPublic(data: unknown): unknown {
      return boundary.toPublicData(data, () => occasionOf(call), { onLateFailure: (thrown) => thrown });
    }

    function onItem(item: unknown): unknown {
      return isTrackedEnvelope(item) ? tracked(item[0], onItem(item[1])) : toPublic(openResult(item));
    }

    function onStreamError(thrown: unknown): unknown {
      // tRPC knows that this is how a subscription stops.
      if (call.type === "subscription" && hasClientLeft(thrown, { signal: call.signal })) return thrown;
      return settle(thrown, call);
    }

    const data = openResult(returned);
    return mapItems(data, call, onItem, onStreamError) ?? toPublic(data);
  };
}
