import { type Issue, type PublicError, VALIDATION_FAILED } from "../errors/built-ins.ts";
import { chooseLocale } from "./locale.ts";

type Translation = string | ((subject: object) => string) | undefined;

export type LanguageSettings = {
  readonly messages: Readonly<Record<string, Readonly<Record<string, Translation>>>>;
  readonly defaultLocale?: string | undefined;
};

/**
 * Translates a public error in place, for an `Accept-Language` value.
 * It gives the `Content-Language`, or `undefined` if no text was translated.
 */
export type Translate = (error: PublicError, wanted: string | null | undefined) => string | undefined;

/** `isIssueAnError` is for a catalog with an error named `issue`, whose message that key then holds. */
export function createTranslator(
  { messages, defaultLocale = "en" }: LanguageSettings,
  isIssueAnError: boolean,
): Translate {
  const locales = Object.keys(messages);
  const offered = [...locales, defaultLocale];
  // `en` stands in for a default of `en-US`, but `en-GB` does not for a default of `en`.
  const fallback = chooseLocale(
    defaultLocale,
    locales.filter((locale) => locale.length <= defaultLocale.length),
  );

  return (error, wanted) => {
    const chosen = wanted ? chooseLocale(wanted, offered) : undefined;
    const candidates = [...new Set([chosen, fallback])].filter((locale) => locale !== undefined);
    const used = new Set<string>();

    function translate(subject: { message: string }, key: string): void {
      for (const locale of candidates) {
        const translation = messages[locale]?.[key];
        const text = typeof translation === "function" ? translation({ ...subject }) : translation;
        if (!text) continue;
        subject.message = `${text}`;
        used.add(locale);
        return;
      }
    }

    const { issues } = error as { issues?: Issue[] };
    // The issues come first, so that the error's own message can quote them.
    if (error.name === VALIDATION_FAILED && Array.isArray(issues) && !isIssueAnError)
      for (const issue of issues) if (typeof issue?.message === "string") translate(issue, "issue");
    translate(error, error.name);
    return candidates.find((locale) => used.has(locale));
  };
}
