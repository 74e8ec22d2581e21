// Whether the value that a variable is given can ever be read. If the control flow is unclear, the value counts as read.
import { type Node, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import { outermost, takesOnlyData, usageOf } from "./usage.ts";
import { contains, findAncestor, isFunction, isInside, type Variable } from "./variables.ts";

const LOOPS = [
  SyntaxKind.ForStatement,
  SyntaxKind.ForOfStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.WhileStatement,
  SyntaxKind.DoStatement,
];
const JUMPS = [SyntaxKind.BreakStatement, SyntaxKind.ContinueStatement];

const isLoop = ({ kind }: Node): boolean => LOOPS.includes(kind);

/** The assignment that writes to this reference, if there is one. */
export function assignmentTo(use: Node): (Node & { right: Node }) | undefined {
  const { parent } = use;
  return is.isBinaryExpression(parent) &&
    parent.left === use &&
    parent.operatorToken.kind === SyntaxKind.EqualsToken
    ? parent
    : undefined;
}

/** The references that may read a Result's error. */
export function readsOf({ uses }: Variable): Node[] {
  const isTakenApart = ({ parent }: Node): boolean =>
    is.isVariableDeclaration(parent) && is.isObjectBindingPattern(parent.name) && takesOnlyData(parent.name);
  return uses.filter((use) => !assignmentTo(use) && usageOf(use) === "used" && !isTakenApart(outermost(use)));
}

/** `store` is the declaration or the assignment that gives the value. */
export function isNeverRead(variable: Variable, store: Node): boolean {
  const reads = readsOf(variable);
  if (reads.length === 0) return true;
  const home = findAncestor(variable.name, isFunction);
  if ([store, ...reads].some((node) => findAncestor(node, isFunction) !== home)) return false;

  const loops: Node[] = [];
  for (
    let loop = findAncestor(store, isLoop);
    loop && !isInside(variable.name, (loop as Node & { statement: Node }).statement);
    loop = findAncestor(loop, isLoop)
  )
    loops.push(loop);
  const isReadInLoop = reads.some((read) => loops.some((loop) => isInside(read, loop)));
  if (!isReadInLoop && reads.every((read) => read.pos < store.end)) return true;

  // Otherwise it is lost only if the next thing to happen to the variable is surely another assignment.
  const statement = is.isVariableDeclaration(store) ? store.parent.parent : store.parent;
  if (findAncestor(store, (node) => is.isTryStatement(node) && !isInside(variable.name, node))) return false;
  const next = variable.uses
    .map((use) => assignmentTo(use)?.parent)
    .find(
      (other) =>
        other &&
        other.pos >= statement.end &&
        is.isExpressionStatement(other) &&
        other.parent === statement.parent &&
        !is.isIfStatement(other.parent),
    );
  const mayJump = (node: Node): boolean =>
    contains(node, ({ kind, pos }) => JUMPS.includes(kind) && pos >= statement.end);
  if (next)
    return !reads.some((read) => read.pos >= store.end && read.end <= next.end) && !mayJump(statement.parent);
  const [loop] = loops;
  const isEveryRound =
    loop !== undefined &&
    is.isForOfStatement(loop) &&
    (statement.parent === loop || statement.parent.parent === loop);
  return isEveryRound && !isReadInLoop && !mayJump(loop);
}
