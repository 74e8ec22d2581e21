// Whether a Result that is dropped in one place has its error logged, shown or stored in another.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { readsOf } from "../syntax/assignments.ts";
import { returnsOf } from "../syntax/modules.ts";
import { calleeName, isCall, receiverOf, skipWrappers } from "../syntax/usage.ts";
import { contains, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";

/** `useResultAction` keeps the error as state. */
const REACT = "@mishap/react";

export function isHandledElsewhere(call: Node, syntax: Syntax, types: Types): boolean {
  if (!is.isCallExpression(call)) return false;
  const isTap = (node: Node): boolean =>
    is.isCallExpression(node) &&
    (calleeName(node) === "tapErr" || types.at(node.expression).getSymbol()?.name === "tapErr");
  if (contains(call, isTap) || types.declarationOf(call).package === REACT) return true;
  // The call only hands back Results that are stored elsewhere: `queue.shift()`, or `await Promise.all([first, second])`.
  const inputs = [receiverOf(call) ?? [], ...call.arguments]
    .flat()
    .map(skipWrappers)
    .flatMap((node): readonly Node[] => (is.isArrayLiteralExpression(node) ? node.elements : [node]));
  return inputs.some((node) => {
    const variable = syntax.variableOf(node);
    const isKept = variable
      ? variable.isExported || readsOf(variable).length > 1 || is.isParameterDeclaration(variable.name.parent)
      : is.isPropertyAccessExpression(node);
    return isKept && types.errorsIn(types.at(node), "lists");
  });
}

/** `Err(error)`, where the function has also shown or logged `error`. */
function isErrOfSeen(node: Node, syntax: Syntax): boolean {
  const [error] = is.isCallExpression(node) && calleeName(node) === "Err" ? node.arguments : [];
  const variable = error && syntax.variableOf(error);
  return variable !== undefined && readsOf(variable).length > 1;
}

/** Whether errors are lost if nobody looks at what a function returns. */
export function losesErrors(
  { code, type }: { code: Node; type: Type },
  syntax: Syntax,
  types: Types,
): boolean {
  if (!isFunction(code)) return types.packageOfFunction(type) !== REACT;
  return returnsOf(code).some((node) => {
    const variable = syntax.variableOf(node);
    const isUnread = variable
      ? is.isVariableDeclaration(variable.name.parent) &&
        readsOf(variable).length === 1 &&
        contains(code, (one) => one === variable.name)
      : (isCall(node) || is.isConditionalExpression(node)) &&
        !isErrOfSeen(node, syntax) &&
        !isHandledElsewhere(node, syntax, types);
    return isUnread && types.errorsIn(types.at(node), "lists");
  });
}
