import {
  guardBytes,
  type HeaderList,
  type RawBody,
  writeProblem,
  writeRawHeaders,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";

/** The headers that Hono keeps for the response to come. It shows them only on a `Response`. */
function headersOf(c: Context): HeaderList {
  return {
    entries: () => c.newResponse(null).headers,
    set: (name, value) => c.header(name, value),
    append: (name, value) => c.header(name, value, { append: true }),
    delete: (name) => c.header(name, undefined),
  };
}

/** A failure's response, with the headers that were set before it and still hold. */
export function sendProblem(
  c: Context,
  resolution: Resolution,
  format?: (problem: never) => unknown,
): Response {
  return c.newResponse(writeProblem(headersOf(c), resolution, format), resolution.status as StatusCode);
}

/** A response with no body: a 204, unless the handler chose a status. */
export function sendEmpty(c: Context, status: StatusCode | undefined): Response {
  // Hono shows the status from `c.status` only on a `Response`.
  const empty = c.newResponse(null, status);
  return status || empty.status !== 200 ? empty : c.newResponse(null, 204);
}

/** A response of bytes or a stream. `fail` hears of a stream that breaks after the headers have left. */
export function sendRaw(
  c: Context,
  raw: RawBody,
  { status, fail }: { status: StatusCode | undefined; fail(thrown: unknown): Resolution },
): Response {
  const { body } = raw;
  writeRawHeaders(headersOf(c), raw);
  return c.newResponse(
    body && "getReader" in body ? guardBytes(body, fail) : body,
    (raw.status ?? status) as StatusCode,
  );
}
