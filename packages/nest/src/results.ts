// Unwraps what a handler returns, inside all of the app's interceptors, so that they see bare data or a throw.
import { Stream } from "node:stream";
import { isResult } from "@mishap/core";
import { type Boundary, holdsData, isExactErr, isNativeError, isThenable } from "@mishap/core/adapter";
import { StreamableFile } from "@nestjs/common";
import { catchError, concatMap, isObservable, throwError } from "rxjs";
import type { Failures } from "./failures.ts";
import { isDeliberate, takesResults, typeOf } from "./graphql-shapes.ts";
import { openField } from "./graphql-values.ts";
import { type Call, type Run, toHost } from "./internals.ts";
import { occasionOf } from "./occasion.ts";
import { isItemStream, openItems } from "./streams.ts";

export type Results = {
  /**
   * The data of what a handler gave, with a public error in each `Err` inside it. Its own error is thrown.
   * For a promise, also one inside an `Ok`, it gives a promise.
   */
  open(returned: unknown, call: Call, onOk?: OnOk): unknown;
  /** Runs a handler, and opens what it gives or what its observable emits. */
  run(call: Call, run: Run, onOk?: OnOk): Promise<unknown>;
};

/** Called with the data of an `Ok`, and returns what to pass on. */
type OnOk = (data: unknown) => unknown;

/**
 * Whether a value may be a Result or an error. Nest's handlers may also return bare data,
 * so an entity, and an app's own `{ data, error, meta }`, stay data.
 */
function mayBeOurs(value: object): boolean {
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null;
  if (!isPlain) return isNativeError(value);
  return !isResult(value) || holdsData(value) || isExactErr(value);
}

/** What a handler returns and Nest does not serialize. It goes by class, identity and a symbol, none of which data has. */
function isLive(data: object, { type, args }: Call): boolean {
  if (data instanceof StreamableFile || data instanceof Stream || isObservable(data)) return true;
  return type === "ws" ? data === args[0] : type !== "rpc" && Symbol.asyncIterator in data;
}

export function createResults(boundary: Boundary, failures: Failures): Results {
  function toPublicData(data: unknown, call: Call): unknown {
    if (typeof data !== "object" || data === null || isLive(data, call)) return data;
    if (call.type === "graphql") return openField(data, call, { boundary, failures, isReturned: true });
    // What another library does with its handler's value is unknown, so no getter or `toJSON` is run for it.
    const isSerialized = call.type === "http" || call.type === "rpc" || call.type === "ws";
    return boundary.toPublicData(data, () => occasionOf(toHost(call)), {
      reach: isSerialized ? "serialized" : "plain",
    });
  }

  /** `isInOk` says that the value came out of a promise in an `Ok`. */
  function open(returned: unknown, call: Call, onOk?: OnOk, isInOk = false): unknown {
    if (isThenable(returned)) return Promise.resolve(returned).then((late) => open(late, call, onOk, isInOk));
    const isWhole =
      call.type === "graphql" &&
      (isDeliberate(returned) || (isResult(returned) && takesResults(typeOf(call))));
    const opens = typeof returned === "object" && returned !== null && !isWhole && mayBeOurs(returned);
    const { data, error } = opens ? boundary.toResult(returned) : { data: returned, error: null };
    if (error !== null) throw failures.toThrown(error, toHost(call));
    // An `await` was forgotten. Nest would wait for the promise, and send its Result whole.
    if (isThenable(data)) return open(data, call, onOk, true);
    return toPublicData(onOk && (isInOk || !Object.is(data, returned)) ? onOk(data) : data, call);
  }

  return {
    open,

    run(call, run, onOk) {
      const conceal = (thrown: unknown): unknown => failures.conceal(thrown, toHost(call));
      const reject = (thrown: unknown): Promise<never> => Promise.reject(conceal(thrown));
      function openEmitted(emitted: unknown): PromiseLike<unknown> | [unknown] {
        const data = open(emitted, call, onOk);
        return isThenable(data) ? data : [data];
      }
      function openStream(data: unknown): unknown {
        if (isThenable(data)) return data.then(openStream, reject);
        if (call.type === "http" && isItemStream(data))
          openItems(data, (item) => open(item, call), call, failures);
        if (!isObservable(data)) return data;
        return data.pipe(
          concatMap(openEmitted),
          catchError((thrown) => throwError(() => conceal(thrown))),
        );
      }
      return run().then((returned) => openStream(open(returned, call, onOk)), reject);
    },
  };
}
