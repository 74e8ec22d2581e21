import { findRequest, type Occasion } from "@mishap/core/adapter";
import type { TRPCError } from "@trpc/server";
import type { Call } from "./internals.ts";

/** What is known inside a procedure, whose path is therefore the router's own. */
export function occasionOf({ ctx, path, signal }: Call): Occasion {
  return { request: findRequest(ctx), path, route: path, signal, context: ctx };
}

/**
 * The formatter also hears of calls that reached no procedure, whose path is the client's text. Over HTTP their type is
 * "unknown". Over a WebSocket the client names the type too, so the errors that tRPC raises before a procedure have no
 * route: a failed `createContext`, an unknown path, and a subscription's duplicate id.
 */
export function formatterOccasionOf(call: Call, { code, cause }: TRPCError): Occasion {
  const mayBeRefused = cause === undefined && (code === "NOT_FOUND" || code === "BAD_REQUEST");
  const hasProcedure = call.type !== "unknown" && call.ctx !== undefined && !mayBeRefused;
  return { ...occasionOf(call), route: hasProcedure ? call.path : undefined };
}
