import type { PublicError } from "../errors/built-ins.ts";
import { writeHeaders } from "./headers.ts";
import type { Resolution } from "./resolution.ts";
import { statusText } from "./status.ts";

export const PROBLEM_JSON = "application/problem+json";

/** An RFC 9457 problem. The error's fields stay inside `error`, so that none can overwrite the problem's own. */
export type Problem<E = PublicError, Status = number> = {
  readonly type: string;
  readonly title: string;
  readonly status: Status;
  readonly detail: string;
  readonly error: E;
};

/**
 * The body of the HTTP response.
 *
 * @example
 * ```ts
 * import { toProblem } from "@mishap/core/catalog";
 * import { catalog, UserError } from "./errors.ts";
 *
 * toProblem(catalog.resolve(UserError.NotFound({ id: "7" }))); // { title: "Not Found", status: 404, … }
 * ```
 */
export function toProblem<E extends PublicError>({ status, error, docsUrl }: Resolution<E>): Problem<E> {
  return { type: docsUrl ?? "about:blank", title: statusText(status), status, detail: error.message, error };
}

/**
 * The HTTP response as a web `Response`. It reports nothing, which `@mishap/fetch` does.
 *
 * @example
 * ```ts
 * import { toResponse } from "@mishap/core/catalog";
 * import { catalog } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const { data, error } = await findUser("7");
 * const response = error ? toResponse(catalog.resolve(error)) : Response.json(data);
 * ```
 */
export function toResponse(resolution: Resolution): Response {
  const headers = new Headers();
  writeHeaders(headers, { ...resolution.headers, "content-type": PROBLEM_JSON });
  return new Response(JSON.stringify(toProblem(resolution)), { status: resolution.status, headers });
}
