import { isResult, Ok } from "@mishap/core";
import { type Boundary, holdsData, isExactErr, isThenable } from "@mishap/core/adapter";
import type { CanActivate } from "@nestjs/common";
import { concatMap, isObservable } from "rxjs";
import type { Failures } from "./failures.ts";

/** Nest lets a request in for anything truthy, so a guard class that gave an error or `Ok(false)` would refuse nobody. */
export function withResults(guard: CanActivate, boundary: Boundary, failures: Failures): CanActivate {
  return {
    canActivate(context) {
      function read(verdict: unknown): unknown {
        if (typeof verdict !== "object" || verdict === null) return verdict;
        if (isObservable(verdict)) return verdict.pipe(concatMap(async (emitted) => read(emitted)));
        if (isThenable(verdict)) return Promise.resolve(verdict).then(read);
        const { data, error } = boundary.toResult(verdict);
        if (error !== null) throw failures.toThrown(error, context);
        // An `await` was forgotten.
        if (isThenable(data))
          return Promise.resolve(data).then((late) => read(isResult(late) ? late : Ok(late)));
        // As in `Ok(await check())`.
        return data !== verdict && (isExactErr(data) || holdsData(data)) ? read(data) : data !== false;
      }
      return read(guard.canActivate(context)) as ReturnType<CanActivate["canActivate"]>;
    },
  };
}
