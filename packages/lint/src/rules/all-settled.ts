// no-result-as-success: `Promise.allSettled` whose caller looks only for rejections. A promise of an Err is fulfilled.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { firstParameterOf, nameOf } from "../syntax/modules.ts";
import { calleeName, keyOf, outermost, usageOf } from "../syntax/usage.ts";
import { contains, findAncestor, isFunction, type Syntax } from "../syntax/variables.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";
import { isHandledElsewhere } from "./handled.ts";

const MESSAGE: Message = {
  rule: "no-result-as-success",
  problem: "`allSettled` counts an Err as fulfilled, and nobody reads the `value`",
  advice: "Check `value.error` of each fulfilled item, or give the Results to `all`, from @mishap/core/flow.",
  foreignAdvice: "Check `value.error` of each fulfilled item.",
};

const WITHOUT_VALUE = /^(status|reason|length)$/;
/** Methods whose result holds none of the items, unless the callback returns one. */
const CONSUMING = /^(some|every|forEach|map|flatMap|findIndex|then)$/;
const SELECTING = /^(filter|find)$/;

const keepsOnlyRejected = (predicate: Node): boolean =>
  /=== ["']rejected["']|!== ["']fulfilled["']/.test(predicate.getText());

/** Whether the code that gets a name or a pattern surely reads no `value`. */
function bindsNoValue(name: Node, syntax: Syntax): boolean {
  if (is.isObjectBindingPattern(name))
    return name.elements.every((one) => WITHOUT_VALUE.test(keyOf(one) ?? ""));
  if (is.isArrayBindingPattern(name)) return name.elements.every((one) => bindsNoValue(nameOf(one), syntax));
  const variable = syntax.variableOf(name);
  return Boolean(variable && !variable.isExported && variable.uses.every((use) => readsNoValue(use, syntax)));
}

function methodReadsNoValue(call: CallExpression, syntax: Syntax): boolean {
  const [name, [callback]] = [calleeName(call), call.arguments];
  const item = callback && firstParameterOf(callback);
  if (!item || !bindsNoValue(nameOf(item), syntax)) return false;
  if (SELECTING.test(name)) return keepsOnlyRejected(callback) || readsNoValue(call, syntax);
  return CONSUMING.test(name);
}

/** `expression` is the list, or one of its items. Any use that is not listed here may read a `value`. */
function readsNoValue(expression: Node, syntax: Syntax): boolean {
  const node = outermost(expression);
  const { parent } = node;
  if (is.isElementAccessExpression(parent)) return readsNoValue(parent, syntax);
  if (is.isVariableDeclaration(parent)) return bindsNoValue(parent.name, syntax);
  if (is.isForOfStatement(parent) && is.isVariableDeclarationList(parent.initializer))
    return parent.initializer.declarations.every(({ name }) => bindsNoValue(name, syntax));
  if (!is.isPropertyAccessExpression(parent)) return usageOf(node) === "tested";
  const call = parent.parent;
  return is.isCallExpression(call) && call.expression === parent
    ? methodReadsNoValue(call, syntax)
    : WITHOUT_VALUE.test(parent.name.text);
}

export function findAllSettled(syntax: Syntax): Candidate[] {
  return syntax.nodes.flatMap((node): Candidate[] => {
    if (!is.isCallExpression(node) || calleeName(node) !== "allSettled" || !readsNoValue(node, syntax))
      return [];
    // A list that is not read at all is a finding of no-unread-result.
    const scope = findAncestor(node, isFunction) ?? syntax.source;
    if (!contains(scope, (one) => keyOf(one) === "status")) return [];
    return [
      {
        node,
        check: (type, types) =>
          isHandledElsewhere(node, syntax, types)
            ? undefined
            : toViolation(types.errorsIn(type, "lists"), MESSAGE),
      },
    ];
  });
}
