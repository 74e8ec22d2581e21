// Nest's own exceptions: how to read the app's, and how to make ours.
import { isDeepStrictEqual } from "node:util";
import { type Boundary, withoutStack } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { HttpException } from "@nestjs/common";

type Body = Record<string, unknown>;

export function isHttpException(value: unknown): value is HttpException {
  try {
    return value instanceof HttpException;
  } catch {
    return false;
  }
}

/** `RpcException` or `WsException`, by shape, since the app may have neither package. JSON cannot pass: it is not an `Error`. */
export function isMessageException(value: unknown): value is { getError(): unknown } {
  try {
    return value instanceof Error && "initMessage" in value && "getError" in value;
  } catch {
    return false;
  }
}

/** `new NotFoundException(error)` makes the error its body, with its private message and its cause. */
export function hasErrorAsBody(exception: HttpException, boundary: Boundary): boolean {
  return boundary.toResult(exception.getResponse()).error !== null;
}

/** Whether the body says more than a problem could: a list of messages, an `errorCode`, or fields of the app's. */
export function hasOwnBody(exception: HttpException): boolean {
  const body = exception.getResponse();
  if ((exception as { errorCode?: unknown }).errorCode !== undefined) return true;
  if (typeof body !== "object" || body === null) return false;
  const { statusCode, message, error = "", ...own } = body as Body;
  const isStandard =
    statusCode === exception.getStatus() && typeof message === "string" && typeof error === "string";
  return !isStandard || Object.keys(own).length > 0;
}

function toBody({ status, error }: Resolution): Body {
  return { statusCode: status, message: error.message, error: { ...error } };
}

/**
 * What interceptors and filters get for a failure of ours. It holds only the public error, since a filter may send it.
 * A masked one is no `HttpException`, which filters and trackers take for something expected.
 */
export function toException(resolution: Resolution): Error {
  const { status, error } = resolution;
  const { name, message, errorId } = error;
  const exception = withoutStack(() =>
    name === "Unexpected" && status === 500
      ? new Error(message)
      : new HttpException(toBody(resolution), status),
  );
  return Object.assign(exception, errorId ? { name, errorId } : { name });
}

/** The fields that the app's interceptors have set in the body of an exception from `toException`, if any. */
export function findChanges(exception: HttpException, resolution: Resolution): Body | undefined {
  const made = toBody(resolution);
  const changes = Object.entries(exception.getResponse()).filter(
    ([key, value]) => !isDeepStrictEqual(value, made[key]),
  );
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}
