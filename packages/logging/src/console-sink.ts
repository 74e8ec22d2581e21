import { deserializeError, escapeControls, formatError, type SerializedError } from "@mishap/core/inspect";
import { callOf } from "./call.ts";
import type { LogEntry, Sink } from "./entry.ts";
import { errorOf, linksOf, stackOf } from "./stored-error.ts";

function toHeading(entry: LogEntry): string {
  const { level, message, source, ...rest } = entry;
  const fields: Record<string, unknown> = rest;
  if (errorOf(entry)) delete fields.err;
  const details = Object.keys(fields).length > 0 && JSON.stringify(fields);
  const parts = [new Date().toISOString(), level.toUpperCase(), source && `[${source}]`, message, details];
  return escapeControls(parts.filter(Boolean).join(" "));
}

/** One link of a chain as an `Error`, the only kind of value whose stack a console prints. */
function toPrintable(link: SerializedError): unknown {
  const { cause: _cause, errors, ...fields } = link;
  // A list of `errors` is printed as links of the chain.
  const rest = Array.isArray(errors) || errors === undefined ? fields : { ...fields, _errors: errors };
  return deserializeError({ ...rest, stack: stackOf(link), $native: true });
}

/** The console's arguments for a developer's terminal: every frame, and each message with its line breaks. */
function inFull(entry: LogEntry, err: SerializedError): unknown[] {
  const [firstLine = ""] = entry.message === err.message ? entry.message.split("\n", 1) : [entry.message];
  const links = linksOf(err).flatMap((link, index) => [
    index === 0 ? "\n" : "\nCaused by:",
    toPrintable(link),
  ]);
  return ["%s", toHeading({ ...entry, message: firstLine }), ...links];
}

/**
 * Prints for people: one line, then the error's tree, indented. No text in an entry can start a line of its own.
 * Under `redact: false` it leaves the errors to the console, which prints every frame and escapes nothing.
 *
 * @example
 * ```ts
 * import { consoleSink, createLogger } from "@mishap/logging";
 *
 * const log = createLogger(consoleSink({ color: true }));
 * ```
 */
export function consoleSink({ color = false }: { readonly color?: boolean | undefined } = {}): Sink {
  return {
    write(entry) {
      // console.trace would add a stack of its own.
      const method = entry.level === "trace" ? "debug" : entry.level;
      const err = errorOf(entry);
      if (err && callOf(entry)?.isRedacted === false) return console[method](...inFull(entry, err));
      const tree = err ? formatError(deserializeError(err), { stack: true, color }).split("\n") : [];
      console[method]([toHeading(entry), ...tree].join("\n    "));
    },
  };
}
