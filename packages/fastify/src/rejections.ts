// The table of Fastify's and its plugins' errors is the kit's, since Nest on Fastify reads it too.
// This file adds the checks that need the route's validator.
import { fromFastifyError, isNativeError } from "@mishap/core/adapter";
import type { Rejection } from "@mishap/core/catalog";
import type { FastifyError, FastifyReply } from "fastify";

/**
 * Fastify gives a 400 to whatever an async validator rejects with.
 * An `$async` Ajv schema refuses input only with its `ValidationError`, so any other error is a keyword's crash.
 */
function isKeywordCrash(thrown: unknown, { request }: FastifyReply): boolean {
  if (!isNativeError(thrown)) return false;
  const { code, validation, validationContext } = thrown as FastifyError;
  // An error of http-errors has a `status`: the keyword chose it.
  if (code !== "FST_ERR_VALIDATION" || !validationContext || validation || "status" in thrown) return false;
  const validate = request.getValidationFunction(validationContext);
  // A body may have a validator for each content type.
  const validators: unknown[] = typeof validate === "function" ? [validate] : Object.values(validate ?? {});
  return validators.some((validator) => (validator as { $async?: true }).$async);
}

/**
 * The status that Fastify, a well-known plugin or the reply has for a failure, if it is meant for the client.
 * `sentStatus` is that of a body which the app began to send. It says nothing of a failure that came after.
 */
export function toRejection(
  thrown: unknown,
  reply: FastifyReply,
  sentStatus?: number,
): Rejection | undefined {
  const isStatusStale = reply.raw.headersSent || reply.statusCode === sentStatus;
  const rejection = fromFastifyError(thrown, reply.request, {
    statusCode: isStatusStale ? 200 : reply.statusCode,
    getHeader: (name) => reply.getHeader(name),
  });
  return rejection?.status === 400 && isKeywordCrash(thrown, reply) ? undefined : rejection;
}
