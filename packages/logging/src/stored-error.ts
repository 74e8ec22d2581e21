// What the sinks read from an entry's `err`.
import { isTaggedError } from "@mishap/core";
import { flattenErrors, type SerializedError } from "@mishap/core/inspect";
import type { LogEntry } from "./entry.ts";

/** A call's own fields may put anything under `err`. */
export function errorOf({ err }: LogEntry): SerializedError | undefined {
  return isTaggedError(err) ? err : undefined;
}

/** An error's name, or its class if the name says nothing. */
export function typeOf({ name, class: className }: SerializedError): string {
  return /^error$/i.test(name) && typeof className === "string" ? className : name;
}

/** The error and all under it. A cause that is no error gets a name and a message. */
export function linksOf(err: SerializedError): SerializedError[] {
  return flattenErrors(err).map((link) =>
    isTaggedError(link)
      ? (link as SerializedError)
      : { name: "Cause", message: typeof link === "string" ? link : JSON.stringify(link) },
  );
}

/** The stacks of the whole chain, as the runtime wrote them. */
export function toStackTrace(err: SerializedError): string {
  const textOf = ({ name, message, stack }: SerializedError): string => {
    if (typeof stack !== "string") return `${name}: ${message}`;
    // `captureOrigin` gives a tagged error a stack without its name.
    return stack.replace(/^Error\n/, () => `${name}: ${message}\n`);
  };
  return linksOf(err).map(textOf).join("\nCaused by: ");
}
