// A filter gets a crash as it was thrown, since it may know its class. This file watches what the filter then sends.
import { statusText, writeHeaders } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { flattenErrors } from "@mishap/core/inspect";
import type { Failure } from "./failures.ts";
import { wrapSend } from "./internals.ts";
import { headersOf, type Response, rawOf } from "./platform.ts";

/** A shorter text, such as a code, could be in any body by chance. */
const MIN_LENGTH = 6;

/** The texts in a failure's chain: its messages, and the fields where drivers keep queries and values. */
function privateTextsOf({ cause, error, status }: Resolution): string[] {
  return flattenErrors(cause)
    .flatMap((link) => {
      if (typeof link !== "object" || link === null) return [link];
      const { name: _name, code: _code, ...fields } = link as Record<string, unknown>;
      return [(link as Error).message, (link as Error).stack, ...Object.values(fields).flat()];
    })
    .filter((text): text is string => typeof text === "string" && text.length >= MIN_LENGTH)
    .filter(
      (text) =>
        ![error.message, statusText(status)].some((known) => known.toLowerCase() === text.toLowerCase()),
    );
}

function quotes(payload: unknown, resolution: Resolution): boolean {
  try {
    const body =
      typeof payload === "string" || Buffer.isBuffer(payload)
        ? `${payload}`
        : (JSON.stringify(payload) ?? "");
    return privateTextsOf(resolution).some(
      (text) => body.includes(text) || body.includes(JSON.stringify(text).slice(1, -1)),
    );
  } catch {
    return true;
  }
}

/**
 * Reports the failure unless the filter gives a crash a status below 500, and adds the rule's headers if it keeps the status.
 * If it sends a crash's private text with a 5xx, `replace` sends the problem instead. It gives a function that stops watching.
 */
export function watchFilter(response: Response, failure: Failure, replace: () => void): () => void {
  const { resolution } = failure;
  const fault = failure.asFault?.();
  const raw = rawOf(response);
  let isWatching = true;

  function report(): void {
    if (!isWatching) return;
    if (response.statusCode >= 500) fault?.report();
    else if (resolution.error.name !== "Unexpected") failure.report();
  }

  if (!fault || raw.headersSent) failure.report();
  // The filter may skip `send`, and write to Node's own response.
  raw.once("close", report);
  wrapSend(response, (send) => (payload, ...rest) => {
    if (!isWatching) return send(payload, ...rest);
    report();
    isWatching = false;
    if (response.statusCode >= 500 && fault && quotes(payload, fault.resolution)) {
      replace();
      return response;
    }
    if (response.statusCode === resolution.status && !raw.headersSent) {
      const { vary, ...headers } = resolution.headers;
      writeHeaders(headersOf(response), headers);
      if (vary) headersOf(response).append("vary", vary);
    }
    return send(payload, ...rest);
  });
  return () => {
    isWatching = false;
  };
}
