import { hideCredentials, hideQuoted, hideRejected } from "./hide.ts";
import { CREDENTIALS, LIBRARIES, type Place, QUERY } from "./table.ts";

/** The parts of a text where a logger chooses how much to keep. */
type Choices = {
  /** Takes an SQL statement. */
  hideLiterals(sql: string): string;
  /** Takes any text, and hides what stands beside a secret name. */
  hideNamed(text: string): string;
  /** Takes a URL's query, with its `?`. */
  hideQuery(query: string): string;
};

/** The rarest words of a place. */
function signOf(place: Place): RegExp {
  if (place instanceof RegExp) return place;
  return (place.mustEnd && !place.isSql && place.until) || place.after;
}

function toSearch(places: readonly Place[]): RegExp {
  return new RegExp(places.map((place) => signOf(place).source).join("|"), "m");
}

/** Most texts hold nothing to hide, and two searches show that. They are made on first use. */
let anyLibrary: RegExp | undefined;
let anyCredential: RegExp | undefined;

/**
 * For a logger: makes the function that takes out of a message or a stack all the values that `outline` does, by the
 * same table of libraries. That function takes the text, and the error that it is from if there is one.
 */
export function createValueFilter(choices: Choices): (text: string, error?: unknown) => string {
  const { hideLiterals, hideNamed, hideQuery } = choices;
  return (text, error) => {
    anyLibrary ??= toSearch(Object.values(LIBRARIES).flat());
    anyCredential ??= toSearch(CREDENTIALS);
    let rest = hideRejected(anyLibrary.test(text) ? hideQuoted(text, hideLiterals) : text, error);
    if (anyCredential.test(rest)) rest = hideCredentials(rest);
    rest = hideNamed(rest);
    return rest.includes("?") ? rest.replace(QUERY, hideQuery) : rest;
  };
}
