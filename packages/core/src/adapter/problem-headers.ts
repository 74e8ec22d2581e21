import type { Resolution } from "../catalog/catalog.ts";
import { PROBLEM_JSON } from "../catalog/problem.ts";

/** The headers that describe the body which was never sent, or let a cache keep it. */
const STALE =
  /^(content-(?!security)|etag$|last-modified$|expires$|location$|transfer-encoding$)|(cache|surrogate)-control$/;

/**
 * The headers to set on a problem answer, given those that the handler had set (names in lower case).
 * `undefined` means remove. The others stay, such as CORS headers, cookies and `cache-control: no-store`.
 */
export function toProblemHeaders(
  resolution: Resolution,
  existing: Iterable<readonly [string, unknown]>,
): Record<string, string | undefined> {
  const headers: Record<string, string | undefined> = { "content-type": PROBLEM_JSON, ...resolution.headers };
  for (const [name, value] of existing) {
    if (name in headers) {
      if (name === "vary") headers.vary = `${value}, ${headers.vary}`;
    } else if (STALE.test(name) && !(name.endsWith("control") && `${value}`.includes("no-store"))) {
      headers[name] = undefined;
    }
  }
  return headers;
}
