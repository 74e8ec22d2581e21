// Follows a callback one call deep, into a function of the app's own such as `inTransaction(work)`.
import type { Node, SourceFile } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Callback, callbacksOf, codeOf } from "../syntax/callbacks.ts";
import { nameOf } from "../syntax/modules.ts";
import { calleeName, outermost } from "../syntax/usage.ts";
import {
  contains,
  findAncestor,
  isFunction,
  isInside,
  readSyntax,
  type Syntax,
} from "../syntax/variables.ts";

/** What a wrapper does with the function in one of its parameters. */
export type Forwarding = {
  /** The places where it passes that function on, or one that returns the same value unread. */
  readonly callbacks: readonly Callback[];
  /** Whether it calls that function, and commits a transaction by hand without reading the value. */
  readonly commits: boolean;
};

const syntaxes = new WeakMap<SourceFile, Syntax>();

function syntaxOf(source: SourceFile): Syntax {
  const syntax = syntaxes.get(source) ?? readSyntax(source);
  syntaxes.set(source, syntax);
  return syntax;
}

/** `storage.run(tx, work)`, as in AsyncLocalStorage, which gives back what the work returns. */
function contextCallOf(work: Node): Node | undefined {
  const { parent } = outermost(work);
  return is.isCallExpression(parent) && calleeName(parent) === "run" && parent.arguments.length > 1
    ? parent
    : undefined;
}

/** Whether a value is only returned or dropped, so that no code can have looked for an Err in it. */
function isUnread(value: Node, syntax: Syntax): boolean {
  const { parent } = outermost(value);
  if (!is.isVariableDeclaration(parent))
    return is.isReturnStatement(parent) || is.isArrowFunction(parent) || is.isExpressionStatement(parent);
  return syntax.variableOf(parent.name)?.uses.every((use) => isUnread(use, syntax)) ?? false;
}

/** The function that runs `work` and leaves its value unread. It is `work` itself, if that is only passed on. */
function runnerOf(work: Node, syntax: Syntax): Node | undefined {
  const { parent } = work;
  const call = is.isCallExpression(parent) && parent.expression === work ? parent : contextCallOf(work);
  if (!call) return work;
  const runner = isUnread(call, syntax) ? findAncestor(call, isFunction) : undefined;
  return runner && contextCallOf(runner) ? runnerOf(runner, syntax) : runner;
}

function isCommit(node: Node): boolean {
  if (is.isCallExpression(node)) return /^commit(Transaction)?$/.test(calleeName(node));
  return (
    (is.isStringLiteral(node) || is.isNoSubstitutionTemplateLiteral(node)) && /^commit;?$/i.test(node.text)
  );
}

export function forwardingOf(wrapper: Node, index: number): Forwarding {
  const syntax = syntaxOf(wrapper.getSourceFile());
  const parameter = (wrapper as { parameters?: readonly Node[] }).parameters?.[index];
  const uses = (parameter && syntax.variableOf(nameOf(parameter))?.uses) ?? [];
  const runners = uses.flatMap((use) => runnerOf(use, syntax) ?? []);
  const inWrapper = { ...syntax, nodes: syntax.nodes.filter((node) => isInside(node, wrapper)) };
  return {
    callbacks: callbacksOf(inWrapper).filter(({ node }) => runners.includes(codeOf(node, syntax))),
    commits: runners.includes(wrapper) && contains(wrapper, isCommit),
  };
}
