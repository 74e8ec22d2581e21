// Nest 12 sends each object of a generator or a stream as a line of JSON, and so would send a raw `Err`.
import { mapStream } from "@mishap/core/adapter";

type Step = (value: unknown) => unknown;

/** An async generator, or a Node stream of objects. Each is read only once. */
export function isItemStream(data: unknown): data is AsyncIterable<unknown> {
  if (typeof data !== "object" || data === null || !(Symbol.asyncIterator in data)) return false;
  const { [Symbol.toStringTag]: tag, readableObjectMode } = data as Record<PropertyKey, unknown>;
  return tag === "AsyncGenerator" || readableObjectMode === true;
}

/** Changes only how the stream is iterated, so that Nest and the app's interceptors get the object that they know. */
export function mapItems(stream: AsyncIterable<unknown>, onItem: Step, onError: Step): void {
  const source = { [Symbol.asyncIterator]: stream[Symbol.asyncIterator].bind(stream) };
  const value = (): AsyncIterator<unknown> => mapStream(source, onItem, onError);
  Reflect.defineProperty(stream, Symbol.asyncIterator, { value, configurable: true, writable: true });
}
