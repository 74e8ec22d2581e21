import type { Resolution } from "../../catalog/resolution.ts";
import { outline } from "./outline.ts";

/** Prints a failure to the console, without its fields. Never throws. */
export function print(heading: string, failure: unknown): void {
  try {
    // The first argument is a format string, in which a URL's `%c3` or `%d0` would consume the next argument.
    const parts: unknown[] = [`[mishap] ${heading.replaceAll("%", "%%")}`];
    // Each link is an argument of its own, since the console cuts a nested chain short.
    for (const link of outline(failure)) {
      if (parts.length > 1) parts.push("\nCaused by:");
      parts.push(link);
    }
    console.error(...parts);
  } catch {
    // If the console itself throws, there is nowhere left to report that.
  }
}

/** A failure's `outline` as one `Error` with its causes and the `errorId`, for a framework's own logger. */
export function toLoggedError({ cause, errorId }: Resolution): Error & { errorId?: string } {
  const chain = outline(cause).reduceRight((inner, link) => Object.assign(link, { cause: inner }));
  return errorId ? Object.assign(chain, { errorId }) : chain;
}
