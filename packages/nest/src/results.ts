// Opens what a handler returns, inside all of the app's interceptors, so that they see bare data or a throw.
import { isResult } from "@mishap/core";
import type { Boundary } from "@mishap/core/adapter";
import { StreamableFile } from "@nestjs/common";
import { catchError, isObservable, map, throwError } from "rxjs";
import type { Failures } from "./failures.ts";
import { type Call, type Run, toHost } from "./internals.ts";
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
function isExactResult(value: object): boolean {
  return (
    Object.keys(value).length === 2 && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) === null
  );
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
    });
  }

  const open: Results["open"] = (returned, call, onOk) => {
    if (isResult(returned) && !isExactResult(returned)) return toPublicData(returned, call);
    const { data, error } = boundary.toResult(returned);
    if (error !== null) throw failures.raise(error, toHost(call));
    return toPublicData(onOk && data !== returned ? onOk(data) : data, call);
  };

  return {
    open,

    run(call, run, onOk) {
      const conceal = (thrown: unknown): unknown => failures.conceal(thrown, toHost(call));
      function openAll(returned: unknown): unknown {
        const data = open(returned, call, onOk);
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
