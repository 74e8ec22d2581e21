import { isFailure, isNativeError } from "@mishap/core/adapter";
import { isMeantAsFailure } from "../subject.ts";
import { type Info, LEVEL, SPLAT } from "./info.ts";

export type Subject = {
  readonly error: unknown;
  /** The call's own message, if it had one. */
  readonly message?: string;
  /** The error's fields that winston has put in the entry, where they would stand twice. */
  readonly merged: readonly string[];
  /** The entry's fields that winston has put on the error. */
  readonly added?: readonly string[];
};

/** From `warn` up, in npm's and syslog's levels. */
const SEVERE = /^(?:warn|err|crit|alert|emerg|fatal)/;

/** The error that a call was about. winston has by now merged it with the rest of the call. */
export function findSubject(info: Info): Subject | undefined {
  // `logger.error("Saving failed", error)`
  const meta = (info[SPLAT] as unknown[] | undefined)?.[0];
  if (meta && isMeantAsFailure(meta, SEVERE.test(String(info[LEVEL])))) {
    const [text, suffix] = [String(info.message), ` ${(meta as Partial<Error>).message}`];
    const message = text.endsWith(suffix) ? text.slice(0, -suffix.length) : text;
    return { error: meta, message, merged: ["stack", "cause", ...Object.keys(meta)] };
  }
  // `logger.error(error, fields)`; or `logger.error(error)`, if the error has no message.
  if (isFailure(info.message)) return { error: info.message, merged: [] };
  if (!isNativeError(info)) return;
  // Otherwise the error is the entry. winston adds `level` to it first, and then `defaultMeta`.
  const keys = Object.keys(info);
  const own = keys.indexOf("level");
  return { error: info, merged: ["stack", "cause", ...keys.slice(0, own)], added: keys.slice(own) };
}
