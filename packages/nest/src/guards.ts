import { isResult } from "@mishap/core";
import type { CanActivate } from "@nestjs/common";
import { isObservable, map } from "rxjs";
import type { Failures } from "./failures.ts";

/** Nest lets a request in for anything truthy, so a guard of the app's that gave an `Err` would refuse nobody. */
export function withResults(guard: CanActivate, failures: Failures): CanActivate {
  return {
    canActivate(context) {
      function read(verdict: unknown): unknown {
        if (typeof verdict !== "object" || verdict === null) return verdict;
        if (isObservable(verdict)) return verdict.pipe(map(read));
        if (typeof (verdict as PromiseLike<unknown>).then === "function")
          return Promise.resolve(verdict).then(read);
        if (!isResult(verdict)) return verdict;
        if (verdict.error !== null) throw failures.raise(verdict.error, context);
        return verdict.data !== false;
      }
      return read(guard.canActivate(context)) as ReturnType<CanActivate["canActivate"]>;
    },
  };
}
