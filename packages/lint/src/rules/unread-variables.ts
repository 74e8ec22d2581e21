// no-unread-result: a Result that is given to a variable or a pattern, whose error nobody reads.
import type { Node, ObjectBindingPattern } from "typescript/ast";
import * as is from "typescript/ast/is";
import { assignmentTo, isNeverRead, readsOf } from "../syntax/assignments.ts";
import { isUnyieldedStep } from "../syntax/gen.ts";
import { nameOf } from "../syntax/modules.ts";
import {
  calleeName,
  isAsserted,
  isCall,
  keyOf,
  receiverOf,
  skipWrappers,
  takesOnlyData,
  usageOf,
} from "../syntax/usage.ts";
import { findAncestor, type Syntax, type Variable } from "../syntax/variables.ts";
import type { Candidate, Message } from "./candidate.ts";
import { UNREAD, unreadCandidate } from "./unread.ts";

const UNREAD_ERROR: Message = {
  rule: "no-unread-result",
  problem: "This `error` is never read",
  advice: "Check it, or use `unwrap` or `unwrapOr`.",
  foreignAdvice: "Check it.",
};

/** The call that gives a declared name its value. A copy of another variable has none: the original is checked. */
function sourceOf(name: Node): Node | undefined {
  const declaration = findAncestor(
    name,
    (node) => is.isVariableDeclaration(node) || is.isParameterDeclaration(node),
  ) as Node;
  if (is.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    const value = declaration.initializer ?? (is.isForOfStatement(loop) ? loop.expression : undefined);
    return value && isCall(skipWrappers(value)) ? skipWrappers(value) : undefined;
  }
  // `save().then(({ data }) => …)`
  const call = declaration.parent.parent;
  const receiver =
    is.isCallExpression(call) &&
    calleeName(call) === "then" &&
    call.arguments[0] === declaration.parent &&
    receiverOf(call);
  return receiver && isCall(skipWrappers(receiver)) ? skipWrappers(receiver) : undefined;
}

function checkBoundError(
  { name, uses }: Variable,
  pattern: ObjectBindingPattern,
  syntax: Syntax,
): Candidate[] {
  const source = sourceOf(name);
  const isUnread =
    keyOf(name.parent) === "error" &&
    uses.every(assignmentTo) &&
    !pattern.elements.some((one) => keyOf(one) === "errors");
  if (!source || !isUnread) return [];
  return [
    {
      ...unreadCandidate({ node: pattern, source, message: UNREAD_ERROR, searchIn: "lists" }, syntax),
      shownAt: name,
    },
  ];
}

function checkVariable(variable: Variable, syntax: Syntax): Candidate[] {
  const { name, uses, isExported } = variable;
  if (isExported || name.text.startsWith("_")) return [];
  const { parent } = name;
  if (is.isBindingElement(parent) && is.isObjectBindingPattern(parent.parent))
    return checkBoundError(variable, parent.parent, syntax);

  const message = {
    ...UNREAD.dropped,
    problem: `The \`error\` of this Result in \`${name.text}\` is never read`,
  };
  const stores = uses
    .flatMap((use) => assignmentTo(use) ?? [])
    .filter((store) => usageOf(store) === "dropped" && isCall(skipWrappers(store.right)));
  const unread = stores
    .filter((store) => isNeverRead(variable, store))
    .map(({ right }) =>
      unreadCandidate({ node: right, source: skipWrappers(right), message, searchIn: "lists" }, syntax),
    );
  const source = sourceOf(name);
  const isFirstUnread =
    is.isVariableDeclaration(parent) && parent.initializer
      ? isNeverRead(variable, parent)
      : readsOf(variable).length === 0;
  if (!source || !isFirstUnread || (is.isCallExpression(source) && isUnyieldedStep(source, syntax)))
    return unread;
  return [unreadCandidate({ node: name, source, message, searchIn: "lists" }, syntax), ...unread];
}

/** `{ data }`, beside a call, or in a list's pattern, a loop or a parameter. */
function checkPattern(pattern: Node, syntax: Syntax): Candidate[] {
  if (!is.isObjectBindingPattern(pattern) || !takesOnlyData(pattern)) return [];
  const source = sourceOf(pattern);
  if (!source || pattern.elements.some((one) => syntax.variableOf(nameOf(one))?.uses.some(isAsserted)))
    return [];
  const { parent } = pattern;
  const node = is.isVariableDeclaration(parent) && parent.initializer ? source : pattern;
  return [unreadCandidate({ node, source, message: UNREAD["data only"], searchIn: "value" }, syntax)];
}

export function findUnreadVariables(syntax: Syntax): Candidate[] {
  return [
    ...syntax.nodes.flatMap((node) => checkPattern(node, syntax)),
    ...syntax.variables.flatMap((variable) => checkVariable(variable, syntax)),
  ];
}
