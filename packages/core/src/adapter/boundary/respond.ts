import type { Resolution } from "../../catalog/resolution.ts";
import { isResponse } from "../http/body-kinds.ts";
import type { Format } from "../http/problem-body.ts";
import { watchBody } from "../http/unreadable-body.ts";
import { toProblemResponse, toSuccessResponse } from "../http/web-response.ts";
import { isObject } from "../search/members.ts";
import type { Boundary } from "./boundary-types.ts";

export type Exchange = {
  readonly request: Request;
  /** For the report, and for `format`. */
  readonly context: unknown;
  readonly route?: string | undefined;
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
  const { request, context, route, status, format } = exchange;
  const recognise = watchBody(request);
  const fail = (thrown: unknown): Resolution =>
    boundary.fail(thrown, { request, context, route, rejection: recognise(thrown) });
  try {
    const returned = await work();
    if (isObject(returned) && isResponse(returned)) return returned;
    return toSuccessResponse(
      boundary.toContent(returned, () => ({ request, context, route })),
      { status, fail },
    );
  } catch (thrown) {
    return toProblemResponse(fail(thrown), format, undefined, context);
  }
}
