// Signs that a callback's author has dealt with its Err, though the callback's type still has it.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { codeOf } from "../syntax/callbacks.ts";
import { calleeName, isCall, keyOf, takesOnlyData } from "../syntax/fate.ts";
import { definitionOf, nameOf } from "../syntax/modules.ts";
import { readsOf } from "../syntax/stores.ts";
import { above, contains, isFunction, isInside, type Syntax } from "../syntax/variables.ts";
import type { Errors } from "../types/results.ts";
import type { Types } from "../types/types.ts";
import type { Excuse } from "./kinds.ts";
import { losesErrors } from "./seen.ts";

/** A callback where it is handed over, with its type, its errors, and its code as far as this file has it. */
export type Handed = {
  readonly node: Node;
  readonly type: Type;
  readonly code: Node;
  readonly errors: Errors;
};

type Test = (callback: Handed, syntax: Syntax, types: Types) => boolean;

const isCallOf = (node: Node, name: RegExp): boolean =>
  is.isCallExpression(node) && name.test(calleeName(node));

/** Whether the callback is wrapped in `throwing`. One that a `rollbackOnErr` inside it gives serves only a savepoint. */
export function isThrowing(code: Node, syntax: Syntax, types: Types): boolean {
  return contains(code, (node) => {
    if (!is.isCallExpression(node)) return false;
    const declared = syntax.variableOf(node.expression)?.name;
    if (!declared || contains(code, (inner) => inner === declared)) return false;
    const type = types.at(node.expression);
    return type.getAliasSymbol()?.name === "Throwing" && types.packageOfFunction(type) === "@mishap/core";
  });
}

/** It looks at an error and then throws, so what it still returns is meant as a value: a 404 that may be cached. */
function throwsSomeErrors({ code }: Handed): boolean {
  const isError = (node: Node): boolean => is.isIdentifier(node) && /^(error|isErr)$|Error$/.test(node.text);
  const throws = (node: Node): boolean => is.isThrowStatement(node) || isCallOf(node, /^unwrap$/);
  const conditionOf = (node: Node): Node | undefined => {
    if (is.isConditionalExpression(node)) return node.condition;
    return is.isIfStatement(node) || is.isSwitchStatement(node) ? node.expression : undefined;
  };
  return contains(code, (node) => {
    const condition = conditionOf(node);
    return condition !== undefined && contains(condition, isError) && contains(node, throws);
  });
}

function readsFirstParameter(node: Node, syntax: Syntax, types: Types): boolean {
  const code = codeOf(node, syntax);
  if (!isFunction(code)) {
    const type = types.at(node);
    const parameter = types.firstParameter(type);
    return type.getSymbol()?.name === "unwrap" || Boolean(parameter && types.errorsIn(parameter, "value"));
  }
  const parameter = (code as { parameters?: readonly Node[] }).parameters?.[0];
  if (!parameter) return false;
  const name = nameOf(parameter);
  if (is.isObjectBindingPattern(name)) return !takesOnlyData(name);
  const variable = syntax.variableOf(name);
  return variable !== undefined && readsOf(variable).length > 0;
}

/** What is asked for its error: `result` in `result.error`, `{ error } = result` or `isErr(result)`. */
function askedForError(node: Node): Node | undefined {
  if (is.isPropertyAccessExpression(node)) return node.name.text === "error" ? node.expression : undefined;
  if (is.isBindingElement(node) && keyOf(node) === "error") {
    const holder = node.parent.parent;
    return (is.isVariableDeclaration(holder) && holder.initializer) || node.parent;
  }
  return is.isCallExpression(node) && /^(isErr|isOk|unwrap)$/.test(calleeName(node))
    ? node.arguments[0]
    : undefined;
}

/** The app keeps the Result as its data on purpose, and looks at the error in an option or further on in the file. */
function isOpenedLater({ node, code, errors }: Handed, syntax: Syntax, types: Types): boolean {
  const options = above(node, is.isObjectLiteralExpression);
  const listeners = (options && is.isObjectLiteralExpression(options) ? [...options.properties] : []).filter(
    (option) => /^(onSuccess|onSettled|select)$/.test(keyOf(option) ?? ""),
  );
  const functionOf = (option: Node): Node =>
    is.isPropertyAssignment(option) ? option.initializer : nameOf(option);
  if (listeners.some((option) => readsFirstParameter(functionOf(option), syntax, types))) return true;
  // Such an `onSuccess` runs for an Err, whoever opens it afterwards.
  if (listeners.some((option) => keyOf(option) === "onSuccess")) return false;
  // A Result from another call of the same function says nothing of this one.
  function mayBeTheLibrarys(asked: Node): boolean {
    const source = definitionOf(asked, syntax);
    return !isCall(source) || /^(@tanstack\/|swr$)/.test(types.originOf(source).package ?? "");
  }
  return syntax.nodes
    .flatMap((one) => (isInside(one, code) ? [] : (askedForError(one) ?? [])))
    .filter(mayBeTheLibrarys)
    .some((asked) => types.errorsIn(types.at(asked), "value")?.names.join() === errors.names.join());
}

/** `accessMode: "read only"`, `readOnly: true` and the like, in the call that starts the transaction. */
function isReadOnly({ node }: Handed): boolean {
  const call = above(node, is.isCallExpression);
  const parts = call && is.isCallExpression(call) ? [call.expression, ...call.arguments] : [];
  return parts.some(
    (part) => !isInside(node, part) && /["']read only["']|readOnly: true/i.test(part.getText()),
  );
}

export const EXCUSES: Record<Excuse, Test> = {
  "rolls back": ({ code }) => contains(code, (node) => isCallOf(node, /^(rollback|abortTransaction)$/)),
  "only reads": isReadOnly,
  "throws some errors": throwsSomeErrors,
  "error is seen": (callback, syntax, types) => !losesErrors(callback, syntax, types),
  "is opened later": isOpenedLater,
};
