import { skipPlainFrames } from "./frames.ts";
import { hideCredentials, hideQuoted, hideRejected } from "./hide.ts";
import { CREDENTIALS, LIBRARIES, MAY_QUOTE, type Place, QUERY } from "./table.ts";

/** The steps in which a logger chooses how much to keep. */
type FilterOptions = {
  /** Takes an SQL statement. */
  hideLiterals(sql: string): string;
  /** Takes any text, and hides what stands beside a secret name. */
  hideNamed(text: string): string;
  /** Takes a URL's query, with its `?`. */
  hideQuery(query: string): string;
};

/** A pattern that a text must match to have this place: its opening words, or its closing ones if those are common. */
function markerOf(place: Place): RegExp {
  if (place instanceof RegExp) return place;
  return (place.mustEnd && !place.isSql && place.until) || place.after;
}

/** One pattern that says whether a text may have any of these places. */
function toPrecheck(places: readonly Place[]): RegExp {
  return new RegExp(places.map((place) => markerOf(place).source).join("|"), "m");
}

// Most texts hold nothing to hide, and a precheck shows that sooner than the steps do. Each is made on first use.
let anyLibrary: RegExp | undefined;
let eachLibrary: { readonly precheck: RegExp; readonly places: readonly Place[] }[] | undefined;
let anyCredential: RegExp | undefined;

function hideLibraries(text: string, hideLiterals: FilterOptions["hideLiterals"]): string {
  anyLibrary ??= toPrecheck(Object.values(LIBRARIES).flat());
  if (!MAY_QUOTE.test(text) || !anyLibrary.test(text)) return text;
  eachLibrary ??= Object.values(LIBRARIES).map((places) => ({ precheck: toPrecheck(places), places }));
  return eachLibrary.reduce(
    (rest, { precheck, places }) => (precheck.test(rest) ? hideQuoted(rest, places, hideLiterals) : rest),
    text,
  );
}

/**
 * Makes the function that takes private values out of a message or a stack, for `outline` and for a logger.
 * That function takes the text, and the error that it is from if there is one.
 */
export function createValueFilter(options: FilterOptions): (text: string, error?: unknown) => string {
  const { hideLiterals, hideNamed, hideQuery } = options;
  return (whole, error) =>
    skipPlainFrames(whole, (text) => {
      let rest = hideRejected(hideLibraries(text, hideLiterals), error);
      anyCredential ??= toPrecheck(CREDENTIALS);
      if (anyCredential.test(rest)) rest = hideCredentials(rest);
      rest = hideNamed(rest);
      return rest.includes("?") ? rest.replace(QUERY, hideQuery) : rest;
    });
}
