import type { HeaderValues } from "./rules.ts";

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t -~\x80-\xff]*$/;
const FRAMING = /^(content-(type|length|encoding)|transfer-encoding)$/i;

const SECONDS = /^\d*\.?\d+(e[+-]?\d+)?$/;
/** The three forms of RFC 9110 §5.6.7, such as `Sun, 06 Nov 1994 08:49:37 GMT`. */
const HTTP_DATE = /^[A-Z][a-z]+,? [\w -]+ \d\d:\d\d:\d\d (GMT|\d{4})$/;
const ISO_DATE = /^\d{4}-\d\d-\d\dT/;

/** A valid `Retry-After` is whole seconds or an HTTP date (RFC 9110 §10.2.3). Rounding down would invite an early retry. */
function toRetryAfter(text: string): string | undefined {
  if (SECONDS.test(text)) {
    const seconds = Math.ceil(Number(text));
    return Number.isSafeInteger(seconds) ? `${seconds}` : undefined;
  }
  const date = ISO_DATE.test(text) ? new Date(text).toUTCString() : text;
  return HTTP_DATE.test(date) ? date : undefined;
}

/**
 * Headers with lower-case names, less those that would split a response, break its framing or make a server throw.
 * `Retry-After` is made valid, or left out.
 */
export function cleanHeaders(given: HeaderValues | undefined): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const name in given) {
    const value: unknown = given[name];
    if (value == null) continue;
    // Node's errors give a repeated header as a list.
    const text = Array.isArray(value) ? value.join(", ") : `${value}`;
    if (!NAME.test(name) || !VALUE.test(text) || FRAMING.test(name)) continue;
    const key = name.toLowerCase();
    const valid = key === "retry-after" ? toRetryAfter(text.trim()) : text;
    if (valid !== undefined) headers[key] = valid;
  }
  return headers;
}

/**
 * The cookies in a resolution's `set-cookie`, which need a header each.
 * The comma in an `Expires` date is not followed by `name=`, so it splits nothing.
 *
 * @deprecated In an adapter, use `writeHeaders`.
 */
export function splitCookies(joined: string): string[] {
  return joined.split(/, (?=[^\s;,=]+=)/);
}

/** A response's headers, as the web's `Headers` has them. */
export type HeaderList = {
  entries(): Iterable<readonly [string, unknown]>;
  set(name: string, value: string): unknown;
  append(name: string, value: string): unknown;
  delete(name: string): unknown;
};

/** Sets each header, and removes those that are `undefined`. Cookies join the ones that are there, a header each. */
export function writeHeaders(target: HeaderList, changes: HeaderValues): void {
  for (const name in changes) {
    const value = changes[name];
    if (value === undefined) target.delete(name);
    else if (name === "set-cookie") for (const cookie of splitCookies(value)) target.append(name, cookie);
    else target.set(name, value);
  }
}
