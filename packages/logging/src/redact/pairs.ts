// Finds a secret name beside its value in text: in a query string, a header, JSON, SQL or a printed object.
import { type IsSecret, REDACTED } from "./names.ts";

/** Starts at the `=` or `:` and looks back for the name, which is far quicker than trying each word. */
const SEPARATOR = /(?:=>?|:(?!\/\/))(?<=([\w-]{1,64})(\\{0,3}["'`]|\]|%5D)?(\s{0,4})(=>?|:))(\s{0,4})/gi;

const QUOTED = /\\"[^"]*"|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'?/y;
const BARE = /[^\s&;,"'})]+/y;
const LINE = /[^\r\n]+/y;

/** A header of several words, such as `Authorization: Token abc`, and a scheme before a credential. */
const LONG_HEADER = /(?:authorization|cookie)$/i;
const SCHEME = /(?:Bearer|Basic|Token|Digest) +/iy;

/** A query's placeholder, or a word that says there is no value. */
const NO_VALUE = /^(?:\$\d{1,3}|\?|true|false|null|undefined)$/;

/** What follows a colon and is no secret: the rest of a sentence, as in `token: expired`, or a frame's line number. */
const PROSE =
  / ?(?:expired|required|missing|invalid|revoked|failed|denied)(?![^\s.,;])| ?(?:must|should|is|was|not|no|too|cannot|can't|could|does|expected|please|the|an?|login|user) [a-z]|Path `|Cast to |Validator failed|\d+:\d+(?![^\s)])/iy;

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The end of an object or a list, or of the text if it is never closed. */
function endOfBrackets(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; ) {
    const character = text[index] as string;
    if ("{[".includes(character)) depth += 1;
    if ("}]".includes(character) && --depth === 0) return index + 1;
    index = endOf(QUOTED, text, index) ?? index + 1;
  }
  return text.length;
}

/** Where the value after a separator ends, if it has one. */
function endOfValue(text: string, match: RegExpExecArray): number | undefined {
  const { 0: mark, 1: key = "", 2: quote, 3: before, 4: sign, 5: after, index } = match;
  const start = index + mark.length;
  const isPlainColon = sign === ":" && !quote;
  // `token= page=2` has no value, and a heading's colon ends its line.
  if ((sign === "=" && after && !before) || (isPlainColon && after?.includes("\n"))) return;
  if (text[start] === "{" || text[start] === "[") {
    const end = endOfBrackets(text, start);
    return endOf(BARE, text, text[end] === "]" ? text.length : end) ?? end;
  }
  const quoted = endOf(QUOTED, text, start);
  if (quoted) return quoted;
  if (isPlainColon && (endOf(PROSE, text, start) || text[index - key.length - 1] === ":")) return;
  if (isPlainColon && LONG_HEADER.test(key)) return endOf(LINE, text, start);
  const end = endOf(BARE, text, endOf(SCHEME, text, start) ?? start);
  const value = text.slice(start, end ?? start);
  return NO_VALUE.test(value) || (/tokens$/i.test(key) && /^\d+$/.test(value)) ? undefined : end;
}

export function hidePairs(text: string, isSecret: IsSecret): string {
  let kept = "";
  let end = 0;
  SEPARATOR.lastIndex = 0;
  for (let match = SEPARATOR.exec(text); match; match = SEPARATOR.exec(text)) {
    const valueEnd = isSecret(match[1] as string) ? endOfValue(text, match) : undefined;
    if (valueEnd === undefined) continue;
    kept += text.slice(end, SEPARATOR.lastIndex) + REDACTED;
    SEPARATOR.lastIndex = end = valueEnd;
  }
  return kept + text.slice(end);
}
