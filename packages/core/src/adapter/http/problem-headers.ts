import { type HeaderList, writeHeaders } from "../../catalog/headers.ts";
import { PROBLEM_JSON } from "../../catalog/problem.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import { type Format, toProblemBody } from "./problem-body.ts";

/** The headers that describe the body which was never sent. */
const BODY_HEADERS =
  /^(content-(?!security)|(repr-)?digest$|etag$|last-modified$|location$|transfer-encoding$)/;

function isStale(name: string, value: string, status: number): boolean {
  // A header that forbids caching stays. One that allows it goes, or the failure would be cached.
  if (/(cache|surrogate)-control$/.test(name))
    return !/no-store|no-cache|private|^[^\d]*max-age=0[^\d]*$/i.test(value);
  if (name === "expires") return Date.parse(value) > Date.now();
  // A 416 uses this header to give the resource's real length.
  if (name === "content-range") return status !== 416;
  return BODY_HEADERS.test(name);
}

/**
 * The headers to set on a problem response, given those that the handler had set (names in lower case).
 * `undefined` means remove. The others stay, such as CORS headers, cookies and `cache-control: private`.
 */
export function toProblemHeaders(
  resolution: Resolution,
  existing: Iterable<readonly [string, unknown]>,
): Record<string, string | undefined> {
  const headers: Record<string, string | undefined> = { "content-type": PROBLEM_JSON, ...resolution.headers };
  for (const [name, value] of existing) {
    if (name === "vary" && headers.vary) headers.vary = `${value}, ${headers.vary}`;
    else if (!(name in headers) && isStale(name, `${value}`, resolution.status)) headers[name] = undefined;
  }
  return headers;
}

/** Turns the headers that were set so far into a problem's, and gives the text of its body. */
export function writeProblem(
  headers: HeaderList,
  resolution: Resolution,
  format?: Format,
  context?: unknown,
): string {
  const { text, type } = toProblemBody(resolution, format, context);
  const changes = toProblemHeaders(resolution, headers.entries());
  changes["content-type"] = type;
  writeHeaders(headers, changes);
  return text;
}
