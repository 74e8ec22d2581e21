import type { LogEntry } from "./entry.ts";
import type { Redactor } from "./redact/redactor.ts";

/** What our own sinks may need to know about the call behind an entry. */
export type Call = {
  readonly isReport: boolean;
  /** False under `redact: false`. */
  readonly isRedacted: boolean;
  /** The fields as they were given, from the context to the call. They are not redacted. */
  readonly layers: readonly unknown[];
  readonly redactor: Redactor;
};

/** Not enumerable, so no sink writes it by accident. Other copies of this package read the same key. */
const CALL = /* @__PURE__ */ Symbol.for("mishap.origin");

export function withCall(entry: LogEntry, call: Call): LogEntry {
  return Object.defineProperty(entry, CALL, { value: call });
}

export function callOf(entry: LogEntry): Call | undefined {
  return (entry as { [CALL]?: Call })[CALL];
}

/** The status that was sent, if the entry is a report. A copy that the app's own sink made is known by its fields. */
export function reportedStatus(entry: LogEntry): number | undefined {
  const isReport = callOf(entry)?.isReport ?? ("transport" in entry || "errorId" in entry);
  return isReport && typeof entry.status === "number" ? entry.status : undefined;
}
