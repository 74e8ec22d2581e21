// no-result-as-success: a command that a saga of @nestjs/cqrs emits. The bus runs it, and drops what its handler returns.
import * as is from "typescript/ast/is";
import { decoratorsOf } from "../syntax/callbacks.ts";
import { calleeName, outermost } from "../syntax/usage.ts";
import { isInside, type Syntax } from "../syntax/variables.ts";
import { type Candidate, type Message, toViolation } from "./candidate.ts";

const MESSAGE: Message = {
  rule: "no-result-as-success",
  problem: "A saga drops the Result of the command that it emits",
  advice:
    "Execute the command in an `@EventsHandler`, inside `tasks.run` from @mishap/task, which reports the error.",
  foreignAdvice: "Execute the command in an `@EventsHandler`, and read its `error`.",
};

export function findSagaCommands(syntax: Syntax): Candidate[] {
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
        return toViolation(result && types.errorsIn(result, "value"), MESSAGE);
      },
    }));
}
