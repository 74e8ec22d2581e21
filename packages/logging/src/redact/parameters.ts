import { REDACTED } from "./names.ts";

/** A URL's query with only its names, and the values of the parameters that are kept. */
export function hideParameters(query: string, isKept: (name: string) => boolean): string {
  return query.replace(/[^?&][^&]*/g, (parameter) => {
    // A parameter with no `=`, or whose `=` is base64's padding, has no name to keep.
    const name = /^([\w.%[\]-]{1,64})=[^=]/.exec(parameter)?.[1];
    if (!name) return REDACTED;
    return isKept(name) ? parameter : `${name}=${REDACTED}`;
  });
}
