// React and tRPC also send the promises and streams inside data, so an `Err` can leave through one of those later.
import { isThenable } from "../../thenable.ts";
import { isStream, mapStream } from "./stream.ts";

export type Pending = PromiseLike<unknown> | AsyncIterable<unknown>;

type Step = (value: unknown) => unknown;

export function isPending(value: object): value is Pending {
  return isThenable(value) || isStream(value);
}

/** The object with one method replaced. The others still run on the object itself, which may have private fields. */
function withMethod(target: object, name: PropertyKey, method: unknown): object {
  // The proxy gets an empty target, since a proxy must return a frozen target's own properties unchanged.
  return new Proxy(Object.create(target), {
    get(_, key) {
      const member: unknown = key === name ? method : Reflect.get(target, key);
      return typeof member === "function" && key !== "constructor" ? member.bind(target) : member;
    },
  });
}

/**
 * Passes what a promise or a stream gives through `onValue`, and throws what `onError` makes of its failure.
 * A lazy one, such as a query builder, keeps its methods and is not started.
 */
export function mapPending(pending: Pending, onValue: Step, onError: Step): unknown {
  if (!isThenable(pending)) {
    const map = (): unknown => mapStream(pending, onValue, onError);
    return "next" in pending ? map() : withMethod(pending, Symbol.asyncIterator, map);
  }
  const map = (): Promise<unknown> =>
    Promise.resolve(pending).then(onValue, (thrown) => Promise.reject(onError(thrown)));
  if (!(pending instanceof Promise))
    return withMethod(pending, "then", (resolve: Step, reject: Step) => map().then(resolve, reject));
  const mapped = map();
  // It may never be awaited, and an unhandled rejection would end the process.
  mapped.catch(() => {});
  return mapped;
}
