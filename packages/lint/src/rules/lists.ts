// A list of Results that is used, though nobody reads an error in it.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { readsOf } from "../syntax/assignments.ts";
import { readsOnly } from "../syntax/fields.ts";
import { calleeName, keyOf, outermost, receiverOf } from "../syntax/usage.ts";
import { contains, findAncestor, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Candidate, Message } from "./candidate.ts";
import { unreadCandidate } from "./unread.ts";

const ONLY_STATUS: Message = {
  rule: "no-result-as-success",
  problem: "`allSettled` counts an Err as fulfilled, and nobody reads the `value`",
  advice: "Check `value.error` of each fulfilled item, or give the Results to `all`, from @mishap/core/flow.",
  foreignAdvice: "Check `value.error` of each fulfilled item.",
};

const ONLY_DATA: Message = {
  rule: "no-unread-result",
  problem: "Nobody reads an `error` in this list of Results",
  advice: "Give the list to `all`, from @mishap/core/flow, and check the Result that it gives.",
  foreignAdvice: "Check the `error` of each item.",
};

/** Whether a list goes to a method, or to a variable that is read. unread.ts and unread-variables.ts report the rest. */
function isUsedAsList(call: Node, syntax: Syntax): boolean {
  const { parent } = outermost(call);
  if (is.isPropertyAccessExpression(parent)) return parent.name.text !== "then";
  const variable = is.isVariableDeclaration(parent) && syntax.variableOf(parent.name);
  return Boolean(variable && readsOf(variable).length > 0);
}

function messageFor(call: CallExpression, syntax: Syntax): Message | undefined {
  const name = calleeName(call);
  if (name === "all" && receiverOf(call)?.getText() === "Promise")
    return isUsedAsList(call, syntax) && readsOnly(call, /^(data|length)$/, syntax) ? ONLY_DATA : undefined;
  if (name !== "allSettled" || !readsOnly(call, /^(status|reason|length)$/, syntax)) return;
  const scope = findAncestor(call, isFunction) ?? syntax.source;
  return contains(scope, (node) => keyOf(node) === "status") ? ONLY_STATUS : undefined;
}

export function findUnreadLists(syntax: Syntax): Candidate[] {
  return syntax.nodes.flatMap((node): Candidate[] => {
    const message = is.isCallExpression(node) && messageFor(node, syntax);
    return message ? [unreadCandidate({ node, source: node, message, searchIn: "lists" }, syntax)] : [];
  });
}
