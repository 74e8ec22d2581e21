/** A quote is escaped with a backslash in MySQL, and only by doubling it in standard SQL. */
const STRINGS = [/'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'/g, /'[^']*(?:''[^']*)*'/g];

/** A number, unless it is part of a name or a placeholder; and PostgreSQL's `$$text$$`. */
const OTHERS = /(?<![\w$"`])\d[\w.]*|\$\$[\s\S]*?(?:\$\$|$)/g;

/** A statement with a `?` for each literal. If its quotes cannot be paired, it ends at the first. */
export function withoutLiterals(sql: string): string {
  // The added quote ends a string that is never closed, which would otherwise be searched for again and again.
  const readings = STRINGS.map((string) => `${sql} '`.replace(string, "?"));
  const paired = readings.find((reading) => /^[^'\\]* '$/.test(reading))?.slice(0, -2);
  return (paired ?? sql.replace(/'[\s\S]*/, "?")).replace(OTHERS, "?");
}
