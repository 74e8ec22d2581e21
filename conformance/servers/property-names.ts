// Every property name that our source reads on a value, so that generated data meets each test of a shape.
import { globSync } from "node:fs";
import { parseAst } from "vitest/node";
import { ROOT, readPage } from "../compiler/manual.ts";

function namesIn(node): string[] {
  if (typeof node !== "object" || node === null) return [];
  const inner = Object.values(node).flatMap(namesIn);
  if (node.type === "MemberExpression" && !node.computed) return [node.property.name, ...inner];
  if (node.type === "ObjectPattern")
    return [...node.properties.flatMap(({ key }) => key?.name ?? []), ...inner];
  // As in `"pipe" in value` and `read(value, "cause")`.
  return typeof node.value === "string" && /^[\w$~]+$/.test(node.value) ? [node.value] : inner;
}

/** A list of names for each file. */
export const NAMES_BY_FILE: string[][] = globSync("packages/*/src/**/*.ts", { cwd: ROOT })
  .filter((file) => !/\.test|^packages\/(lint|logging|react)\//.test(file))
  .sort()
  .map((file) => [...new Set(namesIn(parseAst(readPage(file), { lang: "ts" })))])
  .filter((names) => names.length > 0);

export const ALL_NAMES: string[] = [...new Set(NAMES_BY_FILE.flat())];
