// no-result-as-success: a function that can return an Err, given to a caller that takes any return for a success.
//
// 1. Each expression that may pass a function to other code is a candidate.
// 2. find-caller.ts decides who calls that function. For most candidates it is nobody that we know, and the check ends.
// 3. caller-kinds.ts has the message for that kind of caller, and names the exemptions that apply to it.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { type Callback, callbacksOf, codeOf, mayGiveResult } from "../syntax/callbacks.ts";
import { firstParameterOf, functionsUnder } from "../syntax/modules.ts";
import { calleeName, isCall, keyOf, outermost, receiverOf, skipWrappers } from "../syntax/usage.ts";
import { contains, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Errors } from "../types/results.ts";
import type { Types } from "../types/types.ts";
import { KINDS, toMessage } from "./caller-kinds.ts";
import { type Candidate, toViolation } from "./candidate.ts";
import { EXEMPTIONS, isThrowing } from "./exemptions.ts";
import {
  type Caller,
  calleeOf,
  findCaller,
  hasKnownKey,
  isEventName,
  mayHaveKnownCaller,
} from "./find-caller.ts";
import { isHandledElsewhere } from "./handled.ts";

function errorsFor({ kind }: Caller, returned: Type, types: Types): Errors | undefined {
  if (KINDS[kind].sends) return types.privateErrorsIn(returned);
  if (kind === "predicate" && !types.isAlwaysResult(returned)) return;
  return types.errorsIn(returned, "value") ?? (KINDS[kind].losesBareErrors && types.bareErrorsIn(returned));
}

export function callbackCandidate(
  node: Node,
  syntax: Syntax,
  callerOf: (types: Types) => Caller | undefined,
): Candidate {
  return {
    node,
    check(type, types) {
      const returned = types.returned(type);
      const caller = returned && callerOf(types);
      const errors = caller && errorsFor(caller, returned, types);
      if (!errors) return;
      const code = codeOf(node, syntax);
      const { exemptions = [] } = KINDS[caller.kind];
      const isExempt =
        isThrowing(code, syntax, types) ||
        exemptions.some((exemption) => EXEMPTIONS[exemption]({ node, type, code, errors }, syntax, types));
      return isExempt ? undefined : toViolation(errors, toMessage(caller.name, caller.kind));
    },
  };
}

function checkCallback(callback: Callback, syntax: Syntax): Candidate {
  const { node, check } = callbackCandidate(callback.node, syntax, (types) => findCaller(callback, types));
  // routes.ts shows an export at its name too, so a function that both know gets one finding.
  const shownAt = is.isVariableDeclaration(node.parent) ? node.parent.name : node;
  const callee = calleeOf(callback);
  // Only a candidate's own type is asked for in bulk, so it should be the type that rules out most candidates.
  // A function is usually ruled out by its caller, and any other argument by not being a function.
  if (isFunction(node) || is.isMethodDeclaration(node.parent))
    return {
      node: callee,
      shownAt,
      check: (type, types) =>
        mayHaveKnownCaller(callback, type, types) ? check(types.at(node), types) : undefined,
    };
  return {
    node,
    shownAt,
    check: (type, types) =>
      types.isCallable(type) && mayHaveKnownCaller(callback, types.at(callee), types)
        ? check(type, types)
        : undefined,
  };
}

function checkAttribute(attribute: Node, syntax: Syntax): Candidate[] {
  const container = is.isJsxAttribute(attribute) ? attribute.initializer : undefined;
  const node =
    container && is.isJsxExpression(container) && container.expression && skipWrappers(container.expression);
  if (!node || !mayGiveResult(node)) return [];
  const key = keyOf(attribute);
  const element = attribute.parent.parent;
  const isFormAction = key === "action" || key === "formAction";
  if (!is.isJsxOpeningLikeElement(element) || !(isFormAction || isEventName(key))) return [];
  return [
    callbackCandidate(node, syntax, (types) => {
      const isForm = () =>
        /^(form|button|input)$/.test(element.tagName.getText()) ||
        types.packageOfFunction(types.at(element.tagName)) === "next";
      if (isFormAction && isForm()) return { name: "React", kind: "form action" };
      return types.isReturnIgnored(node) ? { name: `\`${key}\``, kind: "dropped" } : undefined;
    }),
  ];
}

/** `save().then(() => say("Saved"))`. A `void` before it, or a callback that does nothing, ignores the Result on purpose. */
function checkThen(call: Node, syntax: Syntax): Candidate[] {
  if (!is.isCallExpression(call) || calleeName(call) !== "then") return [];
  const [receiver, [next]] = [receiverOf(call), call.arguments];
  if (!receiver || !isCall(skipWrappers(receiver)) || !next || !isFunction(next)) return [];
  const takesResult = firstParameterOf(next);
  if (takesResult || !contains(next, isCall) || is.isVoidExpression(outermost(call).parent)) return [];
  const advice = "Take the Result as a parameter, and check its `error` first.";
  const problem = "This callback runs after an Err too";
  return [
    {
      node: receiver,
      shownAt: next,
      check(type, types) {
        const errors = types.errorsIn(type, "lists");
        if (!errors || isHandledElsewhere(skipWrappers(receiver), syntax, types)) return;
        return toViolation(errors, { rule: "no-result-as-success", problem, advice });
      },
    },
  ];
}

export function findTakenForSuccess(syntax: Syntax): Candidate[] {
  return [
    ...callbacksOf(syntax)
      .filter(hasKnownKey)
      .map((callback) => checkCallback(callback, syntax)),
    ...functionsUnder("use cache", syntax).map(({ node, shownAt }) => ({
      ...callbackCandidate(node, syntax, () => ({ name: "Next.js", kind: "Next.js cache" })),
      shownAt,
    })),
    ...syntax.nodes.flatMap((node) => [...checkAttribute(node, syntax), ...checkThen(node, syntax)]),
  ];
}
