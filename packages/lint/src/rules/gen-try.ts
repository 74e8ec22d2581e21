// no-unread-result: `try` in the body of `gen`. A failed step ends the body as `return` does, and not as `throw` does.
import type { Node, TryStatement } from "typescript/ast";
import * as is from "typescript/ast/is";
import { resultOfStep } from "../syntax/gen.ts";
import { isCall, skipWrappers } from "../syntax/usage.ts";
import { contains, findAncestor, isFunction, isInside, type Syntax } from "../syntax/variables.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";
import { unreadCandidate } from "./unread.ts";

const STEP_IN_FINALLY: Message = {
  rule: "no-unread-result",
  problem: "After an earlier failure, this step's Err is dropped and ends the `finally` block",
  advice:
    "To undo a step after a failure, use `$.onErr(() => undo())`, which keeps both errors. If it must always run, call it without `$` and read its `error`.",
};

const CATCH_AROUND_STEP: Message = {
  rule: "no-unread-result",
  problem: "This `catch` does not run when a step gives an Err",
  outcome: "would skip it",
  advice:
    "To undo earlier steps, use `$.onErr(() => undo())`. To recover, call the step without `$` and read its `error`.",
};

const LOGGING = /\b(console|log|logger|captureException)\b/i;

/** Whether a `try` block has code beside its steps that may throw, which is a reason for its `catch`. */
function mayThrowBesideSteps(node: Node, syntax: Syntax): boolean {
  if (isFunction(node) || resultOfStep(node, syntax)) return false;
  if (isCall(node) || is.isNewExpression(node) || is.isAwaitExpression(node) || is.isThrowStatement(node))
    return true;
  return Boolean(node.forEachChild((child) => mayThrowBesideSteps(child, syntax)));
}

/** A call that is made for its effect, and is no logging. A `catch` with one is meant to run for every failure. */
function isCleanUp(node: Node): boolean {
  const expression = is.isExpressionStatement(node) && skipWrappers(node.expression);
  if (!expression) return false;
  if (is.isYieldExpression(expression)) return true;
  return is.isCallExpression(expression) && !LOGGING.test(expression.expression.getText());
}

function checkTry(statement: TryStatement, syntax: Syntax): Candidate[] {
  const { tryBlock, catchClause, finallyBlock } = statement;
  const body = findAncestor(statement, isFunction);
  if (!body || !is.isFunctionExpression(body) || !body.asteriskToken) return [];
  const stepsIn = (block: Node): Node[] =>
    syntax.nodes
      .filter((node) => is.isYieldExpression(node) && isInside(node, block))
      .filter((node) => findAncestor(node, isFunction) === body)
      .flatMap((node) => resultOfStep(node, syntax) ?? []);

  const inFinally = (finallyBlock ? stepsIn(finallyBlock) : []).map((node) =>
    unreadCandidate({ node, source: node, message: STEP_IN_FINALLY, searchIn: "value" }, syntax),
  );
  if (!catchClause || (mayThrowBesideSteps(tryBlock, syntax) && !contains(catchClause, isCleanUp)))
    return inFinally;
  const skippingCatch = stepsIn(tryBlock).map(
    (node): Candidate => ({
      node,
      shownAt: catchClause,
      check: (type, types) => toViolation(types.errorsIn(type, "value"), CATCH_AROUND_STEP),
    }),
  );
  return [...inFinally, ...skippingCatch];
}

export function findTryInGen(syntax: Syntax): Candidate[] {
  return syntax.nodes.flatMap((node) => (is.isTryStatement(node) ? checkTry(node, syntax) : []));
}
