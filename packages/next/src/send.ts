import {
  guardBytes,
  type RawBody,
  splitCookies,
  toProblemBody,
  toProblemHeaders,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";

export function toProblemResponse(
  resolution: Resolution,
  format: ((problem: never) => unknown) | undefined,
): Response {
  const { text, type } = toProblemBody(resolution, format);
  const headers = new Headers();
  for (const [name, value = ""] of Object.entries(toProblemHeaders(resolution, [])))
    for (const one of name === "set-cookie" ? splitCookies(value) : [value]) headers.append(name, one);
  headers.set("content-type", type);
  return new Response(text, { status: resolution.status, headers });
}

/** `fail` hears of a stream that breaks after the answer has begun. */
export function toSuccessResponse(
  content: RawBody | { readonly json: unknown },
  status: number | undefined,
  fail: (thrown: unknown) => Resolution,
): Response {
  if ("json" in content) {
    const isEmpty = content.json === undefined || status === 204;
    return isEmpty
      ? new Response(null, { status: status ?? 204 })
      : Response.json(content.json, { status: status ?? 200 });
  }
  const { body } = content;
  const headers = new Headers([...content.headers]);
  if (body && !headers.has("content-type")) headers.set("content-type", "application/octet-stream");
  return new Response(body && "getReader" in body ? guardBytes(body, fail) : body, {
    status: content.status ?? status ?? 200,
    headers,
  });
}
