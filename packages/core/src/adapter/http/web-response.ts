// Writes a failure or a success as the web's `Response`.
import type { Resolution } from "../../catalog/resolution.ts";
import { isWebStream } from "./body-kinds.ts";
import type { Format } from "./problem-body.ts";
import { writeProblem } from "./problem-headers.ts";
import { type Content, guardBytes, writeRawHeaders } from "./raw-body.ts";

type Fail = (thrown: unknown) => Resolution;

/**
 * A failure's response. `headers` are those set before the failure, and the ones that still apply are kept.
 *
 * @deprecated In an adapter, use `respond`.
 */
export function toProblemResponse(
  resolution: Resolution,
  format?: Format,
  headers: Headers = new Headers(),
  context?: unknown,
): Response {
  return new Response(writeProblem(headers, resolution, format, context), {
    status: resolution.status,
    headers,
  });
}

/**
 * A success's response, a 204 for `undefined`. `fail` is called if a stream breaks after the headers were sent.
 *
 * @deprecated In an adapter, use `respond`.
 */
export function toSuccessResponse(
  content: Content,
  { status, fail }: { readonly status?: number | undefined; readonly fail: Fail },
): Response {
  if ("json" in content) {
    const isEmpty = content.json === undefined || status === 204;
    return isEmpty
      ? new Response(null, { status: status ?? 204 })
      : Response.json(content.json, { status: status ?? 200 });
  }
  const { body } = content;
  const headers = new Headers();
  writeRawHeaders(headers, content);
  return new Response(body && isWebStream(body) ? guardBytes(body, fail) : body, {
    status: content.status ?? status ?? 200,
    headers,
  });
}
