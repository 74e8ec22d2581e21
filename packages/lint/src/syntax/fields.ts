// Follows a list and its items through a function, to tell which fields of the items can be read.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { firstParameterOf, nameOf } from "./modules.ts";
import { calleeName, isAsserted, keyOf, outermost, usageOf } from "./usage.ts";
import type { Syntax } from "./variables.ts";

/** Methods whose result holds none of the items, unless the callback returns one. */
const CONSUMING = /^(some|every|forEach|map|flatMap|findIndex|then)$/;
const SELECTING = /^(filter|find)$/;

/** A rejected item of `allSettled` has no `value`, so it does not matter where it goes. */
const keepsOnlyRejected = (predicate: Node): boolean =>
  /^[^|]*(=== ["']rejected["']|!== ["']fulfilled["'])[^|]*$/.test(predicate.getText());

/** Whether surely nothing but these fields is read of a list or its items. A use that is not known here may read any. */
export function readsOnly(list: Node, fields: RegExp, syntax: Syntax): boolean {
  function isBindingLimited(name: Node): boolean {
    if (is.isObjectBindingPattern(name))
      return name.elements.every((one) => !one.dotDotDotToken && fields.test(keyOf(one) ?? ""));
    if (is.isArrayBindingPattern(name)) return name.elements.every((one) => isBindingLimited(nameOf(one)));
    const variable = syntax.variableOf(name);
    return Boolean(variable && !variable.isExported && variable.uses.every(isLimited));
  }

  function isMethodLimited(call: CallExpression): boolean {
    const [name, [callback]] = [calleeName(call), call.arguments];
    const item = callback && firstParameterOf(callback);
    if (!item || !isBindingLimited(nameOf(item))) return false;
    return SELECTING.test(name) ? keepsOnlyRejected(callback) || isLimited(call) : CONSUMING.test(name);
  }

  function isLimited(expression: Node): boolean {
    const node = outermost(expression);
    const { parent } = node;
    if (is.isElementAccessExpression(parent)) return isLimited(parent);
    if (is.isVariableDeclaration(parent)) return isBindingLimited(parent.name);
    if (is.isForOfStatement(parent) && is.isVariableDeclarationList(parent.initializer))
      return parent.initializer.declarations.every(({ name }) => isBindingLimited(name));
    if (!is.isPropertyAccessExpression(parent)) return usageOf(node) === "tested";
    const call = parent.parent;
    if (is.isCallExpression(call) && call.expression === parent) return isMethodLimited(call);
    return fields.test(parent.name.text) && !isAsserted(parent);
  }

  return isLimited(list);
}
