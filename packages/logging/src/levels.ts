import type { Level } from "@mishap/core/catalog";

export const LEVELS: readonly Level[] = ["trace", "debug", "info", "warn", "error"];

/** Whether a level is `warn` or above. */
export function isSevere(level: Level): boolean {
  return level === "warn" || level === "error";
}

/** What npm's, syslog's and other common sets call each level. */
const SYNONYMS: Record<Level, readonly string[]> = {
  trace: ["silly", "debug"],
  debug: ["verbose"],
  info: ["notice"],
  warn: ["warning"],
  error: ["err", "fatal", "crit", "critical"],
};

/** The nearest of a logger's own levels, which are given from the least severe: by name, or else by position. */
export function findLevel(level: Level, names: readonly string[]): string {
  const position = Math.round((LEVELS.indexOf(level) / (LEVELS.length - 1)) * (names.length - 1));
  return [level, ...SYNONYMS[level]].find((name) => names.includes(name)) ?? names[position] ?? level;
}

/** The names in a map of levels, by rising number. */
export function sortLevels(values: Readonly<Record<string, number>>): string[] {
  return Object.entries(values)
    .sort(([, a], [, b]) => a - b)
    .map(([name]) => name);
}
