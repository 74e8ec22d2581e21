import { hideCredentials, hideQuoted, hideRejected } from "./hide.ts";
import { CREDENTIALS, LIBRARIES, MAY_QUOTE, type Place, QUERY } from "./table.ts";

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

/** Most texts hold nothing to hide, and a search shows that sooner than the steps do. These are made on first use. */
let anyLibrary: RegExp | undefined;
let eachLibrary: { readonly search: RegExp; readonly places: readonly Place[] }[] | undefined;
let anyCredential: RegExp | undefined;

function hideLibraries(text: string, hideLiterals: Choices["hideLiterals"]): string {
  anyLibrary ??= toSearch(Object.values(LIBRARIES).flat());
  if (!MAY_QUOTE.test(text) || !anyLibrary.test(text)) return text;
  eachLibrary ??= Object.values(LIBRARIES).map((places) => ({ search: toSearch(places), places }));
  const found: Place[] = [];
  for (const { search, places } of eachLibrary) if (search.test(text)) found.push(...places);
  return hideQuoted(text, found, hideLiterals);
}

/**
 * For a logger: makes the function that takes out of a message or a stack all the values that `outline` does, by the
 * same table of libraries. That function takes the text, and the error that it is from if there is one.
 */
export function createValueFilter(choices: Choices): (text: string, error?: unknown) => string {
  const { hideLiterals, hideNamed, hideQuery } = choices;
  return (text, error) => {
    let rest = hideRejected(hideLibraries(text, hideLiterals), error);
    anyCredential ??= toSearch(CREDENTIALS);
    if (anyCredential.test(rest)) rest = hideCredentials(rest);
    rest = hideNamed(rest);
    return rest.includes("?") ? rest.replace(QUERY, hideQuery) : rest;
  };
}
