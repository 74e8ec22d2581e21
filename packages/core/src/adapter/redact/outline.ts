import { readMessage } from "../../errors/message.ts";
import { flattenErrors } from "../../inspect/walk.ts";
import { read } from "../../read.ts";
import { hideCredentials, hideQuoted, hideRejected, REDACTED } from "./hide.ts";
import { LIBRARIES, QUERY } from "./table.ts";

const MAX_LINKS = 50;

/** A statement from its first literal on. */
const LITERALS = /(?:'|\$\$|(?<![\w$])\d)[\s\S]*/;

/** A value under one of the commonest secret names. That of a command's option runs to the next option. */
const NAMED =
  /((?:password|--pass|token|secret|api.?key|access.?key)(?:=|(?<=--[\w-]{1,64}) ))(?:'[^']*'|"[^"]*"|(?<=--[\w-]{1,64}.).*?(?= -|$)|\S+)/gim;

/** Every adapter bundles this, so it is brief. The logger reads the same table, and keeps more around each value. */
function withoutValues(text: string, error: unknown): string {
  const unquoted = hideQuoted(text, Object.values(LIBRARIES).flat(), (sql) =>
    sql.replace(LITERALS, REDACTED),
  );
  return hideCredentials(hideRejected(unquoted, error))
    .replace(QUERY, `?${REDACTED}`)
    .replace(NAMED, `$1${REDACTED}`);
}

function copyLink(link: unknown, failure: unknown): Error {
  const [name, code, stack] = ["name", "code", "stack"].map((key) => read(link, key));
  const isPrimitive = Object(link) !== link;
  const message = readMessage(link) ?? (isPrimitive ? String(link) : "An object with no message was thrown");
  // yup lists its messages as text, and only the error above them says what they quote.
  const copy = new Error(withoutValues(message, isPrimitive ? failure : link));
  if (typeof name === "string")
    Object.defineProperty(copy, "name", { value: name, writable: true, configurable: true });
  copy.stack = typeof stack === "string" ? withoutValues(stack, link) : `${copy.name}: ${copy.message}`;
  return typeof code === "string" || typeof code === "number" ? Object.assign(copy, { code }) : copy;
}

/**
 * Each error of a failure's chain with only its name, message, code and stack, for a log that does not redact.
 * The other fields are where libraries keep tokens, request bodies and query values.
 */
export function outline(failure: unknown): Error[] {
  return flattenErrors(failure)
    .slice(0, MAX_LINKS)
    .map((link) => copyLink(link, failure));
}
