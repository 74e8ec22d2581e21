import { fromThrown, isTaggedError } from "@mishap/core";
import {
  type Boundary,
  errorInside,
  fromFastifyValidation,
  isNativeError,
  type Occasion,
} from "@mishap/core/adapter";
import type { Rejection, Resolution } from "@mishap/core/catalog";
import type { ArgumentsHost, HttpException } from "@nestjs/common";
import {
  fromZodException,
  hasErrorAsBody,
  hasOwnBody,
  isHttpException,
  isMessageException,
  toException,
  toRejection,
} from "./exceptions.ts";
import { occasionOf } from "./occasion.ts";
import { findResponse, fromPlatformError } from "./platform.ts";

/** A thrown value that has been resolved, and may not have been reported yet. */
export type Failure = {
  readonly resolution: Resolution;
  /** The exception, if Nest is to send its body in place of a problem. */
  readonly kept?: HttpException | undefined;
  /** Reports it, the first time. */
  report(): Resolution;
  /** The failure as a 5xx, for a filter that sends one. It is missing if the filter is given nothing private. */
  asFault?(): Failure;
};

/** What Nest made an exception of: a parser's error, or a request without a route. */
export type Origin = { readonly thrown: unknown; readonly rejection?: Rejection | undefined };

export type Failures = {
  /** Whether a value is an `Err`, a tagged error, or the `Error` that `unwrap` throws. */
  isOurs(thrown: unknown): boolean;
  read(thrown: unknown, host: ArgumentsHost, origin?: Origin): Failure;
  /** Reports an `Err`'s error, and gives the exception to throw for it. */
  raise(error: unknown, host: ArgumentsHost): unknown;
  /** `raise` for an error of Mishap's kind that was thrown. Any other value is the app's own, and stays as it is. */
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

  function recognise(thrown: unknown, host: ArgumentsHost): Origin {
    if (isTaggedError(thrown) && isOurs(thrown)) return { thrown };
    if (isHttpException(thrown))
      return { thrown: fromZodException(thrown) ?? thrown, rejection: toRejection(thrown, boundary) };
    if (isMessageException(thrown) && isOurs(thrown.getError())) return { thrown: thrown.getError() };
    const response = findResponse(host.getType(), host.getArgs());
    return {
      thrown: fromFastifyValidation(thrown) ?? thrown,
      rejection: response && fromPlatformError(thrown, host.getArgByIndex(0), response),
    };
  }

  function keeps(thrown: unknown, { status, error }: Resolution): thrown is HttpException {
    if (!isHttpException(thrown) || hasErrorAsBody(thrown, boundary) || status !== thrown.getStatus())
      return false;
    const isRejected = error.name === "Request.Rejected";
    if (!keepsBodies) return isRejected && hasOwnBody(thrown);
    // The catalog's `convert` may have made a declared error of it.
    return isRejected || error.name === "Unexpected" || error.name === "Validation.Failed";
  }

  const read: Failures["read"] = (thrown, host, origin) => {
    const known = boundary.recall(thrown);
    if (known) return { resolution: known, report: () => known };
    const found = origin?.rejection ? origin : recognise(origin ? origin.thrown : thrown, host);
    const occasion: Occasion = { ...occasionOf(host), rejection: found.rejection };
    let reported: Resolution | undefined;
    function toFailure(resolution: Resolution): Failure {
      function report(): Resolution {
        if (!reported) boundary.report(resolution, occasion);
        reported ??= resolution;
        return reported;
      }
      const kept = keeps(thrown, resolution) ? thrown : undefined;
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

  function raise(error: unknown, host: ArgumentsHost): unknown {
    const inner = errorInside(error);
    if (isHttpException(inner) || isMessageException(inner)) return inner;
    return replace(inner, host);
  }

  function replace(failure: unknown, host: ArgumentsHost): Error {
    // Reported now, since an interceptor may drop the exception, and only we have the private error.
    const resolution = read(failure, host).report();
    const exception = toException(resolution);
    boundary.remember(exception, resolution);
    return exception;
  }

  function conceal(thrown: unknown, host: ArgumentsHost): unknown {
    if (isOurs(thrown)) return raise(thrown, host);
    return isHttpException(thrown) && isOurs(thrown.getResponse()) ? replace(thrown, host) : thrown;
  }

  return { isOurs, read, raise, conceal };
}
