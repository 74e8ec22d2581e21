// no-result-as-success: a function that can return an Err, given to a caller that takes any return for a success.
//
// 1. Each place that may hand over a function is a suspect. Nearly all are cleared by their caller, or by what they return.
// 2. takers.ts looks the caller up in callers.ts, by where it is declared. Any other caller counts only if it asks for `void`.
// 3. The kind of caller, in kinds.ts, gives the advice, and the excuses that clear the suspect after all.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Callback, callbacksOf, codeOf, mayGiveResult } from "../syntax/callbacks.ts";
import { bare, calleeName, isCall, keyOf, receiverOf, widest } from "../syntax/fate.ts";
import { functionsUnder } from "../syntax/modules.ts";
import { contains, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import { EXCUSES, isThrowing } from "./excuses.ts";
import { KINDS, toWords } from "./kinds.ts";
import { isSeenElsewhere } from "./seen.ts";
import { type Suspect, toVerdict } from "./suspect.ts";
import { calleeOf, findTaker, isEventName, isWorthAsking, mayBeTaken, type Taker } from "./takers.ts";

/** `takerOf` is asked only about a function that can return an Err. */
export function suspectTaken(
  node: Node,
  syntax: Syntax,
  takerOf: (types: Types) => Taker | undefined,
): Suspect {
  return {
    node,
    judge(type, types) {
      const returned = types.returned(type);
      const errors = returned && types.errorsIn(returned, "value");
      const taker = errors && takerOf(types);
      if (!taker || (taker.kind === "predicate" && !types.isAlwaysResult(returned))) return;
      const code = codeOf(node, syntax);
      const { excuses = [] } = KINDS[taker.kind];
      const isExcused =
        isThrowing(code, syntax, types) ||
        excuses.some((excuse) => EXCUSES[excuse]({ node, type, code, errors }, syntax, types));
      return isExcused ? undefined : toVerdict(errors, toWords(taker.name, taker.kind));
    },
  };
}

function checkCallback(callback: Callback, syntax: Syntax): Suspect {
  const { node, judge } = suspectTaken(callback.node, syntax, (types) => findTaker(callback, types));
  return {
    node: calleeOf(callback),
    shownAt: node,
    judge: (callee, types) =>
      mayBeTaken(callback, callee, types) ? judge(types.at(node), types) : undefined,
  };
}

function checkAttribute(attribute: Node, syntax: Syntax): Suspect[] {
  const container = is.isJsxAttribute(attribute) ? attribute.initializer : undefined;
  const node =
    container && is.isJsxExpression(container) && container.expression && bare(container.expression);
  if (!node || !mayGiveResult(node)) return [];
  const key = keyOf(attribute);
  const element = attribute.parent.parent;
  const isFormAction = key === "action" || key === "formAction";
  if (!is.isJsxOpeningLikeElement(element) || !(isFormAction || isEventName(key))) return [];
  return [
    suspectTaken(node, syntax, (types) => {
      const isForm = () =>
        /^(form|button|input)$/.test(element.tagName.getText()) ||
        types.packageOfFunction(types.at(element.tagName)) === "next";
      if (isFormAction && isForm()) return { name: "React", kind: "form action" };
      return types.isReturnIgnored(node) ? { name: `\`${key}\``, kind: "dropped" } : undefined;
    }),
  ];
}

/** `save().then(() => say("Saved"))`. A `void` before it, or a callback that does nothing, ignores the Result on purpose. */
function checkThen(call: Node, syntax: Syntax): Suspect[] {
  if (!is.isCallExpression(call) || calleeName(call) !== "then") return [];
  const [receiver, [next]] = [receiverOf(call), call.arguments];
  if (!receiver || !isCall(bare(receiver)) || !next || !isFunction(next)) return [];
  const takesResult = (next as { parameters?: readonly Node[] }).parameters?.length;
  if (takesResult || !contains(next, isCall) || is.isVoidExpression(widest(call).parent)) return [];
  const advice = "Take the Result as a parameter, and check its `error` first.";
  const problem = "This callback runs after an Err too";
  return [
    {
      node: receiver,
      shownAt: next,
      judge(type, types) {
        const errors = types.errorsIn(type, "lists");
        if (!errors || isSeenElsewhere(bare(receiver), syntax, types)) return;
        return toVerdict(errors, { rule: "no-result-as-success", problem, advice });
      },
    },
  ];
}

export function findTakenForSuccess(syntax: Syntax): Suspect[] {
  return [
    ...callbacksOf(syntax)
      .filter(isWorthAsking)
      .map((callback) => checkCallback(callback, syntax)),
    ...functionsUnder("use cache", syntax).map(({ node, shownAt }) => ({
      ...suspectTaken(node, syntax, () => ({ name: "Next.js", kind: "Next.js cache" })),
      shownAt,
    })),
    ...syntax.nodes.flatMap((node) => [...checkAttribute(node, syntax), ...checkThen(node, syntax)]),
  ];
}
