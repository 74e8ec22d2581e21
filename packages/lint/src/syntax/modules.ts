// What a file exports, and which directives it or a function starts with.
import { type Node, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import { skipWrappers } from "./usage.ts";
import { hasModifier, isExported, isFunction, type Syntax } from "./variables.ts";

export type Export = {
  readonly name: string;
  readonly shownAt: Node;
  /** The node that has the value's own type, which an annotation on its variable would hide. */
  readonly node: Node;
};

export const nameOf = (node: Node): Node => (node as { name?: Node }).name ?? node;

export const firstParameterOf = (fn: Node): Node | undefined =>
  (fn as { parameters?: readonly Node[] }).parameters?.[0];

/** Whether a file or a function's body starts with a directive, such as "use cache" or "use cache: remote". */
export function hasDirective(body: Node | undefined, directive: string): boolean {
  for (const statement of (body as { statements?: readonly Node[] } | undefined)?.statements ?? []) {
    if (!is.isExpressionStatement(statement) || !is.isStringLiteral(statement.expression)) return false;
    if (statement.expression.text.split(":")[0] === directive) return true;
  }
  return false;
}

/** An expression itself, or else what the variable that it names was declared with. */
export function definitionOf(expression: Node, syntax: Syntax): Node {
  const node = skipWrappers(expression);
  const declaration = syntax.variableOf(node)?.name.parent;
  return declaration && is.isVariableDeclaration(declaration) && declaration.initializer
    ? skipWrappers(declaration.initializer)
    : node;
}

function namesExportedBy(statement: Node): readonly Node[] {
  if (is.isExportDeclaration(statement)) {
    const { exportClause, isTypeOnly } = statement;
    return exportClause && is.isNamedExports(exportClause) && !isTypeOnly
      ? exportClause.elements.map(nameOf)
      : [];
  }
  if (!isExported(statement)) return [];
  if (is.isVariableStatement(statement)) return statement.declarationList.declarations.map(nameOf);
  return is.isFunctionDeclaration(statement) && statement.body ? [nameOf(statement)] : [];
}

export function exportsOf(syntax: Syntax): Export[] {
  return syntax.source.statements.flatMap((statement): Export[] => {
    if (is.isExportAssignment(statement))
      return [
        { name: "default", shownAt: statement.expression, node: definitionOf(statement.expression, syntax) },
      ];
    const isDefault = hasModifier(statement, SyntaxKind.DefaultKeyword);
    return namesExportedBy(statement).map((name) => ({
      name: !isDefault && is.isIdentifier(name) ? name.text : "default",
      shownAt: name,
      node: definitionOf(name, syntax),
    }));
  });
}

/** The functions that a directive covers: a file's exports, or those whose body starts with it. */
export function functionsUnder(directive: string, syntax: Syntax): Omit<Export, "name">[] {
  if (hasDirective(syntax.source, directive)) return exportsOf(syntax);
  return syntax.nodes
    .filter((node) => isFunction(node) && hasDirective((node as { body?: Node }).body, directive))
    .map((node) => ({ node: nameOf(node), shownAt: nameOf(node) }));
}

/** The expressions that a function returns. */
export function returnsOf(fn: Node): Node[] {
  const returned: Node[] = [];
  function visit(node: Node): undefined {
    if (is.isReturnStatement(node) && node.expression) returned.push(skipWrappers(node.expression));
    else if (!isFunction(node)) node.forEachChild(visit);
  }
  const { body } = fn as { body?: Node };
  if (body && !is.isBlock(body)) return [skipWrappers(body)];
  body?.forEachChild(visit);
  return returned;
}
