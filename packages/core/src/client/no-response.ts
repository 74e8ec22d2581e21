import { isTaggedError } from "../errors/guards.ts";
import { readMessage } from "../errors/message.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { fromFetchError, isAbort } from "./errors.ts";

/** `fetch` rejects with a `TypeError` for a bad call as for a lost connection. Only the runtimes' words tell them apart. */
const BAD_CALL =
  /cannot have (a )?body|Failed to (execute|construct|parse URL)|invalid (URL|header)|not a valid (URL|HTTP)|HTTP method|duplex|ByteString|includes credentials|unknown scheme/i;

/** What a rejection of `fetch` means. A call that `fetch` would not make is the caller's bug, and no use repeating. */
export function fromNoResponse(cause: unknown): TaggedError {
  const words = `${readMessage(cause)} ${readMessage(read(cause, "cause"))}`;
  return read(cause, "name") === "TypeError" && BAD_CALL.test(words)
    ? ({
        name: "Request.Rejected",
        message: "The request could not be made",
        status: 0,
        cause,
      } as TaggedError)
    : fromFetchError(cause);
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
