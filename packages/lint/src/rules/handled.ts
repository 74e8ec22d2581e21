// Whether a Result that is dropped in one place has its error logged, shown or stored in another.
import { type IfStatement, type Node, SyntaxKind } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { assignmentTo, readsOf } from "../syntax/assignments.ts";
import { definitionOf, returnsOf } from "../syntax/modules.ts";
import {
  branchesOf,
  calleeName,
  isCall,
  keyOf,
  outermost,
  receiverOf,
  skipWrappers,
  usageOf,
} from "../syntax/usage.ts";
import {
  contains,
  findAncestor,
  isFunction,
  isInside,
  type Syntax,
  type Variable,
} from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";

/** `useResultAction` keeps the error as state, and `tasks.result` reports it. */
const HANDLING_PACKAGES = ["@mishap/react", "@mishap/task"];

export function isHandledElsewhere(call: Node, syntax: Syntax, types: Types): boolean {
  if (!is.isCallExpression(call)) return false;
  const isTap = (node: Node): boolean =>
    is.isCallExpression(node) &&
    (calleeName(node) === "tapErr" || types.at(node.expression).getSymbol()?.name === "tapErr");
  if (contains(call, isTap) || HANDLING_PACKAGES.includes(types.declarationOf(call).package ?? ""))
    return true;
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

/** `result`, in `result`, `result.error` and either of those in `Err(…)`. It may hold a Result or an error. */
function variableReturnedBy(node: Node, syntax: Syntax): Variable | undefined {
  const [error] = is.isCallExpression(node) && calleeName(node) === "Err" ? node.arguments : [];
  const value = error ?? node;
  return syntax.variableOf(
    is.isPropertyAccessExpression(value) && keyOf(value) === "error" ? value.expression : value,
  );
}

/** The whole of `result.error?.name === "Gone"`, `!isOk(result)` or `Err(result.error)`, for the `result` in it. */
function expressionAround(node: Node): Node {
  const { parent } = outermost(node);
  const isPart =
    is.isPropertyAccessExpression(parent) ||
    is.isPrefixUnaryExpression(parent) ||
    (is.isBinaryExpression(parent) && parent.operatorToken.kind !== SyntaxKind.EqualsToken) ||
    (is.isCallExpression(parent) && /^(Err|isErr|isOk|isErrorOf)$/.test(calleeName(parent)));
  return isPart ? expressionAround(parent) : outermost(node);
}

/** The statements that run only after a failure. If the condition is not plainly about one, they are all that it guards. */
function failureBranchOf({ expression, thenStatement, elseStatement, parent, end }: IfStatement): Node[] {
  const isForSuccess = /^(![\w.]+|isOk\(\w+\)|[\w.]+ ===? null)$/.test(expression.getText());
  if (!isForSuccess) return [thenStatement];
  if (elseStatement) return [elseStatement];
  const returnsEarly = is.isBlock(parent) && contains(thenStatement, is.isReturnStatement);
  return returnsEarly ? parent.statements.filter(({ pos }) => pos >= end) : [];
}

/** Whether a reference does more with an error than to test it and pass it on. */
function handlesError(use: Node): boolean {
  if (usageOf(use) === "data only") return false;
  const whole = expressionAround(use);
  const { parent } = whole;
  if (is.isReturnStatement(parent)) return false;
  if (!is.isIfStatement(parent))
    return !is.isConditionalExpression(parent) || !is.isReturnStatement(parent.parent);
  const acts = (node: Node): boolean => is.isExpressionStatement(node) || is.isThrowStatement(node);
  return failureBranchOf(parent).some((branch) => contains(branch, acts));
}

/** Whether errors are lost if nobody looks at what a function returns. */
export function losesErrors(
  { code, type }: { code: Node; type: Type },
  syntax: Syntax,
  types: Types,
): boolean {
  if (!isFunction(code)) return !HANDLING_PACKAGES.includes(types.packageOfFunction(type) ?? "");
  return returnsOf(code)
    .flatMap(branchesOf)
    .some((node) => {
      const variable = variableReturnedBy(node, syntax);
      // A parameter or an outer variable belongs to other code, which may read it.
      const isOwn =
        variable && isInside(variable.name, code) && !findAncestor(variable.name, is.isParameterDeclaration);
      const isUnhandled = variable
        ? (isOwn || isCall(node)) &&
          !variable.uses.some((use) => !assignmentTo(use) && handlesError(use)) &&
          !isHandledElsewhere(definitionOf(variable.name, syntax), syntax, types)
        : isCall(node) && !isHandledElsewhere(node, syntax, types);
      return isUnhandled && (types.errorsIn(types.at(node), "lists") ?? types.bareErrorsIn(types.at(node)));
    });
}
