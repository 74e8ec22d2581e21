import { deserializeError } from "@mishap/core/inspect";
import type { Logform } from "winston";
import type { RedactOptions } from "../redact.ts";
import { createSerializer, isFailure } from "../serializer.ts";

type Info = Logform.TransformableInfo;

/** Where winston keeps a call's arguments after the message. */
const SPLAT = /* @__PURE__ */ Symbol.for("splat");

/** Marks an entry from `winstonSink`, whose `err` is stored data already. */
export const SERIALIZED: symbol = /* @__PURE__ */ Symbol.for("mishap.serialized");

/** The error that a call was about, and the call's own message. winston has by now merged the two. */
function findSubject(info: Info): { error: unknown; message?: string } | undefined {
  const [meta] = (info[SPLAT] as unknown[] | undefined) ?? [];
  // `logger.error("Saving failed", error)`. Plain fields called `name` and `message` look the same, and lose nothing.
  if (isFailure(meta)) {
    const [merged, suffix] = [String(info.message), ` ${(meta as Partial<Error>).message}`];
    return { error: meta, message: merged.endsWith(suffix) ? merged.slice(0, -suffix.length) : merged };
  }
  // `logger.error(error)`: winston wraps one with no message, and otherwise logs the error itself.
  if (isFailure(info.message)) return { error: info.message };
  return info instanceof Error ? { error: info } : undefined;
}

/**
 * For people who keep their own winston calls: serializes errors wherever they stand, and redacts. It goes first.
 *
 * @example
 * winston.createLogger({ format: winston.format.combine(winstonFormat(), winston.format.json()) });
 */
export function winstonFormat(options?: RedactOptions): Logform.Format {
  const serialize = createSerializer(options);
  return {
    transform(info) {
      const subject = findSubject(info);
      const { level, message, ...rest } = info;
      if (info[SERIALIZED] && rest.err) rest.err = deserializeError(rest.err);
      const symbols = Object.fromEntries(Object.getOwnPropertySymbols(info).map((key) => [key, info[key]]));
      if (!subject)
        return { ...serialize.fields(rest), ...symbols, level, message: serialize.value(message) };

      const described = serialize.describe(subject.error);
      if (subject.error === info) delete described.err.level;
      // winston copied the error's fields to the top, where they would stand twice.
      const merged =
        subject.error === info.message ? [] : ["stack", "cause", ...Object.keys(subject.error as object)];
      for (const key of merged) delete rest[key];
      const text = subject.message === undefined ? described.message : serialize.value(subject.message);
      return { ...serialize.fields(rest), ...symbols, level, ...described, message: text };
    },
  };
}
