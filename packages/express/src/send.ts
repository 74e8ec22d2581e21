import {
  type Content,
  sendProblem as sendNodeProblem,
  sendSuccess as sendNodeSuccess,
  toLoggedError,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { Request, Response } from "express";
import { hasOwnBody } from "./internals.ts";
import type { ExpressOptions } from "./types.ts";

/** Sends a success through Express's own methods, which apply the app's settings and add an `ETag`. */
export function sendSuccess(
  res: Response,
  content: Content,
  status: number | undefined,
): Promise<void> | undefined {
  // After the handler's own `writeHead`, its data is still sent as the body. But JSON must not be added to another body.
  if (res.headersSent && "json" in content && hasOwnBody(res)) return undefined;
  const senders = {
    json: (json: unknown) => res.json(json),
    bytes: (bytes: Uint8Array) => res.send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
  };
  return sendNodeSuccess(res, content, { status, senders });
}

export function sendProblem(
  req: Request,
  res: Response,
  resolution: Resolution,
  format: ExpressOptions<never>["format"],
): void {
  // pino-http logs `res.err` when a request ends, and invents an error for a 5xx that has none.
  if (resolution.errorId && "log" in res) (res as { err?: unknown }).err ??= toLoggedError(resolution);
  sendNodeProblem(res, resolution, format, { req, res });
}
