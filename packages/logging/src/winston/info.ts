import type { SerializedError } from "@mishap/core/inspect";
import type { Logform } from "winston";
import type { Fields } from "../scope.ts";
import { toStackTrace } from "../stored-error.ts";

export type Info = Logform.TransformableInfo;

/** Where winston keeps a call's arguments after the message. */
export const SPLAT: unique symbol = /* @__PURE__ */ Symbol.for("splat");

/** Where a format puts the finished line. */
export const LINE: unique symbol = /* @__PURE__ */ Symbol.for("message");

/** The level's name, before any format has coloured it. */
export const LEVEL: unique symbol = /* @__PURE__ */ Symbol.for("level");

/** Whether an entry's level is `warn` or above, in npm's and syslog's levels. */
export function isSevere(info: Info): boolean {
  return /^(?:warn|err|crit|alert|emerg|fatal)/.test(String(info[LEVEL]));
}

/** Marks an entry from `winstonSink`, whose `err` is stored data already. */
export const SERIALIZED: unique symbol = /* @__PURE__ */ Symbol.for("mishap.serialized");

/**
 * Puts an error's `stack` and its `fields` on the entry itself, where a `printf` looks for them. JSON has them under
 * `err` already, so `toJSON` leaves them out, or writes `inJson` instead. A field that a later format changed stays.
 */
export function topFields(err: SerializedError, fields: Fields = {}, inJson: Fields = {}): object {
  function toJSON(this: Info): object {
    const json: Record<string, unknown> = { ...this, stack: undefined, toJSON: undefined };
    for (const key of Object.keys(fields)) if (json[key] === fields[key]) json[key] = inJson[key];
    return json;
  }
  return { ...fields, stack: toStackTrace(err), toJSON };
}
