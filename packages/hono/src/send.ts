import {
  guardBytes,
  type HeaderList,
  type RawBody,
  toProblemBody,
  toProblemHeaders,
  writeHeaders,
  writeRawHeaders,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";

/** The headers of a response from `c.newResponse`. Hono may copy its context's onto it later, so those change too. */
function headersOf(c: Context, { headers }: Response): HeaderList {
  return {
    entries: () => headers,
    set(name, value) {
      headers.set(name, value);
      c.header(name, value);
    },
    append(name, value) {
      const before = headers.get(name);
      c.header(name, value, { append: true });
      // Under @hono/node-server, the context and the response may share one `Headers`, which then has the value already.
      if (headers.get(name) === before) headers.append(name, value);
    },
    delete(name) {
      headers.delete(name);
      c.header(name, undefined);
    },
  };
}

/** A failure's response, keeping those of the headers set so far that still apply. */
export function sendProblem(
  c: Context,
  resolution: Resolution,
  format?: (problem: never, c: never) => unknown,
): Response {
  const { text, type } = toProblemBody(resolution, format, c);
  const response = c.newResponse(text, resolution.status as StatusCode, { "content-type": type });
  const { "content-type": _isSet, ...changes } = toProblemHeaders(resolution, response.headers);
  writeHeaders(headersOf(c, response), changes);
  return response;
}

/** A response with no body: a 204, unless the handler chose a status. */
export function sendEmpty(c: Context, status: StatusCode | undefined): Response {
  // The status from `c.status()` can be read only by making a `Response`.
  const empty = c.newResponse(null, status);
  return status || empty.status !== 200 ? empty : c.newResponse(null, 204);
}

/** A response of bytes or a stream. `fail` is called if a stream breaks after the headers were sent. */
export function sendRaw(
  c: Context,
  raw: RawBody,
  { status, fail }: { status: StatusCode | undefined; fail(thrown: unknown): Resolution },
): Response {
  const { body } = raw;
  const guarded = body && "getReader" in body ? guardBytes(body, fail) : body;
  const response = c.newResponse(guarded, (raw.status ?? status) as StatusCode);
  writeRawHeaders(headersOf(c, response), raw);
  return response;
}
