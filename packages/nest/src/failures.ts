import { fromThrown, isTaggedError } from "@mishap/core";
import { type Boundary, errorInside, findSettled, isNativeError, type Occasion } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { ArgumentsHost, HttpException } from "@nestjs/common";
import {
  findChanges,
  hasErrorAsBody,
  hasOwnBody,
  isHttpException,
  isMessageException,
  toException,
} from "./exceptions.ts";
import { occasionOf } from "./occasion.ts";
import { type Recognised, toRejection, toValidationFailed } from "./rejections.ts";

/** A thrown value that has been resolved, and may not have been reported yet. */
export type Failure = {
  readonly resolution: Resolution;
  /** The exception, if Nest is to send its body in place of a problem. */
  readonly kept?: HttpException | undefined;
  /** Fields that an interceptor has set, to send with the problem. */
  readonly changes?: object | undefined;
  /** Reports it, the first time. */
  report(): Resolution;
  /** The failure as a 5xx, for a filter that sends one. It is missing if the filter is given nothing private. */
  asFault?(): Failure;
};

export type Failures = {
  /** Whether a value is an `Err`, a tagged error, or the `Error` that `unwrap` throws. */
  isOurs(thrown: unknown): boolean;
  /** `original` is what Nest made the exception of: a parser's error, or a request without a route. */
  resolve(thrown: unknown, host: ArgumentsHost, original?: Recognised): Failure;
  /** Resolves a failure and reports it, unless that has been done. */
  report(thrown: unknown, host: ArgumentsHost): Resolution;
  /** Reports an `Err`'s error, and gives the exception to throw for it. One of Nest's own is given as it is. */
  toThrown(error: unknown, host: ArgumentsHost): unknown;
  /** `toThrown`, for what was thrown by `unwrap` or by another adapter. The app's own errors stay as they are. */
  conceal(thrown: unknown, host: ArgumentsHost): unknown;
};

export function createFailures(boundary: Boundary, keepsBodies = false): Failures {
  function isOurs(thrown: unknown): boolean {
    // `fromThrown` makes any other `Error` the cause of an `Unexpected`.
    if (isNativeError(thrown)) return (fromThrown(thrown) as { cause?: unknown }).cause !== thrown;
    return (
      (errorInside(thrown) !== thrown || isTaggedError(thrown)) && boundary.toResult(thrown).error !== null
    );
  }

  function recognise(thrown: unknown, host: ArgumentsHost): Recognised {
    if (isTaggedError(thrown) && isOurs(thrown)) return { thrown };
    if (isMessageException(thrown) && isOurs(thrown.getError())) return { thrown: thrown.getError() };
    return { thrown: toValidationFailed(thrown) ?? thrown, rejection: toRejection(thrown, host, boundary) };
  }

  function keepsBodyOf(thrown: unknown, { status, error }: Resolution): thrown is HttpException {
    if (!isHttpException(thrown) || hasErrorAsBody(thrown, boundary) || status !== thrown.getStatus())
      return false;
    const isRejected = error.name === "Request.Rejected";
    if (!keepsBodies) return isRejected && hasOwnBody(thrown);
    // The catalog's `convert` may have made a declared error of it.
    return isRejected || error.name === "Unexpected" || error.name === "Validation.Failed";
  }

  /** A failure that has been reported. An interceptor may since have changed its exception, or copied the body to a new one. */
  function recall(thrown: unknown): Failure | undefined {
    const exception = isHttpException(thrown) ? thrown : undefined;
    const known = boundary.recall(thrown);
    if (known) {
      const changes = keepsBodies && exception ? findChanges(exception, known) : undefined;
      return { resolution: known, changes, report: () => known };
    }
    const copied = exception && boundary.recall(Object(exception.getResponse()).error);
    if (!copied || copied.status !== exception.getStatus()) return;
    const kept = keepsBodies || copied.status < 500 ? exception : undefined;
    return { resolution: copied, kept, report: () => copied };
  }

  const resolve: Failures["resolve"] = (thrown, host, original) => {
    const known = recall(thrown);
    if (known) return known;
    const found = original?.rejection ? original : recognise(original ? original.thrown : thrown, host);
    const occasion: Occasion = { ...occasionOf(host), rejection: found.rejection };
    let reported: Resolution | undefined;
    function toFailure(resolution: Resolution): Failure {
      function report(): Resolution {
        if (!reported) boundary.report(resolution, occasion);
        reported ??= resolution;
        return reported;
      }
      const kept = keepsBodyOf(thrown, resolution) ? thrown : undefined;
      if (kept || (isHttpException(thrown) && resolution.status < 500)) return { resolution, kept, report };
      // A converter may have made a 4xx of it.
      const asFault = (): Failure =>
        toFailure(
          resolution.status < 500 ? boundary.resolve(found.thrown, { ...occasion, mask: true }) : resolution,
        );
      return { resolution, report, asFault };
    }
    return toFailure(boundary.resolve(found.thrown, occasion));
  };

  const report: Failures["report"] = (thrown, host) => {
    const { thrown: failure, rejection } = recognise(thrown, host);
    return recall(thrown)?.resolution ?? boundary.fail(failure, { ...occasionOf(host), rejection });
  };

  function replace(failure: unknown, host: ArgumentsHost): Error {
    // Reported now, since an interceptor may drop the exception, and only we have the private error.
    const resolution = report(failure, host);
    const exception = toException(resolution);
    boundary.remember(exception, resolution);
    if (isHttpException(exception)) boundary.remember(Object(exception.getResponse()).error, resolution);
    return exception;
  }

  const toThrown: Failures["toThrown"] = (error, host) => {
    const inner = errorInside(error);
    return isHttpException(inner) || isMessageException(inner) ? inner : replace(inner, host);
  };

  const conceal: Failures["conceal"] = (thrown, host) => {
    if (isHttpException(thrown)) return isOurs(thrown.getResponse()) ? replace(thrown, host) : thrown;
    return isOurs(thrown) || findSettled(thrown) ? toThrown(thrown, host) : thrown;
  };

  return { isOurs, resolve, report, toThrown, conceal };
}
