import { isNativeError } from "../errors/guards.ts";
import { flattenErrors } from "../inspect/walk.ts";
import { read } from "../read.ts";

const DIGEST = /^(NEXT_|BAILOUT_TO_|DYNAMIC_SERVER_|HANGING_PROMISE_)/;

const BAIL_OUT = /^Route \S+ needs to bail out of prerendering at this point/;

/** Data cannot pass: a signal is a real `Error`, or holds a symbol. */
function isSignal(link: unknown): boolean {
  // Partial prerendering, in Next.js 15
  if (read(link, "$$typeof") === Symbol.for("react.postpone")) return true;
  if (!isNativeError(link)) return false;
  const [digest, message] = [read(link, "digest"), read(link, "message")];
  return (
    (typeof digest === "string" && DIGEST.test(digest)) ||
    read(link, "code") === "NEXT_STATIC_GEN_BAILOUT" ||
    (typeof message === "string" && BAIL_OUT.test(message))
  );
}

/**
 * What Next.js threw to redirect, to show one of its pages or to stop a prerender, also where it was caught as a `cause`.
 * It is no failure: throw it again.
 *
 * @example
 * ```ts
 * import { findNextSignal } from "@mishap/core/client";
 *
 * function report(thrown: unknown): void {
 *   const signal = findNextSignal(thrown);
 *   if (signal) throw signal;
 *   console.error(thrown);
 * }
 * ```
 */
export function findNextSignal(thrown: unknown): unknown {
  return flattenErrors(thrown).find(isSignal);
}
