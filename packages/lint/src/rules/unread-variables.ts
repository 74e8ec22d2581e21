// no-unread-result: a Result that is given to a variable or a pattern, whose error nobody reads.
import type { Node, ObjectBindingPattern } from "typescript/ast";
import * as is from "typescript/ast/is";
import {
  bare,
  calleeName,
  fateOf,
  isAsserted,
  isCall,
  keyOf,
  receiverOf,
  takesOnlyData,
} from "../syntax/fate.ts";
import { nameOf } from "../syntax/modules.ts";
import { assignmentTo, isNeverRead, readsOf } from "../syntax/stores.ts";
import { above, type Syntax, type Variable } from "../syntax/variables.ts";
import type { Suspect, Words } from "./suspect.ts";
import { isIdleStep, suspectUnread, UNREAD } from "./unread.ts";

const UNREAD_ERROR: Words = {
  rule: "no-unread-result",
  problem: "This `error` is never read",
  advice: "Check it, or use `unwrap` or `unwrapOr`.",
  foreignAdvice: "Check it.",
};

/** The call that gives a declared name its value. A copy of another variable is that variable's business. */
function sourceOf(name: Node): Node | undefined {
  const declaration = above(
    name,
    (node) => is.isVariableDeclaration(node) || is.isParameterDeclaration(node),
  ) as Node;
  if (is.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    const value = declaration.initializer ?? (is.isForOfStatement(loop) ? loop.expression : undefined);
    return value && isCall(bare(value)) ? bare(value) : undefined;
  }
  // `save().then(({ data }) => …)`
  const call = declaration.parent.parent;
  const receiver =
    is.isCallExpression(call) &&
    calleeName(call) === "then" &&
    call.arguments[0] === declaration.parent &&
    receiverOf(call);
  return receiver && isCall(bare(receiver)) ? bare(receiver) : undefined;
}

function checkBoundError({ name, uses }: Variable, pattern: ObjectBindingPattern, syntax: Syntax): Suspect[] {
  const source = sourceOf(name);
  const isUnread =
    keyOf(name.parent) === "error" &&
    uses.every(assignmentTo) &&
    !pattern.elements.some((one) => keyOf(one) === "errors");
  if (!source || !isUnread) return [];
  return [
    {
      ...suspectUnread({ node: pattern, source, words: UNREAD_ERROR, reach: "lists" }, syntax),
      shownAt: name,
    },
  ];
}

function checkVariable(variable: Variable, syntax: Syntax): Suspect[] {
  const { name, uses, isExported } = variable;
  if (isExported || name.text.startsWith("_")) return [];
  const { parent } = name;
  if (is.isBindingElement(parent) && is.isObjectBindingPattern(parent.parent))
    return checkBoundError(variable, parent.parent, syntax);

  const words = {
    ...UNREAD.dropped,
    problem: `The \`error\` of this Result in \`${name.text}\` is never read`,
  };
  const stores = uses
    .flatMap((use) => assignmentTo(use) ?? [])
    .filter((store) => fateOf(store) === "dropped" && isCall(bare(store.right)));
  const unread = stores
    .filter((store) => isNeverRead(variable, store))
    .map(({ right }) => suspectUnread({ node: right, source: bare(right), words, reach: "lists" }, syntax));
  const source = sourceOf(name);
  const isFirstUnread =
    is.isVariableDeclaration(parent) && parent.initializer
      ? isNeverRead(variable, parent)
      : readsOf(variable).length === 0;
  if (!source || !isFirstUnread || (is.isCallExpression(source) && isIdleStep(source, syntax))) return unread;
  return [suspectUnread({ node: name, source, words, reach: "lists" }, syntax), ...unread];
}

/** `{ data }`, beside a call, or in a list's pattern, a loop or a parameter. */
function checkPattern(pattern: Node, syntax: Syntax): Suspect[] {
  if (!is.isObjectBindingPattern(pattern) || !takesOnlyData(pattern)) return [];
  const source = sourceOf(pattern);
  if (!source || pattern.elements.some((one) => syntax.variableOf(nameOf(one))?.uses.some(isAsserted)))
    return [];
  const { parent } = pattern;
  const node = is.isVariableDeclaration(parent) && parent.initializer ? source : pattern;
  return [suspectUnread({ node, source, words: UNREAD["data only"], reach: "value" }, syntax)];
}

export function findUnreadVariables(syntax: Syntax): Suspect[] {
  return [
    ...syntax.nodes.flatMap((node) => checkPattern(node, syntax)),
    ...syntax.variables.flatMap((variable) => checkVariable(variable, syntax)),
  ];
}
