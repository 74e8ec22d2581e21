import type { Level } from "@mishap/core/catalog";
import type { SerializedError } from "@mishap/core/inspect";

/** One log entry: JSON-safe and redacted. */
export type LogEntry = {
  readonly level: Level;
  readonly message: string;
  readonly err?: SerializedError;
  readonly fingerprint?: string;
  readonly source?: string;
  readonly [field: string]: unknown;
};

/** Where entries go. */
export type Sink = {
  /** Asked before any work is done for an entry. Without it, every level is on. */
  isEnabled?(level: Level): boolean;
  write(entry: LogEntry): unknown;
};

/** Writes an entry, and prints it to the console if the sink throws or rejects. Never throws. */
export function writeSafely(sink: Sink, entry: LogEntry): void {
  function printFailure(fault: unknown): void {
    try {
      console.error("[mishap] A log sink failed", fault, JSON.stringify(entry));
    } catch {}
  }
  try {
    (sink.write(entry) as Partial<PromiseLike<unknown>> | undefined)?.then?.(undefined, printFailure);
  } catch (fault) {
    printFailure(fault);
  }
}

/** Whether a sink wants a level. One whose `isEnabled` is missing or throws gets every entry. */
export function accepts(sink: Sink, level: Level): boolean {
  try {
    return sink.isEnabled?.(level) ?? true;
  } catch {
    return true;
  }
}
