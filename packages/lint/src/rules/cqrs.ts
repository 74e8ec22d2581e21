// no-result-as-success: commands of @nestjs/cqrs, whose Result gets lost between the handler and the sender.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import { decoratorsOf } from "../syntax/callbacks.ts";
import { readsOnly } from "../syntax/fields.ts";
import { nameOf } from "../syntax/modules.ts";
import { calleeName, keyOf, outermost, usageOf } from "../syntax/usage.ts";
import { isInside, type Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";

const IN_SAGA: Message = {
  rule: "no-result-as-success",
  problem: "A saga drops the Result of the command that it emits",
  advice:
    "Execute the command in an `@EventsHandler`, inside `tasks.run` from @mishap/task, which reports the error.",
  foreignAdvice: "Execute the command in an `@EventsHandler`, and read its `error`.",
};

const UNTYPED: Message = {
  rule: "no-result-as-success",
  problem: "The handler returns a Result, which the type of this call hides",
  advice:
    "Let the command extend `Command<Result<…>>`, or the query `Query<Result<…>>`, and give `execute` no type arguments.",
};

/** The bus runs a command that a saga emits, and drops what its handler returns. */
function findSagaCommands(syntax: Syntax): Candidate[] {
  const sagas = syntax.nodes
    .filter(is.isPropertyDeclaration)
    .filter((property) =>
      decoratorsOf(property).some((one) => is.isCallExpression(one) && calleeName(one) === "Saga"),
    );
  if (sagas.length === 0) return [];
  return syntax.nodes
    .filter((node) => is.isNewExpression(node) && sagas.some((saga) => isInside(node, saga)))
    .filter((command) => {
      const { parent } = outermost(command);
      return !is.isCallExpression(parent) || calleeName(parent) !== "execute";
    })
    .map((node) => ({
      node,
      check(type, types) {
        // `Command<T>` has one field of its own, which exists to carry `T`.
        const result = types.fieldDeclaredBy(type, "@nestjs/cqrs");
        return toViolation(result && types.errorsIn(result, "value"), IN_SAGA);
      },
    }));
}

/** What `execute` returns, in the class that has `@CommandHandler(TheCommand)` or `@QueryHandler(TheQuery)`. */
function resultOfHandler(command: Type, types: Types): Type | undefined {
  const symbol = command.getSymbol();
  if (!symbol) return;
  const isForCommand = (decorator: Node): boolean =>
    is.isCallExpression(decorator) &&
    /^(Command|Query)Handler$/.test(calleeName(decorator)) &&
    decorator.arguments.some((one) => types.at(one).getSymbol()?.id === symbol.id);
  const execute = types
    .ownFilesWith(`Handler(${symbol.name})`)
    .flatMap(({ statements }) => statements.filter(is.isClassDeclaration))
    .find((handler) => decoratorsOf(handler).some(isForCommand))
    ?.members.find((member) => keyOf(member) === "execute");
  return execute && types.returned(types.at(nameOf(execute)));
}

/** `bus.execute(command)` gives `any`, or whatever its type arguments say, unless the command has a type. */
function checkExecute(call: Node, syntax: Syntax): Candidate[] {
  const [command] = is.isCallExpression(call) && calleeName(call) === "execute" ? call.arguments : [];
  if (!command || !is.isCallExpression(call)) return [];
  // An `any` that is passed on, or whose `error` is read, may still be treated as a Result.
  const ignoresError = usageOf(call) !== "used" || readsOnly(call, /^(?!error$)/, syntax);
  if (!call.typeArguments && !ignoresError) return [];
  return [
    {
      node: call.expression,
      shownAt: call,
      check(callee, types) {
        if (types.packageOfFunction(callee) !== "@nestjs/cqrs") return;
        const type = types.at(call);
        if (types.errorsIn(type, "value") || (types.isAny(type) && !ignoresError)) return;
        const result = resultOfHandler(types.at(command), types);
        return toViolation(result && types.errorsIn(result, "value"), UNTYPED);
      },
    },
  ];
}

export function findLostCommands(syntax: Syntax): Candidate[] {
  return [...findSagaCommands(syntax), ...syntax.nodes.flatMap((node) => checkExecute(node, syntax))];
}
