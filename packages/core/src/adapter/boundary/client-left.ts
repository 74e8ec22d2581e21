// A failure is blamed on a client's disconnect only if the request was aborted, and that abort is among its causes.
// Any other crash is still the server's fault, and so is the app's own timeout.
import { isTimeout } from "../../fault/timeout.ts";
import { causeChain } from "../../inspect/walk.ts";
import { read } from "../../read.ts";
import type { Occasion } from "./occasion.ts";

type Link = { name?: unknown; code?: unknown; message?: unknown; cause?: unknown; config?: unknown };

/** The errors that libraries throw for an abort, in place of the signal's reason. */
const ABORTS: Record<string, (link: Link) => boolean> = {
  // Also got, node-fetch and the AWS SDK. A `DOMException` (numeric `code`) is left out: it may be another signal's reason.
  "Node.js": (link) =>
    link.name === "AbortError" && typeof link.code !== "number" && link.cause === undefined,
  axios: ({ code, config }) => code === "ERR_CANCELED" && !isTimeout(read(read(config, "signal"), "reason")),
  "OpenAI and Anthropic": ({ message }) => message === "Request was aborted.",
  "an upload or a download that broke off, in Node.js, body-parser, multer and busboy": ({ message }) =>
    /^(aborted|Premature close|[Rr]equest (aborted|closed|error)|Unexpected end of (form|file))$/.test(
      `${message}`,
    ),
};

/** If the request was aborted, a function that recognises the abort's reason. */
function createReasonTest({ request, response, signal }: Occasion): ((link: Link) => boolean) | undefined {
  const socket = signal ? undefined : read(request, "socket");
  if (socket) {
    // On Node the app aborts a controller of its own when the connection closes, so any abort may be that one.
    const isAborted = read(socket, "destroyed") && !read(response, "errored");
    return isAborted ? (link) => link.name === "AbortError" : undefined;
  }
  const own = signal ?? (read(request, "signal") as AbortSignal | undefined);
  // Not `aborted`: on Yoga's signal that stays false once `AbortSignal.any` has been given it.
  const reason: unknown = own?.reason;
  return reason === undefined ? undefined : (link) => link === reason;
}

function holdsAbort(thrown: unknown, isReason: (link: Link) => boolean): boolean {
  const chain = causeChain(thrown).filter((link) => link != null) as Link[];
  if (chain.some(isTimeout)) return false;
  if (chain.some((link) => isReason(link) || Object.values(ABORTS).some((isAbort) => isAbort(link))))
    return true;
  // An `AggregateError` counts only if every error in it is the abort.
  const errors = read(chain.at(-1), "errors");
  return Array.isArray(errors) && errors.length > 0 && errors.every((error) => holdsAbort(error, isReason));
}

/** Whether a failure is only the work stopping because its client has left. */
export function hasClientLeft(thrown: unknown, occasion: Occasion): boolean {
  try {
    const isReason = createReasonTest(occasion);
    return isReason !== undefined && holdsAbort(thrown, isReason);
  } catch {
    return false;
  }
}
