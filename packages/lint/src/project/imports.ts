// Finds imports that the compiler cannot follow. What they give is `any`, in which the rules see no Result.
import { isBuiltin } from "node:module";
import { isImportDeclaration, isNamespaceImport, isStringLiteral } from "typescript/ast/is";
import type { Project } from "typescript/sync";
import { TEMPLATE } from "./files.ts";

/** The packages whose Results the rules know. Without one of them, a clean run would mean nothing. */
const RESULT_LIBRARIES = [
  { name: "Mishap", prefix: "@mishap/" },
  { name: "wellcrafted", prefix: "wellcrafted/" },
];

/** Files that a bundler loads, and its `?raw` or `?url`. */
const ASSET =
  /\.(css|s[ac]ss|less|json|ya?ml|md|txt|html|svg|png|jpe?g|gif|webp|avif|ico|mp[34]|wav|woff2?|wasm)$|\?/;

export const isResultLibrary = (specifier: string): boolean =>
  RESULT_LIBRARIES.some(({ prefix }) => `${specifier}/`.startsWith(prefix));

/** A test on the text alone, which saves a request to the compiler for most files. */
export const mentionsResultLibrary = (text: string): boolean =>
  RESULT_LIBRARIES.some(({ prefix }) => text.includes(prefix.slice(0, -1)));

const mayGiveResults = (specifier: string): boolean =>
  !isBuiltin(specifier) && !ASSET.test(specifier) && !TEMPLATE.test(specifier);

export function findUnresolved({ program, checker }: Project, file: string): string[] {
  const source = program.getSourceFile(file);
  const imports = (source?.imports ?? [])
    .filter(isStringLiteral)
    .filter(
      ({ text, parent }) => mayGiveResults(text) && !(isImportDeclaration(parent) && !parent.importClause),
    );
  if (imports.length === 0) return [];
  const symbols = checker.getSymbolAtLocation(imports);
  const unresolved = imports.filter((node, index) => {
    if (symbols[index]) return false;
    // An installed package without types is `any` to the project's own compiler too, so it needs no warning.
    const resolved = program.getResolvedModuleFromModuleSpecifier(node, file);
    return !resolved?.resolvedFileName || (isResultLibrary(node.text) && !resolved.extension.endsWith("ts"));
  });
  return [...new Set(unresolved.map(({ text }) => text))];
}

/** An `import * as` that is called or extended. TypeScript 7 has no `esModuleInterop: false`, which that needs. */
export function findCalledNamespaces({ program }: Project, file: string): string[] {
  const source = program.getSourceFile(file);
  return (source?.imports ?? []).filter(isStringLiteral).flatMap(({ text, parent }) => {
    const binding = isImportDeclaration(parent) ? parent.importClause?.namedBindings : undefined;
    if (!binding || !isNamespaceImport(binding) || !mayGiveResults(text)) return [];
    const name = binding.name.text.replaceAll("$", "\\$");
    const call = new RegExp(`\\b(new|extends) ${name}(?![\\w$.])|(?<![\\w$.])${name}\\(`);
    return call.test(source?.text ?? "") ? [text] : [];
  });
}
