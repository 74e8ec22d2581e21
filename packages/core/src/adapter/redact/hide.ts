// The steps that take private values out of a text. They must run in the order of this file, since a later step
// may remove the words that an earlier one looks for.
import { rejectedValues } from "./rejected.ts";
import { CREDENTIALS, type Place } from "./table.ts";

export const REDACTED = "[Redacted]";

type Change = (text: string) => string;

/** Changes each message in a text, and none of the frames between them. */
function mapMessages(text: string, change: Change): string {
  return text
    .split(/(\n {4}at .*)/)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join("");
}

function hideMatches(text: string, pattern: RegExp): string {
  return text.replace(pattern, `$1${REDACTED}`);
}

function hidePlace(message: string, place: Place, hideLiterals: Change): string {
  if (place instanceof RegExp) return hideMatches(message, place);
  const opening = place.after.exec(message);
  if (!opening) return message;
  const start = opening.index + opening[0].length;
  const rest = message.slice(start);
  const end = place.until && [...rest.matchAll(place.until)].at(-1)?.index;
  if (end === undefined && place.mustEnd) return message;
  const data = rest.slice(0, end);
  return message.slice(0, start) + (place.isSql ? hideLiterals(data) : REDACTED) + rest.slice(data.length);
}

/** Hides what libraries quote in these places. An SQL statement is given to `hideLiterals`. */
export function hideQuoted(text: string, places: readonly Place[], hideLiterals: Change): string {
  return mapMessages(text, (message) =>
    places.reduce((rest, place) => hidePlace(rest, place, hideLiterals), message),
  );
}

/** Hides the values that a validator refused, wherever its message repeats them. */
export function hideRejected(text: string, error: unknown): string {
  const values = rejectedValues(error);
  if (values.length === 0) return text;
  // A NUL stands in for `[Redacted]` until the end, or a value such as "Redact" would match it and make the text grow.
  return mapMessages(text, (message) =>
    [REDACTED, ...values]
      .reduce((rest, value) => rest.replaceAll(value, "\0"), message)
      .replaceAll("\0", REDACTED),
  );
}

export function hideCredentials(text: string): string {
  return CREDENTIALS.reduce(hideMatches, text);
}
