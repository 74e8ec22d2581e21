import { isTaggedError } from "@mishap/core";
import { isFailure, isNativeError } from "@mishap/core/adapter";
import { deserializeError } from "@mishap/core/inspect";
import type { Logform } from "winston";
import { REDACTED, type RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";
import { describe, toFields } from "../serializer.ts";
import { isMeantAsFailure } from "../subject.ts";
import { type Info, LEVEL, LINE, SERIALIZED, SPLAT, topFields } from "./info.ts";
import { redactLine } from "./line.ts";
import { withClassOf } from "./same-class.ts";
import { hasTokens, redactArgument, redactTemplate } from "./splat.ts";

type Subject = {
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
function findSubject(info: Info, meta: unknown): Subject | undefined {
  // `logger.error("Saving failed", error)`
  if (isMeantAsFailure(meta, SEVERE.test(String(info[LEVEL])))) {
    const [text, suffix] = [String(info.message), ` ${(meta as Partial<Error>).message}`];
    const message = text.endsWith(suffix) ? text.slice(0, -suffix.length) : text;
    return { error: meta, message, merged: ["stack", "cause", ...Object.keys(meta as object)] };
  }
  // `logger.error(error)`: winston wraps one with no message.
  if (isFailure(info.message)) return { error: info.message, merged: [] };
  if (!isNativeError(info)) return;
  // Otherwise the error is the entry. winston adds `level` to it first, and then `defaultMeta`.
  const keys = Object.keys(info);
  const own = keys.indexOf("level");
  return { error: info, merged: ["stack", "cause", ...keys.slice(0, own)], added: keys.slice(own) };
}

/**
 * For people who keep their own winston calls: serializes errors wherever they stand, and redacts.
 *
 * @example
 * ```ts
 * import { winstonFormat } from "@mishap/logging/winston";
 * import winston from "winston";
 *
 * winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
 * ```
 */
export function winstonFormat(options?: RedactOptions): Logform.Format {
  const redactor = createRedactor(options);

  /** A later format may test for an `Error`, or call a `Date`'s methods. */
  function redactMeta(fields: Record<string, unknown>): Record<string, unknown> {
    const stored: Record<string, unknown> = toFields(fields, redactor);
    for (const key of Object.keys(stored)) {
      const [given, copy] = [fields[key], stored[key]];
      if (typeof given !== "object" || copy === REDACTED) continue;
      if (given instanceof Date) stored[key] = given;
      else if (isTaggedError(copy) && isNativeError(given)) withClassOf(copy, given, redactor);
    }
    return stored;
  }

  function redactFields(info: Info, subject: Subject | undefined): Record<string, unknown> {
    const { level: _level, message: _message, toJSON: _toJSON, ...fields } = info;
    if (info[SERIALIZED] && isTaggedError(fields.err)) {
      const { stack: _stack, ...rest } = fields;
      const err = redactor.error(deserializeError(fields.err));
      return { ...toFields({ ...rest, err: undefined }, redactor), err, ...topFields(err) };
    }
    if (!subject) return redactMeta(fields);
    const described = describe(subject.error, redactor);
    const merged: Record<string, unknown> = {};
    for (const key of subject.merged) {
      if (Object.hasOwn(fields, key) && !Object.hasOwn(described, key)) merged[key] = described.err[key];
      delete fields[key];
    }
    for (const key of subject.added ?? []) if (key !== "message") delete described.err[key];
    return { ...redactMeta(fields), ...topFields(described.err, merged), ...described };
  }

  function redactCall(info: Info, subject: Subject | undefined): { message?: unknown; [SPLAT]?: unknown[] } {
    const message = subject ? subject.message : info.message;
    const args = info[SPLAT] as unknown[] | undefined;
    if (!args) return message === undefined ? {} : { message: redactor.value(message) };
    // With no token for it, `splat()` would merge the error into the entry again.
    const rest = hasTokens(message)
      ? redactTemplate(message, args, redactor)
      : { message: redactor.value(message), args: args.filter((argument) => argument !== subject?.error) };
    return {
      message: rest.message,
      [SPLAT]: rest.args.map((argument) => redactArgument(argument, redactor)),
    };
  }

  return {
    transform(info) {
      const subject = findSubject(info, (info[SPLAT] as unknown[] | undefined)?.[0]);
      const symbols = Object.fromEntries(Object.getOwnPropertySymbols(info).map((key) => [key, info[key]]));
      const entry = {
        ...redactFields(info, subject),
        ...symbols,
        level: info.level,
        ...redactCall(info, subject),
      } as Info;
      // A format before this one has made the line already.
      const line = info[LINE];
      if (typeof line === "string") entry[LINE] = redactLine(line, { info, entry }, redactor);
      return isNativeError(info) ? withClassOf(entry, info, redactor) : entry;
    },
  };
}
