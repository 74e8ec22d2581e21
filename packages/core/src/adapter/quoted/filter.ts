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

/** One search for each library, and one for the credentials. They are made on first use. */
let libraries: { readonly search: RegExp; readonly places: readonly Place[] }[] | undefined;
let anyCredential: RegExp | undefined;

/** The places of the libraries whose words are in a text. */
function findPlaces(text: string): Place[] {
  const found: Place[] = [];
  if (!MAY_QUOTE.test(text)) return found;
  libraries ??= Object.values(LIBRARIES).map((places) => ({ search: toSearch(places), places }));
  for (const { search, places } of libraries) if (search.test(text)) found.push(...places);
  return found;
}

/**
 * For a logger: makes the function that takes out of a message or a stack all the values that `outline` does, by the
 * same table of libraries. That function takes the text, and the error that it is from if there is one.
 */
export function createValueFilter(choices: Choices): (text: string, error?: unknown) => string {
  const { hideLiterals, hideNamed, hideQuery } = choices;
  return (text, error) => {
    const places = findPlaces(text);
    let rest = hideRejected(places.length > 0 ? hideQuoted(text, places, hideLiterals) : text, error);
    anyCredential ??= toSearch(CREDENTIALS);
    if (anyCredential.test(rest)) rest = hideCredentials(rest);
    rest = hideNamed(rest);
    return rest.includes("?") ? rest.replace(QUERY, hideQuery) : rest;
  };
}
