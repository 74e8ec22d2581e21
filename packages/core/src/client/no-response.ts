// Reads a call that got no response, or only part of one.
import { isTaggedError } from "../errors/guards.ts";
import { readMessage } from "../errors/message.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { fromFetchError, isAbort, RequestError, type RequestUnreachable } from "./errors.ts";

/** `fetch` rejects with a `TypeError` for a bad call as for a lost connection. Only the runtimes' words tell them apart. */
const BAD_CALL =
  /cannot have (a )?body|Failed to (execute|construct|parse URL)|invalid (URL|header)|not a valid (URL|HTTP)|HTTP method|duplex|ByteString|includes credentials|unknown scheme/i;

/** Failures that a retry would repeat. Each key is our error's message, and its pattern matches the client's code or text. */
const PERMANENT_FAILURES: Record<string, RegExp> = {
  "The server's redirects could not be followed":
    /ERR_FR_(TOO_MANY|REDIRECTION)|redirect count exceeded|unexpected redirect|(too many|maximum( number of)?) redirect/i,
  "The response is larger than the client allows": /maxContentLength size|HEADERS?_OVERFLOW/,
  "The request is larger than the client allows": /maxBodyLength limit/,
  "The response could not be decoded":
    /\b(Z_DATA_ERROR|ERR__ERROR_FORMAT|HPE_INVALID_(?!EOF))|does not match the HTTP.1.1 protocol \((?!Invalid EOF)/,
};

/** The codes and messages of an error and its causes. A client wraps `fetch`'s error, which wraps the socket's. */
function textOf(error: unknown, depth = 3): string {
  if (error == null || depth === 0) return "";
  const code = read(error, "code");
  return `${typeof code === "string" ? code : ""} ${readMessage(error)} ${textOf(read(error, "cause"), depth - 1)}`;
}

function findPermanentFailure(cause: unknown): string | undefined {
  const words = textOf(cause);
  return Object.entries(PERMANENT_FAILURES).find(([, pattern]) => pattern.test(words))?.[0];
}

function toNotRetryable(message: string, status: number, cause: unknown): TaggedError {
  return { name: "Request.Rejected", message, status, cause } as TaggedError;
}

/** What a rejection of `fetch` means. Only a lost connection or a timeout is worth another try. */
export function fromNoResponse(cause: unknown): TaggedError {
  const isBadCall = read(cause, "name") === "TypeError" && BAD_CALL.test(textOf(cause));
  const message = isBadCall ? "The request could not be made" : findPermanentFailure(cause);
  return message ? toNotRetryable(message, 0, cause) : fromFetchError(cause);
}

/** The runtimes' words for a body that someone else has read, or is reading. */
const BODY_USED = /\b(body|stream|ReadableStream)\b.*\b(already|disturbed|locked)/i;

/** A success whose body is of no use, though no connection was lost. */
export function fromUnreadableBody(status: number, cause: unknown): TaggedError {
  const wasUsed = read(cause, "name") === "TypeError" && BODY_USED.test(readMessage(cause) ?? "");
  const { message } = RequestError.Rejected({ status }).error;
  return toNotRetryable(wasUsed ? "The response's body had been read already" : message, status, cause);
}

/**
 * Corrects the error of a call that failed after its status had come. A 2xx says that the request was served,
 * so only a read may be sent again. Where the method is not known, a 200 or a 206 is assumed to answer a read.
 */
export function afterStatus(error: TaggedError, status: number | undefined, method: unknown): TaggedError {
  if (status === undefined) return error;
  if (error.name === "Request.Rejected") return { ...error, status } as TaggedError;
  const isRead = typeof method === "string" ? /^(GET|HEAD)$/i.test(method) : status === 200 || status === 206;
  if (isRead) return error;
  const { retryable: _, ...final } = error as RequestUnreachable;
  return error.name === "Request.Unreachable"
    ? toNotRetryable("The server responded, but the response broke off", status, final.cause)
    : final;
}

/** What each runtime says when a body breaks off. It is a `TypeError`, as a bug in the reader would be. */
const BODY_BROKE_OFF: Record<string, RegExp> = {
  "Node.js": /^terminated$/,
  "Chromium, React Native": /^(Failed to fetch|network error|Network request failed)$/,
  Firefox: /^(NetworkError when|Error in (body|input) stream)/,
  "Safari, workerd": /^(Load failed|The network connection was lost|Network connection lost)/,
  Bun: /^The socket connection was closed/,
  Deno: /^error reading a body from connection/,
  "node-fetch": /^(Invalid response body while|Premature close)/,
};

/** Whether reading a body failed because of its connection or its signal, and not because of what it holds. */
export function isInterruption(thrown: unknown): boolean {
  // A reader may throw an object of its own, which is no signal's reason.
  if (isTaggedError(thrown) && !/^(Abort|Timeout)Error$/.test(thrown.name)) return false;
  const message = readMessage(thrown) ?? "";
  return isAbort(thrown) || Object.values(BODY_BROKE_OFF).some((words) => words.test(message));
}
