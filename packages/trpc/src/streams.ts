// The kinds of stream that tRPC sends. Data cannot pass for one: each test needs a function or a symbol, and JSON has neither.
import { isStream, mapStream } from "@mishap/core/adapter";
import { type Observable, observable } from "@trpc/server/observable";
import type { Call } from "./internals.ts";

type Step = (value: unknown) => unknown;

/** tRPC's own test takes any object with the key `subscribe`. */
function isObservable(value: object): value is Observable<unknown, unknown> {
  return "subscribe" in value && typeof value.subscribe === "function";
}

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

/** A class instance that can also be iterated, such as an SDK's page, keeps its fields and methods for `createCaller`. */
function mapIterable(source: AsyncIterable<unknown>, onItem: Step, onError: Step): unknown {
  const map = (): unknown => mapStream(source, onItem, onError);
  if ("next" in source || Object.hasOwn(source, Symbol.asyncIterator)) return map();
  return new Proxy(source, {
    get(_, key) {
      if (key === Symbol.asyncIterator) return map;
      const member: unknown = Reflect.get(source, key);
      // A method may use private fields, which the proxy lacks.
      const isMethod = typeof member === "function" && key !== "constructor" && !Object.hasOwn(source, key);
      return isMethod ? member.bind(source) : member;
    },
  });
}

/** Maps the items of whatever tRPC would stream, and gives nothing for other data. A byte stream stays one. */
export function mapItems(data: unknown, { type }: Call, onItem: Step, onError: Step): unknown {
  if (typeof data !== "object" || data === null) return;
  if (type === "subscription" && isObservable(data)) return mapObservable(data, onItem, onError);
  if (!(Symbol.asyncIterator in data)) return;
  const source = data as AsyncIterable<unknown> & { readableObjectMode?: boolean };
  if (type === "subscription") return mapStream(source, onItem, onError);
  if (source.readableObjectMode || isStream(source)) return mapIterable(source, onItem, onError);
  if (!(data instanceof ReadableStream)) return data;
  return data.pipeThrough(new TransformStream({ transform: (item, out) => out.enqueue(onItem(item)) }));
}
