import { isNativeError } from "@mishap/core/adapter";
import type { Redactor } from "../redact/redactor.ts";
import type { Info } from "./info.ts";

type Fields = Record<string, unknown>;

function parse(line: string): Fields | undefined {
  try {
    return line.startsWith("{") ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}

/** Redacts the line that an earlier format has made of `info`. JSON keeps the shape which that format gave it. */
export function redactLine(
  line: string,
  { info, entry }: Record<"info" | "entry", Info>,
  redactor: Redactor,
): string {
  const written = parse(line);
  if (!written) return redactor.text(line);
  // In the line, a library's fields have lost their error and would not be recognised, so it is written anew.
  if (entry.toJSON) return JSON.stringify(entry);
  const fields = redactor.value(written) as Fields;
  for (const key of Object.keys(fields)) if (isNativeError(info[key])) fields[key] = entry[key];
  return JSON.stringify(fields, undefined, /^\{\n([ \t]+)/.exec(line)?.[1]);
}
