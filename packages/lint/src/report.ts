// The command's output: what it found, and what it did not read.
import { extname, relative, sep } from "node:path";
import type { Import, Outcome } from "./check-paths.ts";
import type { Finding } from "./finding.ts";
import { isResultLibrary } from "./project/imports.ts";

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

function nameFiles([first = "", ...rest]: readonly string[]): string {
  return relative(".", first) + (rest.length > 0 ? ` and ${count(rest.length, "more file")}` : "");
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))]
    .sort()
    .map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

function describeImports(imports: readonly Import[], problem = "does not resolve"): string[] {
  return groupBy(imports, ({ specifier }) => specifier).map(
    ([specifier, uses]) =>
      `"${specifier}" ${problem} in ${nameFiles([...new Set(uses.map(({ file }) => file))].sort())}`,
  );
}

export function describeFinding({ file, line, column, rule, message, source, advice }: Finding): string {
  return `${file}:${line}:${column} ${message} (${rule})\n    ${source.trim()}\n  ${advice}\n`;
}

/** Why some files could not be checked. */
export function listFailures({ failures, unresolved }: Outcome): string[] {
  const libraries = describeImports(unresolved.filter(({ specifier }) => isResultLibrary(specifier)));
  return [
    ...failures.map((reason) => reason.replaceAll(process.cwd() + sep, "")),
    ...libraries.map((line) => `${line}. Is it installed?`),
  ];
}

/** What may hide a finding in a file that was checked. */
export function listWarnings({ unresolved, calledNamespaces, withSyntaxErrors }: Outcome): string[] {
  const imports = describeImports(unresolved.filter(({ specifier }) => !isResultLibrary(specifier)));
  return [
    ...imports.map((line) => `${line}, so its Results are not seen.`),
    ...describeImports(calledNamespaces, "is called through `import * as`").map(
      (line) =>
        `${line}, so what it makes is not seen. Write \`import name = require(…)\`, or a default import.`,
    ),
    ...withSyntaxErrors.map(
      (file) => `${nameFiles([file])} has a syntax error, so a part of it may not be read.`,
    ),
  ];
}

export function summarize({ findings, checked, templates, excluded, failed }: Outcome): string {
  const unread = [
    ...groupBy(templates, extname).map(([extension, files]) => count(files.length, `${extension} file`)),
    ...(excluded.length > 0
      ? [`${count(excluded.length, "excluded file")} (such as ${nameFiles(excluded.slice(0, 1))})`]
      : []),
    ...(failed.length > 0 ? [`${count(failed.length, "file")} that could not be checked`] : []),
  ];
  const total = `${count(findings.length, "finding")} in ${count(checked.length, "file")}`;
  return unread.length > 0 ? `${total}. Not read: ${unread.join(", ")}.` : total;
}
