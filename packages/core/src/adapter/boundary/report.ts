import type { Resolution } from "../../catalog/resolution.ts";
import { withoutValues } from "../redact/outline.ts";
import { print } from "../redact/print.ts";

/** One failure, as `onError` gets it. */
export type Report<Context = unknown> = Resolution & {
  /** The adapter, such as `express` or `trpc`. */
  readonly transport: string;
  readonly method?: string | undefined;
  /** The URL's path without its query string, the procedure's path, or the field's. */
  readonly path?: string | undefined;
  /**
   * The pattern that matched, such as `/v1/orders/:id`; a procedure's path; `Type.field`; a task's name.
   * It never holds a client's text, so it is safe as a metric's label. It is missing where nothing matched.
   */
  readonly route?: string | undefined;
  /** The name to count by: the declared error's, also if it is internal or converted, or else the public one. */
  readonly name?: string;
} & Partial<WithContext<Context>> &
  // A plain conditional type here would make TypeScript 5.4 refuse options that name no context.
  Required<Pick<WithContext<Context>, unknown extends Context ? never : "context">>;

type WithContext<Context> = {
  /** The framework's own context. It is not enumerable, so printing a report prints no request. */
  readonly context: Context;
};

const MAX_WORD_LENGTH = 1000;

/** Most paths are like this, and have nothing to hide or to encode. */
const PLAIN_WORD = /^[\w/.-]*$/;

/**
 * A client's text as one word of a log line. Some frameworks decode the path, so a space, a line break or a terminal's
 * escape is encoded again: it could pass for another field or another line.
 */
function toWord(text: string): string {
  if (text.length <= MAX_WORD_LENGTH && PLAIN_WORD.test(text)) return text;
  const shown = withoutValues(text).slice(0, MAX_WORD_LENGTH);
  return shown.replace(/[\s\p{Cc}\p{Cf}]/gu, encodeURIComponent);
}

/** The report when there is no `onError`: each 5xx goes to the console. */
export function printServerFault({ status, method, path, route, errorId, cause }: Report): void {
  if (!errorId) return;
  let heading = `${status}`;
  for (const part of [method, path ?? route])
    if (part && typeof part === "string") heading += ` ${toWord(part)}`;
  print(`${heading} errorId=${errorId}`, cause);
}

/** Gives a report to `onError`. If that throws or rejects, its error and the report go to the console. */
export function sendReport(report: Report, onError: (report: Report) => unknown = printServerFault): void {
  function printFailure(fault: unknown): void {
    print("onError failed", fault);
    printServerFault(report);
  }
  try {
    (onError(report) as Partial<PromiseLike<unknown>> | undefined)?.then?.(undefined, printFailure);
  } catch (fault) {
    printFailure(fault);
  }
}
