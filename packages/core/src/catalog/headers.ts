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
