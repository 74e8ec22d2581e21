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

/** Marks an entry from `winstonSink`, whose `err` is stored data already. */
export const SERIALIZED: unique symbol = /* @__PURE__ */ Symbol.for("mishap.serialized");

/**
 * winston's formats look for an error's `stack` and its `fields` on `info` itself. JSON has them under `err` already.
 * So it has what `inJson` says in their place, or nothing, unless a later format has changed the field.
 */
export function topFields(err: SerializedError, fields: Fields = {}, inJson: Fields = {}): object {
  function toJSON(this: Info): object {
    const json: Record<string, unknown> = { ...this, stack: undefined, toJSON: undefined };
    for (const key of Object.keys(fields)) if (json[key] === fields[key]) json[key] = inJson[key];
    return json;
  }
  return { ...fields, stack: toStackTrace(err), toJSON };
}
