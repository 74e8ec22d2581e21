// Writes a failure or a success as the web's `Response`.
import type { Resolution } from "../catalog/resolution.ts";
import { isResult } from "../result/result.ts";
import type { Boundary } from "./boundary-types.ts";
import type { Format } from "./problem-body.ts";
import { writeProblem } from "./problem-headers.ts";
import { type Content, guardBytes, toRawBody, writeRawHeaders } from "./raw-body.ts";
import { watchBody } from "./unreadable-body.ts";

type Fail = (thrown: unknown) => Resolution;

/** A failure's response. Of `headers`, those that were set before it, it keeps the ones that still hold. */
export function toProblemResponse(
  resolution: Resolution,
  format?: Format,
  headers: Headers = new Headers(),
): Response {
  return new Response(writeProblem(headers, resolution, format), { status: resolution.status, headers });
}

/** A success's response, a 204 for `undefined`. `fail` hears of a stream that breaks after the headers have left. */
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
  return new Response(body && "getReader" in body ? guardBytes(body, fail) : body, {
    status: content.status ?? status ?? 200,
    headers,
  });
}

export type Exchange = {
  readonly request: Request;
  /** For the report. */
  readonly context: unknown;
  /** The status of a success. */
  readonly status?: number | undefined;
  readonly format?: Format | undefined;
};

/** Runs a handler, and makes a `Response` of whatever it returns or throws. A bare `Response` is given back as it is. */
export async function respond(
  boundary: Boundary,
  work: () => unknown,
  exchange: Exchange,
): Promise<Response> {
  const { request, context, status, format } = exchange;
  const recognise = watchBody(request);
  const fail: Fail = (thrown) => boundary.fail(thrown, { request, context, rejection: recognise(thrown) });
  try {
    const returned = await work();
    if (!isResult(returned) && toRawBody(returned)?.status) return returned as Response;
    return toSuccessResponse(
      boundary.toContent(returned, () => ({ request, context })),
      { status, fail },
    );
  } catch (thrown) {
    return toProblemResponse(fail(thrown), format);
  }
}
