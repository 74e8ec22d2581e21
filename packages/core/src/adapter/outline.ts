import { readMessage } from "../errors/message.ts";
import { flattenErrors } from "../inspect/walk.ts";
import { read } from "../read.ts";

const MAX_LINKS = 50;

/** Where Drizzle, graphql-request, MySQL and Knex start to quote a query's values in a message. */
const VALUES =
  /(\nparams: |"variables":|Duplicate entry |(?:^|: )(?:select|insert|update|delete) (?=[^']{0,2000}`))[\s\S]*?(?=\n {4}at |$)/g;

/** HTTP clients quote the URL, with its password and query. The logger's redaction is far wider. */
function withoutValues(text: string): string {
  return text
    .replace(VALUES, "$1[Redacted]")
    .replace(/(:\/\/)[^\s/]{1,1024}@/g, "$1[Redacted]@")
    .replace(/(https?:\/\/[^\s?]{1,2048}\?)[^\s"']+/g, "$1[Redacted]");
}

function copyLink(link: unknown): Error {
  const [name, code, stack] = ["name", "code", "stack"].map((key) => read(link, key));
  const isPrimitive = Object(link) !== link;
  const message = readMessage(link) ?? (isPrimitive ? String(link) : "An object with no message was thrown");
  const copy = new Error(withoutValues(message));
  if (typeof name === "string")
    Object.defineProperty(copy, "name", { value: name, writable: true, configurable: true });
  copy.stack = typeof stack === "string" ? withoutValues(stack) : `${copy.name}: ${copy.message}`;
  return typeof code === "string" || typeof code === "number" ? Object.assign(copy, { code }) : copy;
}

/**
 * Each error of a failure's chain with only its name, message, code and stack, for a log that does not redact.
 * The other fields are where libraries keep tokens, request bodies and query values.
 */
export function outline(failure: unknown): Error[] {
  return flattenErrors(failure).slice(0, MAX_LINKS).map(copyLink);
}
