// The body of `gen`, as far as syntax shows it: a generator, and the calls of its first parameter, `$`.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { outermost, usageOf } from "./usage.ts";
import { findAncestor, isFunction, type Syntax } from "./variables.ts";

/** The generator whose `$` this name is. */
export function generatorOf(name: Node, { variableOf }: Syntax): Node | undefined {
  const parameter = variableOf(name)?.name.parent;
  const body = parameter?.parent;
  return body && is.isFunctionExpression(body) && body.asteriskToken && body.parameters[0] === parameter
    ? body
    : undefined;
}

/** Whether a call is `$(…)` in the body of `gen`, with no `yield*` to run it. */
export function isUnyieldedStep(call: CallExpression, syntax: Syntax): boolean {
  const body = generatorOf(call.expression, syntax);
  if (!body) return false;
  const { parent } = outermost(call);
  if (is.isYieldExpression(parent)) return !parent.asteriskToken;
  if (is.isVariableDeclaration(parent))
    return !syntax.variableOf(parent.name)?.uses.some((use) => is.isYieldExpression(outermost(use).parent));
  // An inner function may give the step to code that runs it.
  const isPassedOn =
    usageOf(call) === "used" &&
    !is.isPropertyAccessExpression(parent) &&
    findAncestor(call, isFunction) !== body;
  return !isPassedOn;
}

/** `result`, in `yield* $(result)`. */
export function resultOfStep(node: Node, syntax: Syntax): Node | undefined {
  const call = is.isYieldExpression(node) && node.asteriskToken ? node.expression : undefined;
  return call && is.isCallExpression(call) && generatorOf(call.expression, syntax)
    ? call.arguments[0]
    : undefined;
}
