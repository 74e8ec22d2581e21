// In production Next.js sends nothing of a server's error but its `digest`. So the public error travels there.
import { isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { parseJson } from "./body.ts";

const PREFIX = "MISHAP;";

export function toDigest(error: TaggedError): string {
  return PREFIX + JSON.stringify(error);
}

/** Give it only the `digest` of a real `Error`, so that data with such a field cannot pass. */
export function fromDigest(digest: unknown): TaggedError | undefined {
  if (typeof digest !== "string" || !digest.startsWith(PREFIX)) return;
  // Next.js may add a code of its own after the JSON.
  const error = parseJson(digest.slice(PREFIX.length, digest.lastIndexOf("}") + 1));
  return isTaggedError(error) ? error : undefined;
}
