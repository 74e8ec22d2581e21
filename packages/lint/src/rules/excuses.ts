// Signs that a callback's author has dealt with its Err, though the callback's type still has it.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { codeOf } from "../syntax/callbacks.ts";
import { calleeName, keyOf, takesOnlyData } from "../syntax/fate.ts";
import { nameOf } from "../syntax/modules.ts";
import { readsOf } from "../syntax/stores.ts";
import { above, contains, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import type { Excuse } from "./kinds.ts";
import { losesErrors } from "./seen.ts";

/** A callback where it is handed over, with its type, and its code as far as this file has it. */
export type Handed = { readonly node: Node; readonly type: Type; readonly code: Node };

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

/** An option beside it is given the Result, and reads more than its `data`. */
function isOpenedByOption({ node }: Handed, syntax: Syntax, types: Types): boolean {
  const options = above(node, is.isObjectLiteralExpression);
  if (!options || !is.isObjectLiteralExpression(options)) return false;
  return options.properties.some(
    (option) =>
      /^(onSuccess|onSettled|select)$/.test(keyOf(option) ?? "") &&
      readsFirstParameter(
        is.isPropertyAssignment(option) ? option.initializer : nameOf(option),
        syntax,
        types,
      ),
  );
}

export const EXCUSES: Record<Excuse, Test> = {
  "rolls back": ({ code }) => contains(code, (node) => isCallOf(node, /^(rollback|abortTransaction)$/)),
  "throws some errors": throwsSomeErrors,
  "error is seen": (callback, syntax, types) => !losesErrors(callback, syntax, types),
  "an option opens it": isOpenedByOption,
};
