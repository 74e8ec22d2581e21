// What the code around an expression does with its value.
import {
  type CallExpression,
  type NewExpression,
  type Node,
  type ObjectBindingPattern,
  SyntaxKind,
} from "typescript/ast";
import * as is from "typescript/ast/is";

/** With any usage but `used`, nobody can read a Result's error. */
export type Usage = "dropped" | "tested" | "printed" | "data only" | "used";

const WRAPPERS = [
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.AwaitExpression,
  SyntaxKind.AsExpression,
  SyntaxKind.SatisfiesExpression,
  SyntaxKind.NonNullExpression,
];
const CHOICES = [
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.QuestionQuestionToken,
  SyntaxKind.CommaToken,
];
const COMPARISONS = [
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
];

export const isCall = (node: Node): boolean =>
  is.isCallExpression(node) || is.isTaggedTemplateExpression(node);

/** An expression without the parentheses, `await` and casts around it. */
export function skipWrappers(node: Node): Node {
  return WRAPPERS.includes(node.kind) ? skipWrappers((node as Node & { expression: Node }).expression) : node;
}

/** The outermost expression that may evaluate to this one's value: `await (a ?? b)` for `b`. */
export function outermost(node: Node): Node {
  const { parent } = node;
  const operator = is.isBinaryExpression(parent) ? parent.operatorToken.kind : undefined;
  const passesOn =
    WRAPPERS.includes(parent.kind) ||
    (is.isConditionalExpression(parent) && parent.condition !== node) ||
    (is.isBinaryExpression(parent) && parent.right === node && CHOICES.includes(parent.operatorToken.kind)) ||
    operator === SyntaxKind.QuestionQuestionToken;
  return passesOn ? outermost(parent) : node;
}

/** The values that an expression chooses from: `a` and `b`, in `test ? a : b`. */
export function branchesOf(expression: Node): Node[] {
  const node = skipWrappers(expression);
  return is.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}

/** The last name of what a call calls: `json` in `res.status(200).json(…)`. */
export function calleeName({ expression }: CallExpression | NewExpression): string {
  if (is.isPropertyAccessExpression(expression)) return expression.name.text;
  return is.isIdentifier(expression) ? expression.text : "";
}

export function receiverOf({ expression }: CallExpression | NewExpression): Node | undefined {
  return is.isPropertyAccessExpression(expression) ? expression.expression : undefined;
}

export function keyOf(element: Node): string | undefined {
  const { propertyName, name } = element as { propertyName?: { text?: string }; name?: { text?: string } };
  return (propertyName ?? name)?.text;
}

export function takesOnlyData({ elements }: ObjectBindingPattern): boolean {
  return elements.every((element) => keyOf(element) === "data" && !element.dotDotDotToken);
}

/** Whether a test asserts on a value or on a part of it, as in `expect(data.id)`. It then fails for an Err's `null`. */
export function isAsserted(expression: Node): boolean {
  const node = outermost(expression);
  const { parent } = node;
  if (is.isPropertyAccessExpression(parent) || is.isElementAccessExpression(parent))
    return isAsserted(parent);
  if (!is.isCallExpression(parent)) return false;
  return parent.expression === node
    ? isAsserted(parent)
    : /^(expect|assert)/.test(parent.expression.getText());
}

function isNullish(node: Node): boolean {
  return node.kind === SyntaxKind.NullKeyword || (is.isIdentifier(node) && node.text === "undefined");
}

function isPrinted({ parent }: Node): boolean {
  if (is.isTemplateSpan(parent)) return !is.isTaggedTemplateExpression(parent.parent.parent);
  return is.isBinaryExpression(parent) && parent.operatorToken.kind === SyntaxKind.PlusToken;
}

function isTest(node: Node): boolean {
  const { parent } = node;
  if (
    is.isIfStatement(parent) ||
    is.isWhileStatement(parent) ||
    is.isDoStatement(parent) ||
    is.isConditionalExpression(parent)
  )
    return true;
  if (is.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (!is.isBinaryExpression(parent)) return false;
  const { kind } = parent.operatorToken;
  if (COMPARISONS.includes(kind)) return [parent.left, parent.right].some(isNullish);
  return (
    kind === SyntaxKind.AmpersandAmpersandToken ||
    (kind === SyntaxKind.BarBarToken && usageOf(parent) !== "used")
  );
}

export function usageOf(expression: Node): Usage {
  const node = outermost(expression);
  const { parent } = node;
  // `x satisfies T;` is a test of a type.
  if (is.isExpressionStatement(parent)) return is.isSatisfiesExpression(node) ? "used" : "dropped";
  if (is.isForStatement(parent)) return parent.condition === node ? "tested" : "dropped";
  if (is.isBinaryExpression(parent) && parent.operatorToken.kind === SyntaxKind.CommaToken) return "dropped";
  if (isTest(node)) return "tested";
  if (isPrinted(node)) return "printed";
  const takesData =
    (is.isPropertyAccessExpression(parent) && parent.name.text === "data") ||
    (is.isElementAccessExpression(parent) &&
      is.isStringLiteral(parent.argumentExpression) &&
      parent.argumentExpression.text === "data");
  return takesData && !isAsserted(parent) ? "data only" : "used";
}
