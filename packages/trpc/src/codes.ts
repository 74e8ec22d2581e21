import type { TRPC_ERROR_CODE_KEY, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";

/** tRPC's code for each status that has one, and then the nearest for some that have none. */
const CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  401: "UNAUTHORIZED",
  402: "PAYMENT_REQUIRED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  405: "METHOD_NOT_SUPPORTED",
  408: "TIMEOUT",
  409: "CONFLICT",
  412: "PRECONDITION_FAILED",
  413: "PAYLOAD_TOO_LARGE",
  415: "UNSUPPORTED_MEDIA_TYPE",
  422: "UNPROCESSABLE_CONTENT",
  428: "PRECONDITION_REQUIRED",
  429: "TOO_MANY_REQUESTS",
  499: "CLIENT_CLOSED_REQUEST",
  501: "NOT_IMPLEMENTED",
  502: "BAD_GATEWAY",
  503: "SERVICE_UNAVAILABLE",
  504: "GATEWAY_TIMEOUT",

  407: "UNAUTHORIZED",
  410: "NOT_FOUND",
  414: "PAYLOAD_TOO_LARGE",
  423: "CONFLICT",
  431: "PAYLOAD_TOO_LARGE",
  451: "FORBIDDEN",
};

/** The code for a status. Several codes share one, so an error that has this status keeps its own. */
export function toTrpcCode(status: number, own?: TRPCError): TRPC_ERROR_CODE_KEY {
  if (own && getHTTPStatusCodeFromError(own) === status) return own.code;
  return CODES[status] ?? (status < 500 ? "BAD_REQUEST" : "INTERNAL_SERVER_ERROR");
}
