import { isFailure, isNativeError } from "@mishap/core/adapter";
import { isMeantAsFailure } from "../subject.ts";
import { type Info, isSevere, SPLAT } from "./info.ts";
import { tokensOf } from "./splat.ts";

export type Subject = {
  readonly error: unknown;
  /** The call's own message, if it had one. */
  readonly message?: string;
  /** The error's fields that winston has put in the entry, where they would stand twice. */
  readonly merged: readonly string[];
  /** The entry's fields that winston has put on the error. */
  readonly added?: readonly string[];
};

/** The error that a call was about. winston has by now merged it with the rest of the call. */
export function findSubject(info: Info): Subject | undefined {
  // `logger.error("Saving failed", error)`
  const args = (info[SPLAT] as unknown[] | undefined) ?? [];
  const [meta] = args;
  if (meta && isMeantAsFailure(meta, isSevere(info))) {
    const [text, suffix] = [String(info.message), ` ${(meta as Partial<Error>).message}`];
    const message = text.endsWith(suffix) ? text.slice(0, -suffix.length) : text;
    const merged = ["stack", "cause", ...Object.keys(meta)];
    // Of `logger.error(fields, error)` winston has kept only the error.
    return message === "[object Object]" ? { error: meta, merged } : { error: meta, message, merged };
  }
  // `logger.error(error, fields)`, `logger.error(error, "Saving failed")`, or an error with no message by itself.
  if (isFailure(info.message))
    return { error: info.message, merged: [], ...(typeof meta === "string" && { message: meta }) };
  // `logger.error("Saving failed", fields, error)`, or an error that follows the arguments of a template.
  const spare = args.length > 1 ? args.slice(Math.max(1, tokensOf(info.message).length)) : [];
  const error = spare.find((argument) => isMeantAsFailure(argument, isSevere(info)));
  if (error && !("err" in info)) return { error, message: String(info.message), merged: [] };
  if (!isNativeError(info)) return;
  // Otherwise the error is the entry. winston adds `level` to it first, and then `defaultMeta`.
  const keys = Object.keys(info);
  const own = keys.indexOf("level");
  return { error: info, merged: ["stack", "cause", ...keys.slice(0, own)], added: keys.slice(own) };
}
