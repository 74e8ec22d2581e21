import { readMessage } from "../errors/message.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import { fromFetchError } from "./errors.ts";

/** `fetch` rejects with a `TypeError` for a bad call as for a lost connection. Only the runtimes' words tell them apart. */
const BAD_CALL =
  /cannot have (a )?body|Failed to (execute|construct|parse URL)|invalid (URL|header)|not a valid (URL|HTTP)|HTTP method|duplex|ByteString|includes credentials|unknown scheme/i;

/** What a rejection of `fetch` means. A call that `fetch` would not make is the caller's bug, and no use repeating. */
export function fromNoAnswer(cause: unknown): TaggedError {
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
