import { isFailure, isNativeError } from "@mishap/core/adapter";
import type { RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";

export type PinoSerializers = Record<"err" | "error" | "req" | "res", (value: unknown) => unknown>;

type Loose = Readonly<Record<string, unknown>>;

/** Fastify logs its own request and reply, which wrap Node's. pino's `raw` is not enumerable. */
function isFromFastify(value: unknown): value is Loose & { raw: Loose } {
  return Object.prototype.propertyIsEnumerable.call(Object(value), "raw") && "log" in (value as object);
}

/** What Fastify's own serializers give. The request has its body too. */
function toRequest(request: unknown): unknown {
  if (!isFromFastify(request)) return request;
  const { method, url, headers, host, ip, socket } = request;
  const [version, remotePort] = [(headers as Loose)?.["accept-version"], (socket as Loose)?.remotePort];
  return { method, url, version, host, remoteAddress: ip, remotePort };
}

function toResponse(response: unknown): unknown {
  return isFromFastify(response) ? { statusCode: response.statusCode } : response;
}

/**
 * `pinoSerializers`, with names to redact or to keep.
 *
 * @example
 * ```ts
 * import { createPinoSerializers } from "@mishap/logging/pino";
 * import { pino } from "pino";
 *
 * pino({ serializers: createPinoSerializers({ redact: ["ssn"] }) });
 * ```
 */
export function createPinoSerializers(options?: RedactOptions): PinoSerializers {
  const redactor = createRedactor(options);

  function error(value: unknown): unknown {
    // pino-http runs pino's own serializer first, which keeps the original as `raw`.
    const { raw, type } = (value ?? {}) as { raw?: unknown; type?: unknown };
    const original = type && !isNativeError(value) && isFailure(raw) ? raw : value;
    return isFailure(original) ? redactor.error(original) : redactor.value(original);
  }

  return {
    err: error,
    error,
    req: (request) => redactor.value(toRequest(request)),
    res: (response) => redactor.value(toResponse(response)),
  };
}

/**
 * For people who keep their own pino calls: logs errors whole, and redacts. pino-http and Fastify take them too.
 *
 * @example
 * ```ts
 * import { pinoSerializers } from "@mishap/logging/pino";
 * import { pino } from "pino";
 *
 * pino({ serializers: pinoSerializers }).error({ err: new Error("Disk full") }, "Saving failed");
 * ```
 */
export const pinoSerializers: PinoSerializers = /* @__PURE__ */ createPinoSerializers();
