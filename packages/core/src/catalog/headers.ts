import type { HeaderValues } from "./rules.ts";

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t -~\x80-\xff]*$/;
const FRAMING = /^(content-(type|length|encoding)|transfer-encoding)$/i;

/** Headers with lower-case names, less those that would split a response, break its framing or make a server throw. */
export function cleanHeaders(given: HeaderValues | undefined): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const name in given) {
    const value: unknown = given[name];
    if (value == null) continue;
    // Node's errors give a repeated header as a list.
    const text = Array.isArray(value) ? value.join(", ") : `${value}`;
    if (NAME.test(name) && VALUE.test(text) && !FRAMING.test(name)) headers[name.toLowerCase()] = text;
  }
  return headers;
}

/** The cookies in a resolution's `set-cookie`, which need a header each. A date's comma has no `=` after it. */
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
