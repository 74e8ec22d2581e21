import { isTaggedError } from "@mishap/core";
import { isNativeError } from "@mishap/core/adapter";
import { deserializeError, type SerializedError } from "@mishap/core/inspect";
import type { Logform } from "winston";
import { REDACTED, type RedactOptions } from "../redact/names.ts";
import { createRedactor } from "../redact/redactor.ts";
import { describe, toFields } from "../serializer.ts";
import { restoreFields } from "./fields.ts";
import { type Info, LINE, SERIALIZED, SPLAT, topFields } from "./info.ts";
import { redactLine } from "./line.ts";
import { withClassOf } from "./same-class.ts";
import { isTemplate, redactArgument, redactTemplate, tokensOf } from "./splat.ts";
import { findSubject, type Subject } from "./subject.ts";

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

  /** The message as winston made it: a text, an error, or a text and then the error's own. */
  function messageOf(info: Info, subject: Subject, err: SerializedError): unknown {
    if (isNativeError(info.message)) return withClassOf({ ...err }, info.message, redactor);
    if (subject.message === undefined) return err.message || err.name;
    const own = redactor.value(subject.message);
    return subject.message === info.message ? own : `${own} ${err.message}`;
  }

  function redactFailure(info: Info, fields: Record<string, unknown>, subject: Subject): object {
    const { message, err, fingerprint } = describe(subject.error, redactor);
    const merged: Record<string, unknown> = {};
    for (const key of subject.merged) {
      if (Object.hasOwn(fields, key) && key !== "err" && key !== "fingerprint") merged[key] = err[key];
      delete fields[key];
    }
    for (const key of subject.added ?? []) if (key !== "message") delete err[key];
    merged.message = messageOf(info, subject, err);
    const inJson = { message: subject.message === undefined ? message : redactor.value(subject.message) };
    return { ...redactMeta(fields), ...topFields(err, merged, inJson), err, fingerprint };
  }

  function redactFields(info: Info, subject: Subject | undefined): object {
    const { level: _level, message, toJSON: _toJSON, ...fields } = info;
    if (subject) return redactFailure(info, fields, subject);
    const text = message === undefined ? undefined : { message: redactor.value(message) };
    if (!info[SERIALIZED] || !isTaggedError(fields.err)) return Object.assign(redactMeta(fields), text);
    const { stack: _stack, ...rest } = fields;
    const err = redactor.error(deserializeError(fields.err));
    return { ...toFields({ ...rest, err: undefined }, redactor), err, ...topFields(err), ...text };
  }

  /** The call's arguments, which `splat()` prints or merges into the entry later. */
  function redactSplat(entry: Info, info: Info, subject: Subject | undefined): void {
    let args = info[SPLAT] as unknown[] | undefined;
    if (!args) return;
    const template = subject && typeof info.message === "string" ? subject.message : info.message;
    const isFilledIn = isTemplate(template, args);
    const printed = isFilledIn ? tokensOf(template).length : 0;
    // With no token for it, `splat()` would merge the error into the entry again.
    if (subject) args = args.filter((argument, index) => index < printed || argument !== subject.error);
    if (isFilledIn) ({ message: entry.message, args } = redactTemplate(template, args, redactor));
    entry[SPLAT] = args.map((argument) => redactArgument(argument, redactor));
  }

  return {
    transform(given) {
      const info = restoreFields(given);
      const subject = findSubject(info);
      const entry = redactFields(info, subject) as Info;
      for (const key of Object.getOwnPropertySymbols(info)) entry[key] = info[key];
      entry.level = info.level;
      redactSplat(entry, info, subject);
      // A format before this one has made the line already.
      const line = info[LINE];
      if (typeof line === "string") entry[LINE] = redactLine(line, { info, entry }, redactor);
      return isNativeError(info) ? withClassOf(entry, info, redactor) : entry;
    },
  };
}
