import type { SerializedError } from "@mishap/core/inspect";
import type { Logform } from "winston";
import { toStackTrace } from "../stored-error.ts";

export type Info = Logform.TransformableInfo;

/** Where winston keeps a call's arguments after the message. */
export const SPLAT: unique symbol = /* @__PURE__ */ Symbol.for("splat");

/** Where a format puts the finished line. */
export const LINE: unique symbol = /* @__PURE__ */ Symbol.for("message");

/** Marks an entry from `winstonSink`, whose `err` is stored data already. */
export const SERIALIZED: unique symbol = /* @__PURE__ */ Symbol.for("mishap.serialized");

function toJSON(this: Info): object {
  return { ...this, stack: undefined, toJSON: undefined };
}

/** winston's formats look for `info.stack`. JSON has it under `err` already, and leaves this one out. */
export function stackFields(err: SerializedError): object {
  return { stack: toStackTrace(err), toJSON };
}
