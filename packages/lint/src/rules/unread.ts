// no-unread-result: a call whose Result's error nobody can see. unread-variables.ts follows one that is stored.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { calleeName, type Fate, fateOf, isCall, widest } from "../syntax/fate.ts";
import { above, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Reach } from "../types/results.ts";
import { isSeenElsewhere, losesErrors } from "./seen.ts";
import { type Suspect, toVerdict, type Words } from "./suspect.ts";

const rule = "no-unread-result";

export const UNREAD: Record<Exclude<Fate, "used">, Words> = {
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

const IDLE_STEP: Words = { rule, problem: "This step is never run", advice: "Write `yield*` before it." };

/** These drop what their first argument returns. */
export const DROPS_RETURN: RegExp = /^(forEach|setTimeout|setInterval|setImmediate|queueMicrotask)$/;

/** A node whose Result comes from the call `source`, and is not read. */
type Unread = { node: Node; source: Node; words: Words; reach: Reach };

export function suspectUnread({ node, source, words, reach }: Unread, syntax: Syntax): Suspect {
  return {
    node,
    judge(type, types) {
      const errors = types.errorsIn(type, reach);
      if (!errors || (words === UNREAD.tested && !types.isAlwaysResult(type))) return;
      return isSeenElsewhere(source, syntax, types) ? undefined : toVerdict(errors, words);
    },
  };
}

/** Whether a call is `$(…)` in the body of `gen`, with no `yield*` to run it. */
export function isIdleStep(call: CallExpression, { variableOf }: Syntax): boolean {
  const parameter = variableOf(call.expression)?.name.parent;
  const body = parameter?.parent;
  if (
    !parameter ||
    !body ||
    !is.isFunctionExpression(body) ||
    !body.asteriskToken ||
    body.parameters[0] !== parameter
  )
    return false;
  const isRun = (node: Node): boolean => {
    const { parent } = widest(node);
    if (is.isYieldExpression(parent)) return Boolean(parent.asteriskToken);
    if (is.isVariableDeclaration(parent))
      return variableOf(parent.name)?.uses.some((use) => is.isYieldExpression(widest(use).parent)) ?? false;
    // It is passed to something that may run it.
    return (
      fateOf(node) === "used" && !is.isPropertyAccessExpression(parent) && above(node, isFunction) !== body
    );
  };
  return !isRun(call);
}

function suspectCallback(node: Node, caller: string, syntax: Syntax): Suspect {
  return {
    node,
    judge(type, types) {
      const returned = types.returned(type);
      const errors = returned && types.errorsIn(returned, "lists");
      if (!errors || !losesErrors({ code: node, type }, syntax, types)) return;
      return toVerdict(errors, {
        rule,
        problem: `\`${caller}\` drops the Result of this function`,
        advice: "Read each `error` in the function, or collect the Results and give them to `all`.",
        foreignAdvice: "Read each `error` in the function.",
      });
    },
  };
}

function checkCall(node: Node, syntax: Syntax): Suspect[] {
  const [first] = is.isCallExpression(node) ? node.arguments : [];
  if (is.isCallExpression(node) && first) {
    if (isIdleStep(node, syntax))
      return [suspectUnread({ node, source: first, words: IDLE_STEP, reach: "lists" }, syntax)];
    if (DROPS_RETURN.test(calleeName(node))) return [suspectCallback(first, calleeName(node), syntax)];
  }
  const fate = fateOf(node);
  if (fate === "used") return [];
  const reach = fate === "dropped" ? "lists" : "value";
  return [suspectUnread({ node, source: node, words: UNREAD[fate], reach }, syntax)];
}

export function findUnreadCalls(syntax: Syntax): Suspect[] {
  return syntax.nodes.filter(isCall).flatMap((node) => checkCall(node, syntax));
}
