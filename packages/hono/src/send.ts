import { type RawBody, splitCookies, toProblemHeaders } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { Context } from "hono";
import type { StatusCode } from "hono/utils/http-status";

/** A failure's answer, with the headers that were set before it and still hold. */
export function toProblemResponse(
  c: Context,
  resolution: Resolution,
  body: { text: string; type: string },
): Response {
  // Hono shows the headers set so far only on a Response.
  const response = c.newResponse(body.text, resolution.status as StatusCode, { "content-type": body.type });
  const changes = toProblemHeaders(resolution, response.headers);
  for (const name in changes) {
    if (name === "content-type") continue;
    const value = changes[name];
    const append = name === "set-cookie";
    if (!append) response.headers.delete(name);
    for (const one of append ? splitCookies(value ?? "") : [value]) {
      if (one !== undefined) response.headers.append(name, one);
      // Hono may copy its context's headers onto whatever is returned, so they must change too.
      c.header(name, one, { append });
    }
  }
  return response;
}

/** Bytes or a stream as an answer, with the headers that were set before it. */
export function toRawResponse(
  c: Context,
  { body, status: ownStatus, headers }: RawBody,
  status: StatusCode | undefined,
  guard: (stream: ReadableStream) => ReadableStream,
): Response {
  for (const [name, value] of headers)
    c.header(name, value, { append: name === "set-cookie" || name === "vary" });
  const response = c.newResponse(
    body && "getReader" in body ? guard(body) : body,
    (ownStatus ?? status) as StatusCode,
  );
  if (body && !response.headers.has("content-type"))
    response.headers.set("content-type", "application/octet-stream");
  return response;
}
