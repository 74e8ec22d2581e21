// no-raw-result: an error in the data that an adapter sends. An adapter makes each `Err` public, but not a bare error.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { codeOf, decoratorsOf } from "../syntax/callbacks.ts";
import { definitionOf, nameOf } from "../syntax/modules.ts";
import { calleeName, receiverOf } from "../syntax/usage.ts";
import { isInside, type Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import { toRawMessage } from "./caller-kinds.ts";
import { type Candidate, toViolation } from "./candidate.ts";

const ERROR_IN_DATA = toRawMessage(
  "This handler's data holds an error that is not in an `Err`",
  "To fail, return `Err(error)`. To send a failure as a part of the data, keep it in its Result, which the adapter makes public.",
);
const VERBATIM = toRawMessage(
  "No adapter looks inside `verbatim`",
  "Give `verbatim` only the data: check `error` first, and keep Results outside it.",
);

/** The methods of adapters that send what they are given, or what that returns. */
const SENDING_METHODS = /^(handle|respond|action|asData|result)$/;

/** The decorators that make a method a handler, by package. */
const NEST_HANDLERS: Record<string, RegExp> = {
  "@nestjs/common": /^(Get|Post|Put|Patch|Delete|All)$/,
  "@nestjs/graphql": /^(Query|Mutation|ResolveField)$/,
  "@nestjs/microservices": /^MessagePattern$/,
  "@nestjs/websockets": /^SubscribeMessage$/,
};

const isSendingCall = (node: Node): node is CallExpression =>
  is.isCallExpression(node) && SENDING_METHODS.test(calleeName(node));

const isAdapters = (callee: Type, types: Types): boolean =>
  types.packageOfFunction(callee)?.startsWith("@mishap/") ?? false;

/** Whether a node is in a function that this file gives to an adapter. */
export function isInAdapter(node: Node, syntax: Syntax, types: Types): boolean {
  return syntax.nodes
    .filter(isSendingCall)
    .filter((call) => call.arguments.some((argument) => isInside(node, codeOf(argument, syntax))))
    .some((call) => isAdapters(types.at(call.expression), types));
}

function checkData(node: Node, types: Types) {
  const type = types.at(node);
  return toViolation(types.errorsInData(types.returned(type) ?? type), ERROR_IN_DATA);
}

/** The handler, the Result in Hono's `respond(c, result)`, or the resolver in tRPC's `handle(procedure.query(resolver))`. */
function sentBy(call: CallExpression, syntax: Syntax): Node | undefined {
  const argument = call.arguments[calleeName(call) === "respond" ? 1 : 0];
  const procedure = argument && definitionOf(argument, syntax);
  const isProcedure =
    procedure &&
    is.isCallExpression(procedure) &&
    receiverOf(procedure) &&
    /^(query|mutation|subscription)$/.test(calleeName(procedure));
  return isProcedure ? (procedure.arguments[0] ?? argument) : argument;
}

function checkAdapterCall(call: CallExpression, syntax: Syntax): Candidate[] {
  const sent = sentBy(call, syntax);
  if (!sent) return [];
  return [
    {
      node: call.expression,
      shownAt: sent,
      check: (callee, types) => (isAdapters(callee, types) ? checkData(sent, types) : undefined),
    },
  ];
}

function checkNestMethod(method: Node): Candidate[] {
  return decoratorsOf(method).map((decorator) => ({
    node: is.isCallExpression(decorator) ? decorator.expression : decorator,
    shownAt: nameOf(method),
    check(type, types) {
      if (!((types.packageOfFunction(type) ?? "") in NEST_HANDLERS)) return;
      const { package: from = "", name = "" } = types.declarationOf(decorator);
      return NEST_HANDLERS[from]?.test(name) ? checkData(nameOf(method), types) : undefined;
    },
  }));
}

function checkVerbatim(call: CallExpression): Candidate[] {
  return call.arguments.slice(0, 1).map((node) => ({
    node,
    check(type, types) {
      const errors = types.privateErrorsIn(type);
      // Another library's Result may be a stranger's JSON, which is what `verbatim` is for.
      const isFound = errors?.areFromMishap && types.declarationOf(call).package === "@mishap/core";
      return isFound ? toViolation(errors, VERBATIM) : undefined;
    },
  }));
}

export function findErrorsInData(syntax: Syntax): Candidate[] {
  return syntax.nodes.flatMap((node) => {
    if (is.isMethodDeclaration(node)) return checkNestMethod(node);
    if (is.isCallExpression(node) && calleeName(node) === "verbatim") return checkVerbatim(node);
    return isSendingCall(node) ? checkAdapterCall(node, syntax) : [];
  });
}
