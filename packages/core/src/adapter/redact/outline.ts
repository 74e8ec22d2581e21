import { readMessage } from "../../errors/message.ts";
import { flattenErrors } from "../../inspect/walk.ts";
import { read } from "../../read.ts";
import { withoutStack } from "../carrier/stackless.ts";
import { createValueFilter } from "./filter.ts";
import { FRAME_START } from "./frames.ts";
import { REDACTED } from "./hide.ts";
import { QUERY } from "./table.ts";

const MAX_LINKS = 50;

/** An SQL statement from its first literal on. */
const LITERALS = /(?:'|\$\$|(?<![\w$])\d)[\s\S]*/;

/** The value after one of the commonest secret names. After a command's option, it runs to the next option. */
const NAMED =
  /((?:password|--pass|token|secret|api.?key|access.?key)(?:=|(?<=--[\w-]{1,64}) ))(?:'[^']*'|"[^"]*"|(?<=--[\w-]{1,64}.).*?(?= -|$)|\S+)/gim;

const HIDDEN_QUERY = `?${REDACTED}`;

function hideNamed(text: string): string {
  if (!/=|--/.test(text)) return text;
  // Queries go first, since a named value may hold the start of a URL, without which its query is not found.
  return text.replace(QUERY, HIDDEN_QUERY).replace(NAMED, `$1${REDACTED}`);
}

/** It hides more around each value than the logger does, which keeps a query's names and a statement's shape. */
export const withoutValues: (text: string, error?: unknown) => string = /* @__PURE__ */ createValueFilter({
  hideLiterals: (sql) => sql.replace(LITERALS, REDACTED),
  hideNamed,
  hideQuery: () => HIDDEN_QUERY,
});

/** The rest of a stack that starts with this heading, or with the bare `Error` that Bun and `captureOrigin` write. */
function framesOf(stack: string, heading: string): string | undefined {
  const found = [heading, "Error", "Error: "].find((start) => stack.startsWith(start + FRAME_START));
  return found && stack.slice(found.length);
}

/** An error's stack, unless the error that wraps it has the same one, as an `Error` from `toError` does. */
function stackOf(link: unknown, above: unknown): unknown {
  const stack = read(link, "stack");
  return stack === read(above, "stack") && link === read(above, "cause") ? undefined : stack;
}

function copyLink(link: unknown, failure: unknown, above: unknown): Error {
  const [name, code, stack] = [read(link, "name"), read(link, "code"), stackOf(link, above)];
  const isPrimitive = Object(link) !== link;
  const message = readMessage(link) ?? (isPrimitive ? String(link) : "An object with no message was thrown");
  // yup lists its messages as text, and only the error above them says what they quote.
  const shown = withoutValues(message, isPrimitive ? failure : link);
  const copy = withoutStack(() => new Error(shown));
  if (typeof name === "string" && name !== copy.name)
    Object.defineProperty(copy, "name", { value: name, writable: true, configurable: true });
  const frames = typeof stack === "string" ? framesOf(stack, `${copy.name}: ${message}`) : "";
  copy.stack =
    frames === undefined
      ? withoutValues(stack as string, link)
      : `${copy.name}: ${shown}${withoutValues(frames, link)}`;
  return typeof code === "string" || typeof code === "number" ? Object.assign(copy, { code }) : copy;
}

/**
 * Each error of a failure's chain with only its name, message, code and stack, for a log that does not redact.
 * The other fields are where libraries keep tokens, request bodies and query values.
 */
export function outline(failure: unknown): Error[] {
  const links = flattenErrors(failure).slice(0, MAX_LINKS);
  return links.map((link, index) => copyLink(link, failure, links[index - 1]));
}
