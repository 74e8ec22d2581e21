type LanguageRange = { readonly tag: string; readonly weight: number };

/** Whether a locale falls under a tag: `de-DE` under `de`. */
function isUnder(locale: string, tag: string): boolean {
  return `${locale.toLowerCase()}-`.startsWith(`${tag}-`);
}

function parseAcceptLanguage(accepted: string): LanguageRange[] {
  return accepted
    .slice(0, 500)
    .toLowerCase()
    .split(",")
    .map((range) => {
      const [tag = "", , weight = 1] = range.split(/[;=]/);
      return { tag: tag.trim(), weight: Number(weight) };
    });
}

/**
 * The first of `available` that an `Accept-Language` value asks for, and does not refuse with `q=0`.
 * `de-CH` falls back to `de`, and `de` takes `de-DE`.
 */
export function chooseLocale(accepted: string, available: readonly string[]): string | undefined {
  const ranges = parseAcceptLanguage(accepted);
  const narrowestFirst = [...ranges].sort((a, b) => b.tag.length - a.tag.length);
  const allowed = available.filter(
    (locale) => narrowestFirst.find(({ tag }) => isUnder(locale, tag))?.weight !== 0,
  );

  for (const { tag } of ranges.filter((range) => range.weight > 0).sort((a, b) => b.weight - a.weight)) {
    if (tag === "*") return;
    for (let wider = tag; wider; wider = wider.replace(/-?[^-]*$/, "")) {
      const found = allowed.find((locale) => locale.toLowerCase() === wider);
      if (found) return found;
    }
    const narrower = allowed.find((locale) => isUnder(locale, tag));
    if (narrower) return narrower;
  }
}
