// The places where a file may hand a function to other code. Only types can tell which of them hold one.
import { type Node, SyntaxKind, type VariableDeclaration } from "typescript/ast";
import * as is from "typescript/ast/is";
import { definitionOf, nameOf, returnsOf } from "./modules.ts";
import { calleeName, keyOf, skipWrappers } from "./usage.ts";
import { isFunction, type Syntax } from "./variables.ts";

export type Callback = {
  /** A function, a method's name, or an expression that may give a function. */
  readonly node: Node;
  /** The keys that lead to it in an object of options, or its name in a class. None for an argument. */
  readonly keys: readonly string[];
  /** The call or decorator that gets it, the type that it is declared with, or what its class extends or implements. */
  readonly caller: Node;
};

type Entry = Omit<Callback, "caller">;

const MAX_DEPTH = 4;

/** Expressions whose value is plainly no Result. */
const PLAIN = [
  SyntaxKind.VoidExpression,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.TemplateExpression,
  SyntaxKind.StringLiteral,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
];

/** Whether an expression may be a function that returns a Result, as far as syntax tells. */
export function mayGiveResult(node: Node): boolean {
  if (isFunction(node)) return returnsOf(node).some(({ kind }) => !PLAIN.includes(kind));
  return is.isIdentifier(node) || is.isPropertyAccessExpression(node) || is.isCallExpression(node);
}

/** The parts of an expression that may be functions, including those inside its objects and lists. */
export function entriesOf(expression: Node, syntax: Syntax, keys: readonly string[] = []): Entry[] {
  const [node, definition] = [skipWrappers(expression), definitionOf(expression, syntax)];
  if (keys.length > MAX_DEPTH) return [];
  if (is.isArrayLiteralExpression(node)) return node.elements.flatMap((one) => entriesOf(one, syntax, keys));
  if (is.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((one) => entriesOf(one, syntax, keys));
  // Svelte, Solid and Angular take their options from a function: `createMutation(() => ({ mutationFn }))`.
  const isThunk = is.isArrowFunction(node) && node.parameters.length === 0 && keys.length === 0;
  const options = isThunk ? skipWrappers(node.body) : definition;
  const own = mayGiveResult(node) && !is.isObjectLiteralExpression(definition) ? [{ node, keys }] : [];
  if (!is.isObjectLiteralExpression(options)) return own;
  const inner = options.properties.flatMap((property): Entry[] => {
    const path = [...keys, keyOf(property) ?? ""];
    if (is.isPropertyAssignment(property)) return entriesOf(property.initializer, syntax, path);
    const isNamed = is.isShorthandPropertyAssignment(property) || is.isMethodDeclaration(property);
    return isNamed ? [{ node: nameOf(property), keys: path }] : [];
  });
  return [...own, ...inner];
}

export function decoratorsOf(node: Node): Node[] {
  const { modifiers = [] } = node as { modifiers?: readonly Node[] };
  return [...modifiers].flatMap((modifier) => (is.isDecorator(modifier) ? [modifier.expression] : []));
}

/** The call in `extends PassportStrategy(Strategy)`. */
function mixinOrType(base: Node): Node {
  return is.isExpressionWithTypeArguments(base) && is.isCallExpression(base.expression)
    ? base.expression
    : base;
}

/** `const handler: RequestHandler = …`. Where it is used, the annotation hides what it returns. */
function callbacksOfVariable({ type, initializer }: VariableDeclaration): Callback[] {
  return type && initializer && mayGiveResult(initializer)
    ? [{ node: initializer, keys: [], caller: type }]
    : [];
}

function callbacksOfMethod(method: Node): Callback[] {
  const { parent } = method;
  if (!is.isClassLikeDeclaration(parent)) return [];
  const node = nameOf(method);
  const bases = [...(parent.heritageClauses ?? [])].flatMap(({ types }) => types.map(mixinOrType));
  return [
    ...decoratorsOf(method).map((caller) => ({ node, keys: [], caller })),
    ...[...bases, ...decoratorsOf(parent)].map((caller) => ({ node, keys: [keyOf(method) ?? ""], caller })),
  ];
}

export function callbacksOf(syntax: Syntax): Callback[] {
  return syntax.nodes.flatMap((caller): Callback[] => {
    if (caller.kind === SyntaxKind.MethodDeclaration) return callbacksOfMethod(caller);
    if (is.isVariableDeclaration(caller)) return callbacksOfVariable(caller);
    if (!is.isCallExpression(caller) && !is.isNewExpression(caller)) return [];
    return [...(caller.arguments ?? [])]
      .flatMap((argument) => entriesOf(argument, syntax))
      .map((entry) => ({ ...entry, caller }));
  });
}

/** The function that a callback's node is, or names, if this file declares it. Otherwise the expression that gives it. */
export function codeOf(node: Node, syntax: Syntax): Node {
  if (isFunction(node.parent) && nameOf(node.parent) === node) return node.parent;
  const definition = definitionOf(node, syntax);
  if (is.isCallExpression(definition) && calleeName(definition) === "useCallback")
    return definition.arguments[0] ?? definition;
  if (!is.isIdentifier(definition) || syntax.variableOf(definition)) return definition;
  const declared = syntax.nodes.find(
    (one) => is.isFunctionDeclaration(one) && keyOf(one) === definition.text,
  );
  return declared ?? definition;
}
