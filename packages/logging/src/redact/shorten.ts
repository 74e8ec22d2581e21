import { isNativeError } from "@mishap/core/adapter";
import { originOf } from "../subject.ts";
import { isIssue, LIBRARIES } from "./libraries.ts";
import { REDACTED } from "./names.ts";

type Loose = Record<string, unknown>;

/** Each field that some library has. Most fields are none of these, and need no search. */
let libraryFields: Set<string> | undefined;

/** A copy of an error, as winston and pino make them, is known by its `stack`. A tagged error's origin does not count. */
function mayBeLibraryError(holder: Loose): boolean {
  return isNativeError(holder) || (typeof holder.stack === "string" && originOf(holder) === undefined);
}

/** Makes the function that cuts a field of a library's error down to what is safe to log. */
export function createShorten(
  redact: (text: string) => string,
): (key: string, value: unknown, holder: object) => unknown {
  return (key, value, holder) => {
    const error = holder as Loose;
    if ((key === "value" || key === "target") && isIssue(error)) return REDACTED;
    libraryFields ??= new Set(Object.values(LIBRARIES).flatMap(({ fields }) => Object.keys(fields)));
    if (!libraryFields.has(key) || !mayBeLibraryError(error)) return value;
    const library = Object.values(LIBRARIES).find(
      ({ owns, fields }) => key in fields && (!owns || owns(error)),
    );
    return library ? library.fields[key]?.(value as Loose, error, redact) : value;
  };
}
