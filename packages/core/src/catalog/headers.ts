import type { HeaderValues } from "./rules.ts";

/** Headers with lower-case names, less those that would split a response, break its framing or make a server throw. */
export function cleanHeaders(given: HeaderValues | undefined): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const name in given) {
    const value = given[name];
    const isValid = value != null && /^[\w.-]+$/.test(name) && /^[\t -~\x80-\xff]*$/.test(value);
    if (isValid && !/^(content-(type|length|encoding)|transfer-encoding)$/i.test(name)) {
      headers[name.toLowerCase()] = `${value}`;
    }
  }
  return headers;
}
