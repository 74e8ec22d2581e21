// Which of the errors of Nest, its platforms and its companions carry a status, and which are no failure at all.
import {
  type Boundary,
  fromFastifyError,
  fromFastifyValidation,
  fromMiddlewareError,
} from "@mishap/core/adapter";
import type { Rejection } from "@mishap/core/catalog";
import { fromZodError } from "@mishap/core/validation";
import type { ArgumentsHost } from "@nestjs/common";
import { hasErrorAsBody, isHttpException } from "./exceptions.ts";
import { findResponse, isReply } from "./platform.ts";

/** What to give the catalog for a thrown value, with the status that it carries. */
export type Recognised = { readonly thrown: unknown; readonly rejection?: Rejection | undefined };

/**
 * Terminus lists each check twice: in `info` or `error`, and as the same object in `details`.
 * Another service's JSON cannot pass, since parsing never gives one object twice.
 */
function isHealthReport({ status, info, error, details, ...others }: Record<string, object>): boolean {
  const checks: Record<string, unknown> = { ...info, ...error };
  const listed = Object.entries(details ?? {});
  if (Object.keys(others).length > 0 || listed.length !== Object.keys(checks).length) return false;
  if (listed.length === 0) return `${status}` === "shutting_down";
  return listed.some(([name, check]) => check === checks[name] && Object(check) === check);
}

/** Exceptions that are a response and no failure. Nest sends them, and nothing is reported. */
const SIGNALS: Record<string, (status: number, body: Record<string, object>) => boolean> = {
  "a redirect, or a 304": (status) => status < 400,
  "@nestjs/terminus": (status, body) => status === 503 && isHealthReport(body),
};

export function isSignal(exception: unknown): boolean {
  if (!isHttpException(exception)) return false;
  return Object.values(SIGNALS).some((is) => is(exception.getStatus(), Object(exception.getResponse())));
}

/** The status of one of Nest's exceptions, or of an error that the platform or a well-known middleware made on purpose. */
export function toRejection(thrown: unknown, host: ArgumentsHost, boundary: Boundary): Rejection | undefined {
  if (isHttpException(thrown))
    return {
      status: thrown.getStatus(),
      message: hasErrorAsBody(thrown, boundary) ? undefined : thrown.message,
    };
  const response = findResponse(host.getType(), host.getArgs());
  if (!response) return;
  const request = host.getArgByIndex(0);
  if (!isReply(response)) return fromMiddlewareError(thrown, request, response);
  // Nest, unlike Fastify, ignores a status that was set before the throw.
  return fromFastifyError(thrown, request, {
    statusCode: 200,
    getHeader: (name) => response.getHeader(name),
  });
}

/** `Validation.Failed`, for a refusal by Fastify's route schema or by nestjs-zod. */
export function toValidationFailed(thrown: unknown): unknown {
  if (!isHttpException(thrown)) return fromFastifyValidation(thrown);
  // nestjs-zod's 500, for a response that does not fit, is the app's own fault.
  if (thrown.getStatus() === 400)
    return fromZodError((thrown as { getZodError?(): unknown }).getZodError?.());
}
