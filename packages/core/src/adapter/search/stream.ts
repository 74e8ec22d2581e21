import { isNodeStream, isWebStream } from "../http/body-kinds.ts";

/**
 * Passes a stream's items through `onItem`, and throws what `onError` makes of any failure, `onItem`'s included.
 * It is no generator, because a generator cannot be closed while it waits, and a client may leave at any time.
 */
export function mapStream(
  source: AsyncIterable<unknown>,
  onItem: (item: unknown) => unknown,
  onError: (thrown: unknown) => unknown,
): AsyncIterableIterator<unknown> {
  const iterator = source[Symbol.asyncIterator]();

  async function close(value?: unknown): Promise<IteratorResult<unknown>> {
    return (await iterator.return?.(value)) ?? { done: true, value };
  }

  return {
    async next() {
      try {
        const step = await iterator.next();
        // A generator may also end by returning an Err.
        return step.done && step.value === undefined
          ? step
          : { done: step.done as false, value: onItem(step.value) };
      } catch (thrown) {
        // An error while closing must not replace the original.
        await close().catch(() => {});
        throw onError(thrown);
      }
    },
    return: close,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/**
 * Whether a value is a stream of values. The test needs a symbol key, which JSON cannot hold.
 * Byte streams are not: they hold no Results, and must stay as they are.
 */
export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    Symbol.asyncIterator in value &&
    !(isWebStream(value) || isNodeStream(value))
  );
}
