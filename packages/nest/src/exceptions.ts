// Nest's own exceptions: how to read the app's, and how to make ours.
import { type Boundary, withoutStack } from "@mishap/core/adapter";
import type { Rejection, Resolution } from "@mishap/core/catalog";
import { fromZodError, type ValidationFailed } from "@mishap/core/validation";
import { HttpException } from "@nestjs/common";

type Body = Record<string, unknown>;
type Carrier = { getError(): unknown; getZodError?(): unknown };

export function isHttpException(value: unknown): value is HttpException {
  try {
    return value instanceof HttpException;
  } catch {
    return false;
  }
}

/** `RpcException` or `WsException`, by shape, since the app may have neither package. */
export function isMessageException(value: unknown): value is Carrier {
  try {
    return value instanceof Error && "initMessage" in value && "getError" in value;
  } catch {
    return false;
  }
}

/** Exceptions that are a response and no failure. Nest sends them, and nothing is reported. */
const RESPONSES: Record<string, (status: number, body: Body) => boolean> = {
  "a redirect, or a 304": (status) => status < 400,
  "@nestjs/terminus": (status, body) =>
    status === 503 && ["status", "info", "error", "details"].every((key) => key in body),
};

export function isResponse(exception: unknown): boolean {
  if (!isHttpException(exception)) return false;
  return Object.values(RESPONSES).some((is) => is(exception.getStatus(), Object(exception.getResponse())));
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

export function toRejection(exception: HttpException, boundary: Boundary): Rejection {
  const message = hasErrorAsBody(exception, boundary) ? undefined : exception.message;
  return { status: exception.getStatus(), message };
}

/** nestjs-zod's refusal of a request. Its 500, for a response that does not fit, is the app's own fault. */
export function fromZodException(exception: HttpException): ValidationFailed | undefined {
  return exception.getStatus() === 400
    ? fromZodError((exception as Partial<Carrier>).getZodError?.())
    : undefined;
}

/**
 * What interceptors and filters get for a failure of ours. It holds only the public error, since a filter may send it.
 * A masked one is no `HttpException`, which filters and trackers take for something expected.
 */
export function toException({ status, error }: Resolution): Error {
  const { name, message, errorId } = error;
  const exception = withoutStack(() =>
    name === "Unexpected" && status === 500
      ? new Error(message)
      : new HttpException({ statusCode: status, message, error: { ...error } }, status),
  );
  return Object.assign(exception, errorId ? { name, errorId } : { name });
}
