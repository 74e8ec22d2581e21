// no-unread-result: a call whose Result's error nobody can see. unread-variables.ts follows one that is stored.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { isUnyieldedStep } from "../syntax/gen.ts";
import { calleeName, isCall, type Usage, usageOf } from "../syntax/usage.ts";
import type { Syntax } from "../syntax/variables.ts";
import type { SearchIn } from "../types/results.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";
import { isHandledElsewhere, losesErrors } from "./handled.ts";

const rule = "no-unread-result";

export const UNREAD: Record<Exclude<Usage, "used">, Message> = {
  dropped: {
    rule,
    problem: "Nobody reads this Result",
    advice: "Read its `error`, return it, or `unwrap` it. To ignore it on purpose, write `void` before it.",
    foreignAdvice: "Read its `error`, or return it. To ignore it on purpose, write `void` before it.",
  },
  tested: {
    rule,
    problem: "A Result is always true",
    advice: "Test its `error`, or use `isOk`.",
    foreignAdvice: "Test its `error`.",
  },
  printed: {
    rule,
    problem: 'A Result in a string is "[object Object]"',
    advice: "Check its `error`, and put its `data` in the string.",
  },
  "data only": {
    rule,
    problem: "Only the `data` of this Result is read",
    advice: "Take `error` too and check it, or use `unwrap` or `unwrapOr`.",
    foreignAdvice: "Take `error` too and check it. To ignore it on purpose, bind it as `error: _`.",
  },
};

const UNYIELDED_STEP: Message = {
  rule,
  problem: "This step is never run",
  advice: "Write `yield*` before it.",
};

/** These drop what their first argument returns. */
export const DROPS_RETURN: RegExp = /^(forEach|setTimeout|setInterval|setImmediate|queueMicrotask)$/;

/** A node whose Result comes from the call `source`, and is not read. */
type Unread = { node: Node; source: Node; message: Message; searchIn: SearchIn };

export function unreadCandidate({ node, source, message, searchIn }: Unread, syntax: Syntax): Candidate {
  return {
    node,
    check(type, types) {
      const errors = types.errorsIn(type, searchIn);
      if (!errors || (message === UNREAD.tested && !types.isAlwaysResult(type))) return;
      return isHandledElsewhere(source, syntax, types) ? undefined : toViolation(errors, message);
    },
  };
}

function droppedCallbackCandidate(node: Node, caller: string, syntax: Syntax): Candidate {
  return {
    node,
    check(type, types) {
      const returned = types.returned(type);
      const errors = returned && types.errorsIn(returned, "lists");
      if (!errors || !losesErrors({ code: node, type }, syntax, types)) return;
      return toViolation(errors, {
        rule,
        problem: `\`${caller}\` drops the Result of this function`,
        advice: "Read each `error` in the function, or collect the Results and give them to `all`.",
        foreignAdvice: "Read each `error` in the function.",
      });
    },
  };
}

function checkCall(node: Node, syntax: Syntax): Candidate[] {
  const [first] = is.isCallExpression(node) ? node.arguments : [];
  if (is.isCallExpression(node) && first) {
    if (isUnyieldedStep(node, syntax))
      return [unreadCandidate({ node, source: first, message: UNYIELDED_STEP, searchIn: "lists" }, syntax)];
    if (DROPS_RETURN.test(calleeName(node)))
      return [droppedCallbackCandidate(first, calleeName(node), syntax)];
  }
  const usage = usageOf(node);
  if (usage === "used") return [];
  const searchIn = usage === "dropped" ? "lists" : "value";
  return [unreadCandidate({ node, source: node, message: UNREAD[usage], searchIn }, syntax)];
}

export function findUnreadCalls(syntax: Syntax): Candidate[] {
  return syntax.nodes.filter(isCall).flatMap((node) => checkCall(node, syntax));
}
