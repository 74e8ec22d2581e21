// Signs that a callback's author has dealt with its Err, though the callback's type still has it.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { readsOf } from "../syntax/assignments.ts";
import { codeOf } from "../syntax/callbacks.ts";
import { definitionOf, firstParameterOf, nameOf, returnsOf } from "../syntax/modules.ts";
import { calleeName, isCall, keyOf, takesOnlyData } from "../syntax/usage.ts";
import { contains, findAncestor, isFunction, isInside, type Syntax } from "../syntax/variables.ts";
import type { Errors } from "../types/results.ts";
import type { Types } from "../types/types.ts";
import type { Exemption } from "./caller-kinds.ts";
import { losesErrors } from "./handled.ts";

/** A callback that can return an Err. `node` is where it is passed, and `code` its function, if this file declares it. */
export type FallibleCallback = {
  readonly node: Node;
  readonly type: Type;
  readonly code: Node;
  readonly errors: Errors;
};

type Test = (callback: FallibleCallback, syntax: Syntax, types: Types) => boolean;

const isCallOf = (node: Node, name: RegExp): boolean =>
  is.isCallExpression(node) && name.test(calleeName(node));

/** Whether the callback is wrapped in `throwing`. A `throwing` that is declared inside the callback belongs to a savepoint, and does not count. */
export function isThrowing(code: Node, syntax: Syntax, types: Types): boolean {
  return contains(code, (node) => {
    if (!is.isCallExpression(node)) return false;
    const declared = syntax.variableOf(node.expression)?.name;
    if (!declared || contains(code, (inner) => inner === declared)) return false;
    const type = types.at(node.expression);
    return type.getAliasSymbol()?.name === "Throwing" && types.packageOfFunction(type) === "@mishap/core";
  });
}

/** The callback throws for some errors, so it returns the others on purpose, such as a 404 that may be cached. */
function throwsSomeErrors({ code }: FallibleCallback): boolean {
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
  const parameter = firstParameterOf(code);
  if (!parameter) return false;
  const name = nameOf(parameter);
  if (is.isObjectBindingPattern(name)) return !takesOnlyData(name);
  const variable = syntax.variableOf(name);
  return variable !== undefined && readsOf(variable).length > 0;
}

/** The Result whose error a node reads: `result` in `result.error`, `{ error } = result` or `isErr(result)`. */
function resultReadAt(node: Node): Node | undefined {
  if (is.isPropertyAccessExpression(node)) return node.name.text === "error" ? node.expression : undefined;
  if (is.isBindingElement(node) && keyOf(node) === "error") {
    const holder = node.parent.parent;
    return (is.isVariableDeclaration(holder) && holder.initializer) || node.parent;
  }
  return is.isCallExpression(node) && /^(isErr|isOk|unwrap)$/.test(calleeName(node))
    ? node.arguments[0]
    : undefined;
}

/** The app keeps the Result as its data on purpose, and reads its error in an option such as `select`, or elsewhere in the file. */
function isReadLater({ node, code, errors }: FallibleCallback, syntax: Syntax, types: Types): boolean {
  const options = findAncestor(node, is.isObjectLiteralExpression);
  const listeners = (options && is.isObjectLiteralExpression(options) ? [...options.properties] : []).filter(
    (option) => /^(onSuccess|onSettled|select)$/.test(keyOf(option) ?? ""),
  );
  const functionOf = (option: Node): Node =>
    is.isPropertyAssignment(option) ? option.initializer : nameOf(option);
  if (listeners.some((option) => readsFirstParameter(functionOf(option), syntax, types))) return true;
  // An `onSuccess` that ignores the Result runs for an Err too, even if other code reads the error later.
  if (listeners.some((option) => keyOf(option) === "onSuccess")) return false;
  // Only a Result that came through the query library counts, and not one from a direct call of the same function.
  function mayComeFromLibrary(result: Node): boolean {
    const source = definitionOf(result, syntax);
    return !isCall(source) || /^(@tanstack\/|swr$)/.test(types.declarationOf(source).package ?? "");
  }
  return syntax.nodes
    .flatMap((one) => (isInside(one, code) ? [] : (resultReadAt(one) ?? [])))
    .filter(mayComeFromLibrary)
    .some((result) => types.errorsIn(types.at(result), "value")?.names.join() === errors.names.join());
}

/** `accessMode: "read only"`, `readOnly: true` and the like, in the call that starts the transaction. */
export function isReadOnly({ node }: { readonly node: Node }): boolean {
  const call = findAncestor(node, is.isCallExpression);
  const parts = call && is.isCallExpression(call) ? [call.expression, ...call.arguments] : [];
  return parts.some(
    (part) => !isInside(node, part) && /["']read only["']|readOnly: true/i.test(part.getText()),
  );
}

/** Every Result that it returns comes from `tasks.result`, which has reported the error. */
function isReported({ code }: FallibleCallback, syntax: Syntax, types: Types): boolean {
  const results = returnsOf(code).filter((node) => types.errorsIn(types.at(node), "value"));
  const isFromTask = (node: Node): boolean =>
    types.declarationOf(definitionOf(node, syntax)).package === "@mishap/task";
  return results.length > 0 && results.every(isFromTask);
}

export const EXEMPTIONS: Record<Exemption, Test> = {
  "rolls back": ({ code }) => contains(code, (node) => isCallOf(node, /^(rollback|abortTransaction)$/)),
  "only reads": isReadOnly,
  "throws some errors": throwsSomeErrors,
  "handles the error": (callback, syntax, types) => !losesErrors(callback, syntax, types),
  "is reported": isReported,
  "is read later": isReadLater,
};
