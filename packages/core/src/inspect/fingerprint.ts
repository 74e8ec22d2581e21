import { isTaggedError } from "../errors/guards.ts";
import { readMessage } from "../errors/message.ts";
import { read } from "../read.ts";
import { flattenErrors } from "./walk.ts";

/** Quoted text is an id, unless it names a part of the program or of the database. */
const QUOTED =
  /\b(reading|setting|property|module|package|constraint|column|relation|table|index) (["'`])[^"'`]*\2|(?<!\w)(["'`])[^"'`]*\3/gi;

/** A word with a digit or an `@` in it, or a long run of hex digits. */
const ID = /[\d@]|^[a-f-]{16,}$/i;

/** A quick test that lets most messages skip the two slower patterns above. */
const MAY_HOLD_ID = /["'`\d@]|[a-f-]{16}/i;

/** The fields that tell one fault from another with the same words. */
const CODE_FIELDS = ["code", "status", "statusCode", "constraint"];

/** The words of a message that stay the same from one occurrence to the next. */
function withoutIds(error: unknown): string {
  let text = readMessage(error)?.slice(0, 500) ?? "";
  try {
    if (isTaggedError(error) && error.name !== "Unexpected") {
      for (const [key, value] of Object.entries(error)) {
        if (key === "name" || key === "message" || typeof value !== "string" || !value || value === text)
          continue;
        text = text.replace(
          new RegExp(`(?<!\\w)${value.slice(0, 500).replace(/\W/g, "\\$&")}(?!\\w)`, "g"),
          "0",
        );
      }
    }
  } catch {}
  if (!MAY_HOLD_ID.test(text)) return text;
  return text
    .replace(QUOTED, (quote, part) => (part ? quote : "0"))
    .replace(/[\w@.+-]+/g, (word) => (ID.test(word) ? "0" : word));
}

function signature(error: unknown): string {
  const kinds = ["name", ...CODE_FIELDS].map((key) => read(error, key));
  return [
    ...kinds.map((kind) => (typeof kind === "string" || typeof kind === "number" ? kind : "")),
    withoutIds(error),
  ].join("|");
}

/** FNV-1a, in 32 bits, from a given start. */
function hash(text: string, start: number): string {
  let state = start;
  for (let index = 0; index < text.length; index++)
    state = Math.imul(state ^ text.charCodeAt(index), 16777619);
  return (state >>> 0).toString(16).padStart(8, "0");
}

/**
 * Sixteen hex digits for grouping occurrences of one fault. It reads the names, codes and messages of the
 * whole tree, less the ids in them. It reads no stack, so it survives a deploy.
 *
 * @example
 * ```ts
 * import { fingerprint } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const [first, second] = ["7", "8"].map((id) => UserError.NotFound({ id }).error);
 * console.log(fingerprint(first) === fingerprint(second)); // true
 * ```
 */
export function fingerprint(error: unknown): string {
  const text = [...new Set(flattenErrors(error).slice(0, 1000).map(signature))].join("\n");
  return hash(text, 0x811c9dc5) + hash(text, 0x1b873593);
}
