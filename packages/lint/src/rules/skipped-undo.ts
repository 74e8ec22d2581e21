// no-result-as-success: a `catch` that undoes work, around code that returns its failure in place of throwing it.
import type { Node, TryStatement } from "typescript/ast";
import * as is from "typescript/ast/is";
import { returnsOf } from "../syntax/modules.ts";
import { calleeName } from "../syntax/usage.ts";
import { contains, findAncestor, isFunction, isInside, type Syntax } from "../syntax/variables.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";

const MESSAGE: Message = {
  rule: "no-result-as-success",
  problem: "The `catch` below undoes the work only after a throw",
  outcome: "would skip it",
  advice:
    "Undo before you return the Err too. Or use `$.onErr` in `gen`, or `rollbackOnErr` for a transaction, from @mishap/core/flow.",
  foreignAdvice: "Undo before you return the error too.",
};

/** Only verbs that can mean nothing else: a `catch` that logs, counts or closes something is right as it is. */
function undoes(node: Node): boolean {
  if (is.isStringLiteral(node) || is.isNoSubstitutionTemplateLiteral(node))
    return /^rollback;?$/i.test(node.text);
  return (
    is.isCallExpression(node) &&
    /^(roll[bB]ack(?!OnErr)|abortTransaction|refund|undo|revert|compensate)/.test(calleeName(node))
  );
}

function checkTry(statement: TryStatement): Candidate[] {
  const { tryBlock, catchClause, finallyBlock } = statement;
  if (!catchClause || !contains(catchClause, undoes)) return [];
  const fn = findAncestor(statement, isFunction);
  if (!fn || [tryBlock, finallyBlock].some((block) => block && contains(block, undoes))) return [];
  return returnsOf(fn)
    .filter((node) => isInside(node, tryBlock))
    .map((node) => ({ node, check: (type, types) => toViolation(types.errorsIn(type, "value"), MESSAGE) }));
}

export function findSkippedUndo(syntax: Syntax): Candidate[] {
  return syntax.nodes.flatMap((node) => (is.isTryStatement(node) ? checkTry(node) : []));
}
