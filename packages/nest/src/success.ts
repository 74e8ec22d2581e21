// Sends an `Ok` as every other adapter does, where Nest's own way would lose it:
// Nest sends a string as HTML, `null` as nothing, and bytes as JSON. Bare data is left to Nest.
import { Readable } from "node:stream";
import { type RawBody, sendSuccess, toRawBody, writeRawHeaders } from "@mishap/core/adapter";
import { StreamableFile } from "@nestjs/common";
import { hasHttpCode } from "./internals.ts";
import { headersOf, type Response, rawOf } from "./platform.ts";

export type Successes = {
  /** Call it before a route's interceptors. */
  begin(handler: object, response: Response): void;
  /** Call it before the handler. It returns the function to call with each `Ok`'s data. */
  watch(handler: object, response: Response): (data: unknown) => unknown;
  /** Sets the status and the type for what the interceptors gave, and gives the body for Nest to send. */
  toBody(response: Response, body: unknown): unknown;
};

function isPrimitive(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

/** A `StreamableFile`, which interceptors such as `ClassSerializerInterceptor` know to leave alone. */
function toFile(raw: RawBody, response: Response): StreamableFile | undefined {
  const { body, status } = raw;
  if (status) response.statusCode = status;
  writeRawHeaders(headersOf(response), raw);
  if (body === null) return;
  if (!("getReader" in body)) return new StreamableFile(body);
  // An error with no listener ends the process, and an interceptor may hold the file back for a while.
  return new StreamableFile(Readable.fromWeb(body as never).on("error", () => {}));
}

export function createSuccesses(): Successes {
  /** The handlers that have given an `Ok` of a primitive. */
  const handlers = new WeakSet<object>();
  /** For each of their responses, whether a body is that primitive, and not what an interceptor made of it. */
  const responses = new WeakMap<object, (body: unknown) => boolean>();

  return {
    begin(handler, response) {
      // A cache may give the value without calling the handler, and it must be sent in the same way.
      if (handlers.has(handler)) responses.set(response, isPrimitive);
    },

    watch(handler, response) {
      responses.delete(response);
      return (data) => {
        if (isPrimitive(data) && !(data === undefined && hasHttpCode(handler))) {
          handlers.add(handler);
          responses.set(response, (body) => Object.is(body, data));
        }
        const raw = toRawBody(data);
        if (!raw) return data;
        // After the handler's own `writeHead`, Nest would throw as it set the file's headers.
        return rawOf(response).headersSent ? sendSuccess(rawOf(response), raw) : toFile(raw, response);
      };
    },

    toBody(response, body) {
      if (!responses.get(response)?.(body)) return body;
      if (body === undefined && response.statusCode === 200) response.statusCode = 204;
      if (body === undefined || response.getHeader("content-type")) return body;
      headersOf(response).set("content-type", "application/json; charset=utf-8");
      return JSON.stringify(body);
    },
  };
}
