// A Next.js page must get back the same promise and generator objects that its data held, yet may pass one on to the
// browser with an `Err` in it. So they are not wrapped: the method through which each is read is patched in place.
import { isThenable } from "../../thenable.ts";
import { isContainer, type Members } from "./members.ts";
import { mapPending, type Pending } from "./pending.ts";
import { mapStream } from "./stream.ts";

type Step = (value: unknown) => unknown;

const mapped = /* @__PURE__ */ new WeakSet<object>();

const unchanged: Step = (thrown) => thrown;

function define(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true });
}

function mapPromise(promise: PromiseLike<unknown>, onValue: Step): void {
  const then = promise.then.bind(promise);
  define(promise, "then", (resolve: Step, reject: Step) =>
    new Promise(then).then(onValue).then(resolve, reject),
  );
  // `await` skips `then` if the constructor is `Promise` itself.
  if (promise.constructor === Promise) define(promise, "constructor", Object);
}

function mapGenerator(generator: AsyncGenerator, onValue: Step): void {
  const next = generator.next.bind(generator);
  define(generator, "next", async (sent: unknown) => {
    const { done, value } = await next(sent);
    return { done, value: onValue(value) };
  });
}

function mapIterable(iterable: AsyncIterable<unknown>, onValue: Step): void {
  const source = { [Symbol.asyncIterator]: iterable[Symbol.asyncIterator].bind(iterable) };
  define(iterable, Symbol.asyncIterator, () => mapStream(source, onValue, unchanged));
}

/**
 * Makes a promise or a stream pass its values through `onValue`, without starting it.
 * An instance of the app's own class, such as a query builder or a cursor, is left alone.
 * Only a frozen one needs a replacement, which is then returned.
 */
export function mapInPlace(pending: Pending, onValue: Step): unknown {
  const isGenerator = Object.prototype.toString.call(pending) === "[object AsyncGenerator]";
  const isBuiltIn = isGenerator || pending instanceof Promise;
  if (mapped.has(pending) || !(isBuiltIn || isContainer(pending as unknown as Members))) return undefined;
  if (!Object.isExtensible(pending)) return mapPending(pending, onValue, unchanged);
  mapped.add(pending);
  if (isGenerator) mapGenerator(pending as AsyncGenerator, onValue);
  else if (isThenable(pending)) mapPromise(pending, onValue);
  else mapIterable(pending, onValue);
  return undefined;
}
