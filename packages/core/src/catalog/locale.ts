/** The first of `available` that an `Accept-Language` value asks for. `de-CH` falls back to `de`. */
export function chooseLocale(accepted: string, available: readonly string[]): string | undefined {
  const wishes = accepted
    .slice(0, 500)
    .toLowerCase()
    .split(",")
    .map((wish) => {
      const [tag = "", , weight = 1] = wish.split(/[;=]/);
      return { tag: tag.trim(), weight: Number(weight) };
    })
    .filter((wish) => wish.weight > 0)
    .sort((a, b) => b.weight - a.weight);

  for (let { tag } of wishes) {
    for (; tag && tag !== "*"; tag = tag.replace(/-?[^-]*$/, "")) {
      const found = available.find((locale) => locale.toLowerCase() === tag);
      if (found) return found;
    }
    if (tag) return;
  }
}
