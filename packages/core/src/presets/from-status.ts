import type { Rejection } from "../catalog/resolution.ts";
import type { HeaderValues } from "../catalog/rules.ts";
import { isErrorStatus } from "../catalog/status.ts";
import { isFromOtherService } from "../fault/other-services.ts";

type ErrorWithStatus = {
  readonly name?: unknown;
  readonly message?: string;
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly headers?: HeaderValues;
  readonly expose?: unknown;
  readonly type?: unknown;
  readonly isBoom?: unknown;
  readonly output?: { statusCode: number; headers: HeaderValues; payload: { message?: string } };
};

/**
 * Trusts an error's `status`, `statusCode` or Boom `output`, with its `headers`, as stock Express does.
 * It does not trust the HTTP clients and SDKs that it knows, whose status is another service's. It cannot know them
 * all, so prefer a rejection for your own class where you have one.
 * The message is the status text, unless the error has `expose: true` or is a Boom.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { fromStatus } from "@mishap/core/presets";
 * import { createExpressAdapter } from "@mishap/express";
 *
 * const errors = createExpressAdapter(defineCatalog({ errors: [], rules: {} }), { rejections: [fromStatus] });
 * ```
 */
export function fromStatus(thrown: unknown): Rejection | undefined {
  try {
    const error = thrown as ErrorWithStatus;
    if (typeof thrown !== "object" || thrown === null || isFromOtherService(error)) return;
    // A tagged error gets its status from a rule. The `status` of a client's `Request.Rejected` is another service's.
    if (String(error.name).includes(".")) return;
    // Fastify puts a 400 on whatever a validator threw, a crash too. Its adapter tells them apart.
    if ("validationContext" in error && error.statusCode === 400 && error.status === undefined) return;
    if (error.isBoom && error.output) {
      const { statusCode: status, headers, payload } = error.output;
      return { status, headers, message: payload.message };
    }
    const status = [error.status, error.statusCode].find(isErrorStatus);
    // body-parser marks its errors with a `type`, and their messages quote the request.
    const message = error.expose === true && !error.type ? error.message : undefined;
    return status === undefined ? undefined : { status, message, headers: error.headers };
  } catch {}
}
