// Opens what a handler returns, inside all of the app's interceptors, so that they see bare data or a throw.
import { isResult } from "@mishap/core";
import { type Boundary, isNativeError, mapInPlace } from "@mishap/core/adapter";
import { StreamableFile } from "@nestjs/common";
import { catchError, isObservable, map, throwError } from "rxjs";
import type { Failures } from "./failures.ts";
import { isDeliberate, isList, type OutputType, takesResults } from "./graphql-shapes.ts";
import { type Call, type Run, toHost } from "./internals.ts";
import { isItemStream, mapItems } from "./item-streams.ts";
import { occasionOf } from "./occasion.ts";

export type Results = {
  /** The data of what a handler gave, with a public error in each `Err` inside it. Its own error is thrown. */
  open(returned: unknown, call: Call, onOk?: OnOk): unknown;
  /** Runs a handler, and opens what it gives or what its observable emits. */
  run(call: Call, run: Run, onOk?: OnOk): Promise<unknown>;
};

/** Hears of the data of an `Ok`, and gives what to pass on. */
type OnOk = (data: unknown) => unknown;

/** No handler has asked for its Results to be opened, so an app's own `{ data, error, meta }` must stay data. */
function isExactResult(value: unknown): boolean {
  return isResult(value) && isPlain(value) && Object.keys(value).length === 2;
}

/** Of any realm. Results and tagged errors are plain, and the app's entities are not. */
function isPlain(value: object): boolean {
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null;
}

/** A stream, a socket, a file, or the response itself: what a handler returns, but Nest does not serialize. */
function isLive(data: object): boolean {
  return (
    data instanceof StreamableFile ||
    typeof (data as { emit?: unknown }).emit === "function" ||
    Symbol.asyncIterator in data
  );
}

export function createResults(boundary: Boundary, failures: Failures): Results {
  function toPublicData(data: unknown, call: Call): unknown {
    if (typeof data !== "object" || data === null || isLive(data) || isObservable(data)) return data;
    // GraphQL reads only the fields that were asked for, and what other libraries read is unknown.
    const isSerialized = call.type === "http" || call.type === "rpc" || call.type === "ws";
    return boundary.toPublicData(data, () => occasionOf(toHost(call)), {
      reach: isSerialized ? "serialized" : "plain",
      onPending: isSerialized ? undefined : mapInPlace,
    });
  }

  /** GraphQL takes an `Error` in a list for the failure of that item. */
  function openItems(data: unknown, call: Call): unknown {
    if (!Array.isArray(data) || !data.some(isExactResult)) return data;
    return data.map((item) => {
      if (!isExactResult(item)) return item;
      return item.error === null ? item.data : failures.raise(item.error, toHost(call));
    });
  }

  const open: Results["open"] = (returned, call, onOk) => {
    if (typeof returned !== "object" || returned === null) return returned;
    const type =
      call.type === "graphql" ? (call.args.at(-1) as { returnType?: OutputType })?.returnType : undefined;
    if (type && isDeliberate(returned)) return returned;
    const staysWhole = type && takesResults(type);
    if (isResult(returned) && (staysWhole || !isExactResult(returned))) return toPublicData(returned, call);
    if (!isPlain(returned) && !isNativeError(returned) && !Array.isArray(returned))
      return toPublicData(returned, call);
    const { data, error } = boundary.toResult(returned);
    if (error !== null) throw failures.raise(error, toHost(call));
    if (type && isList(type) && !staysWhole) return toPublicData(openItems(data, call), call);
    return toPublicData(onOk && data !== returned ? onOk(data) : data, call);
  };

  return {
    open,

    run(call, run, onOk) {
      const conceal = (thrown: unknown): unknown => failures.conceal(thrown, toHost(call));
      function openAll(returned: unknown): unknown {
        const data = open(returned, call, onOk);
        if (call.type === "http" && isItemStream(data)) mapItems(data, (item) => open(item, call), conceal);
        if (!isObservable(data)) return data;
        return data.pipe(
          map((item) => open(item, call, onOk)),
          catchError((thrown) => throwError(() => conceal(thrown))),
        );
      }
      return run().then(openAll, (thrown) => Promise.reject(conceal(thrown)));
    },
  };
}
