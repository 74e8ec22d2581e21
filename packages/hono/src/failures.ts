import { type Boundary, toStandIn } from "@mishap/core/adapter";
import type { Rejection, Resolution } from "@mishap/core/catalog";
import type { Context } from "hono";
import { occasionOf } from "./occasion.ts";
import { toRejection } from "./rejections.ts";

export type Failures = {
  /** Resolves a failure, and reports it. */
  report(thrown: unknown, c: Context, rejection?: Rejection): Resolution;
  /** The `Error` to throw for a failure, so that the app's own `onError` gets it. */
  toThrown(thrown: unknown, c: Context): Error;
};

export function createFailures(boundary: Boundary): Failures {
  return {
    report: (thrown, c, rejection = toRejection(thrown)) => boundary.fail(thrown, occasionOf(c, rejection)),
    toThrown: (thrown, c) =>
      toStandIn(thrown, boundary.resolve(thrown, occasionOf(c, toRejection(thrown))).status),
  };
}
