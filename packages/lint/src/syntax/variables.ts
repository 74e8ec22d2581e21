// One walk over a file, which lists its nodes and ties each name to its variable.
import { type Identifier, type Node, NodeFlags, type SourceFile, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";

export type Variable = {
  /** The name where it is declared. */
  readonly name: Identifier;
  readonly isExported: boolean;
  /** Every other reference to it. */
  readonly uses: Identifier[];
};

export type Syntax = {
  readonly source: SourceFile;
  readonly nodes: readonly Node[];
  readonly variables: readonly Variable[];
  variableOf(node: Node): Variable | undefined;
};

const BLOCKS = [
  SyntaxKind.Block,
  SyntaxKind.CaseBlock,
  SyntaxKind.ModuleBlock,
  SyntaxKind.CatchClause,
  SyntaxKind.ForStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.ForOfStatement,
];

export function isFunction(node: Node): boolean {
  return is.isFunctionLikeDeclaration(node);
}

/** The nearest ancestor that passes a test. */
export function findAncestor(node: Node, test: (node: Node) => boolean): Node | undefined {
  let current: Node | undefined = node.parent;
  while (current && !test(current)) current = current.parent;
  return current;
}

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || Boolean(node.forEachChild((child) => contains(child, test)));
}

export const isInside = (node: Node, outer: Node): boolean => node.pos >= outer.pos && node.end <= outer.end;

export function hasModifier(node: Node, modifier: SyntaxKind): boolean {
  return Boolean((node as { modifiers?: readonly Node[] }).modifiers?.some(({ kind }) => kind === modifier));
}

export const isExported = (statement: Node): boolean => hasModifier(statement, SyntaxKind.ExportKeyword);

const declares = (node: Node): boolean => is.isVariableDeclaration(node) || is.isParameterDeclaration(node);

/** Whether an identifier is a property's or a declaration's name, and so no reference to a variable. */
function isLabel(name: Node): boolean {
  const parent = name.parent as Node & { name?: Node; propertyName?: Node };
  if (is.isShorthandPropertyAssignment(parent) || is.isExportSpecifier(parent)) return false;
  return parent.name === name || parent.propertyName === name;
}

export function readSyntax(source: SourceFile): Syntax {
  const nodes: Node[] = [];
  const references: Identifier[] = [];
  const scopes = new Map<Node, Map<string, Variable>>();
  const variables = new Map<Node, Variable>();

  function declare(name: Identifier): void {
    const { parent } = findAncestor(name, declares) as Node;
    const isHoisted = is.isVariableDeclarationList(parent) && !(parent.flags & NodeFlags.BlockScoped);
    const scope =
      findAncestor(name, (node) => isFunction(node) || (!isHoisted && BLOCKS.includes(node.kind))) ?? source;
    // A parameter of a function type declares nothing.
    if (!is.isVariableDeclarationList(parent) && scope !== parent) return;
    const names = scopes.get(scope) ?? new Map<string, Variable>();
    if (names.has(name.text)) return;
    const variable = {
      name,
      isExported: is.isVariableDeclarationList(parent) && isExported(parent.parent),
      uses: [],
    };
    scopes.set(scope, names.set(name.text, variable));
    variables.set(name, variable);
  }

  function visit(node: Node): undefined {
    if (!is.isIdentifier(node)) nodes.push(node);
    else if (!isLabel(node)) references.push(node);
    else if (
      (declares(node.parent) || is.isBindingElement(node.parent)) &&
      (node.parent as { name?: Node }).name === node
    )
      declare(node);
    node.forEachChild(visit);
  }
  visit(source);

  const declared = [...variables.values()];
  for (const reference of references) {
    const scope = findAncestor(reference, (node) => scopes.get(node)?.has(reference.text) ?? false);
    const variable = scope && scopes.get(scope)?.get(reference.text);
    variable?.uses.push(reference);
    if (variable) variables.set(reference, variable);
  }
  return { source, nodes, variables: declared, variableOf: (node) => variables.get(node) };
}
