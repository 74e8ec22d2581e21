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

/** Whether a stored error was an `Error`, and no tagged one. */
export function wasNative(err: SerializedError): boolean {
  return (err.$native ?? err.stack !== undefined) === true;
}

/** The error and all under it. A cause that is no error gets a name and a message. */
export function linksOf(err: SerializedError): SerializedError[] {
  return flattenErrors(err).map((link, index, links) => {
    if (!isTaggedError(link))
      return { name: "Cause", message: typeof link === "string" ? link : JSON.stringify(link) };
    const { stack, ...rest } = link as SerializedError;
    const above = links[index - 1] as Partial<SerializedError> | undefined;
    // The `Error` from `toError` has its cause's stack, which is worth showing once.
    return (above?.cause === link && above.stack === stack ? rest : link) as SerializedError;
  });
}

/** One error's stack as the runtime wrote it, or else its name and message. */
export function stackOf({ name, message, stack }: SerializedError): string {
  if (typeof stack !== "string") return `${name}: ${message}`;
  // Bun and `captureOrigin` give a tagged error a stack without its name.
  const isBare = name === "Error" && !message;
  return isBare ? stack : stack.replace(/^Error(?:: )?\n/, () => `${name}: ${message}\n`);
}

/** The stacks of the whole chain. */
export function toStackTrace(err: SerializedError): string {
  return linksOf(err).map(stackOf).join("\nCaused by: ");
}
