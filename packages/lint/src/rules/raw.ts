// no-raw-result: a Result that leaves the server without the catalog.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { calleeName, receiverOf, widest } from "../syntax/fate.ts";
import { isExported, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Suspect } from "./suspect.ts";

const judgeReturned: Suspect["judge"] = (type, types) => {
  const returned = types.returned(type);
  return returned && types.privateErrorsIn(returned);
};

function saysUseServer(body: Node | undefined): boolean {
  for (const statement of (body as { statements?: readonly Node[] } | undefined)?.statements ?? []) {
    if (!is.isExpressionStatement(statement) || !is.isStringLiteral(statement.expression)) return false;
    if (statement.expression.text === "use server") return true;
  }
  return false;
}

const nameOf = (node: Node): Node => (node as { name?: Node }).name ?? node;

function exportsOf(statement: Node): readonly Node[] {
  if (is.isExportAssignment(statement)) return [statement.expression];
  if (
    is.isExportDeclaration(statement) &&
    statement.exportClause &&
    is.isNamedExports(statement.exportClause)
  )
    return statement.isTypeOnly ? [] : statement.exportClause.elements.map(nameOf);
  if (!isExported(statement)) return [];
  if (is.isVariableStatement(statement)) return statement.declarationList.declarations.map(nameOf);
  return is.isFunctionDeclaration(statement) && statement.body ? [nameOf(statement)] : [];
}

function findActions({ source, nodes }: Syntax): Suspect[] {
  const inline = nodes
    .filter((node) => isFunction(node) && saysUseServer((node as { body?: Node }).body))
    .map(nameOf);
  const actions = saysUseServer(source) ? source.statements.flatMap(exportsOf) : inline;
  const words = {
    problem: "This server action returns a raw Result",
    advice: "Wrap it in `errors.action`, from @mishap/next.",
  };
  return actions.map((node) => ({ node, judge: judgeReturned, ...words }));
}

/** Whether a built procedure is given to a function, which is taken to be `handle`. */
function isHandled(node: Node, syntax: Syntax): boolean {
  const { parent } = widest(node);
  if (is.isCallExpression(parent)) return true;
  return (
    is.isVariableDeclaration(parent) &&
    (syntax.variableOf(parent.name)?.uses.some((use) => is.isCallExpression(use.parent)) ?? false)
  );
}

function checkCall(call: CallExpression, syntax: Syntax): Suspect[] {
  const [name, receiver, [node]] = [calleeName(call), receiverOf(call), call.arguments];
  if (!receiver || !node) return [];
  /** Only the right kind of receiver has this member. */
  const onlyOn =
    (member: string, judge: Suspect["judge"]): Suspect["judge"] =>
    (type, types) => {
      const errors = judge(type, types);
      return errors && types.at(receiver).getProperty(member) ? errors : undefined;
    };

  if (/^(jsonp?|send)$/.test(name)) {
    const judge = onlyOn("redirect", (type, types) => types.privateErrorsIn(type));
    return [
      {
        node,
        judge,
        problem: `\`${name}\` is given a raw Result`,
        advice: "Answer with `errors.handle` or `errors.respond`.",
      },
    ];
  }
  if (!/^(query|mutation|subscription)$/.test(name) || call.arguments.length > 1 || isHandled(call, syntax))
    return [];
  return [
    {
      node,
      judge: onlyOn("_def", judgeReturned),
      problem: "This resolver returns a raw Result",
      advice: "Wrap the procedure in `errors.handle`.",
    },
  ];
}

export function findRaw(syntax: Syntax): Suspect[] {
  return [
    ...findActions(syntax),
    ...syntax.nodes.flatMap((node) => (is.isCallExpression(node) ? checkCall(node, syntax) : [])),
  ];
}
