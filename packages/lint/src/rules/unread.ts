// no-unread-result: a Result whose error nobody can see.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import {
  bare,
  calleeName,
  type Fate,
  fateOf,
  keyOf,
  receiverOf,
  takesOnlyData,
  widest,
} from "../syntax/fate.ts";
import { assignmentTo, isNeverRead, readsOf } from "../syntax/stores.ts";
import { above, contains, isFunction, type Syntax, type Variable } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import type { Suspect } from "./suspect.ts";

const READ_IT =
  "Read its `error`, return it, or `unwrap` it. To ignore it on purpose, write `void` before it.";
const READ_ERROR = "Take `error` too and check it, or use `unwrap` or `unwrapOr`.";

const WORDS: Record<Exclude<Fate, "used">, Pick<Suspect, "problem" | "advice">> = {
  dropped: { problem: "Nobody reads this Result", advice: READ_IT },
  tested: { problem: "A Result is always true", advice: "Test its `error`, or use `isOk`." },
  "data only": { problem: "Only the `data` of this Result is read", advice: READ_ERROR },
};

/** These drop what their callback returns. */
const DROPS_RETURN = /^(forEach|setTimeout|setInterval|setImmediate|queueMicrotask)$/;

const isCall = (node: Node): boolean => is.isCallExpression(node) || is.isTaggedTemplateExpression(node);

/** Whether the errors of a call's Result are seen by another road. */
function isSeenElsewhere(call: Node, syntax: Syntax, types: Types): boolean {
  if (!is.isCallExpression(call)) return false;
  const isTap = (node: Node): boolean =>
    is.isCallExpression(node) &&
    (calleeName(node) === "tapErr" || types.at(node.expression).getSymbol()?.name === "tapErr");
  // `useResultAction` keeps the error as state.
  if (contains(call, isTap) || types.packageOfCallee(call) === "@mishap/react") return true;
  // It only passes on Results that are kept somewhere: `queue.shift()`, or `await Promise.all([first, second])`.
  const inputs = [receiverOf(call) ?? [], ...call.arguments]
    .flat()
    .map(bare)
    .flatMap((node): readonly Node[] => (is.isArrayLiteralExpression(node) ? node.elements : [node]));
  return inputs.some((node) => {
    const variable = syntax.variableOf(node);
    const isKept = variable
      ? variable.isExported || readsOf(variable).length > 1 || is.isParameterDeclaration(variable.name.parent)
      : is.isPropertyAccessExpression(node);
    return isKept && types.errorsIn(types.at(node), "lists");
  });
}

/** A suspect whose Result comes from `source`, and is not read. */
function suspect(
  node: Node,
  source: Node,
  syntax: Syntax,
  words: Pick<Suspect, "problem" | "advice">,
): Suspect {
  return {
    node,
    ...words,
    judge(type, types) {
      const errors = types.errorsIn(type, words === WORDS.dropped || node !== source ? "lists" : "value");
      if (words === WORDS.tested && !types.isAlwaysResult(type)) return;
      return errors && !isSeenElsewhere(source, syntax, types) ? errors : undefined;
    },
  };
}

/** Whether a call is `$(…)` in the body of `gen`, with no `yield*` to run it. */
function isIdleStep(call: CallExpression, { variableOf }: Syntax): boolean {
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

function checkCall(call: Node, syntax: Syntax): Suspect[] {
  const [first] = is.isCallExpression(call) ? call.arguments : [];
  if (is.isCallExpression(call) && first) {
    if (isIdleStep(call, syntax))
      return [
        {
          ...suspect(call, first, syntax, WORDS.dropped),
          problem: "This step is never run",
          advice: "Write `yield*` before it.",
        },
      ];
    if (DROPS_RETURN.test(calleeName(call))) {
      const judge: Suspect["judge"] = (type, types) => {
        const returned = types.returned(type);
        const errors = returned && types.errorsIn(returned, "lists");
        const body = is.isArrowFunction(first) ? bare(first.body) : first;
        return errors &&
          (isCall(body) || !is.isArrowFunction(first) || is.isBlock(body)) &&
          !isSeenElsewhere(body, syntax, types)
          ? errors
          : undefined;
      };
      const advice = "Read each `error` in the function, or collect the Results and give them to `all`.";
      return [
        { node: first, judge, problem: `\`${calleeName(call)}\` drops the Result of this function`, advice },
      ];
    }
  }
  const fate = fateOf(call);
  return fate === "used" ? [] : [suspect(call, call, syntax, WORDS[fate])];
}

/** The call that gives a declared name its value. A copy of another variable is that variable's business. */
function sourceOf(name: Node): Node | undefined {
  const declaration = above(
    name,
    (node) => is.isVariableDeclaration(node) || is.isParameterDeclaration(node),
  ) as Node;
  if (is.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    const value = declaration.initializer ?? (is.isForOfStatement(loop) ? loop.expression : undefined);
    return value && isCall(bare(value)) ? bare(value) : undefined;
  }
  // `save().then(({ data }) => …)`
  const call = declaration.parent.parent;
  const receiver =
    is.isCallExpression(call) &&
    calleeName(call) === "then" &&
    call.arguments[0] === declaration.parent &&
    receiverOf(call);
  return receiver && isCall(bare(receiver)) ? bare(receiver) : undefined;
}

function checkVariable(variable: Variable, syntax: Syntax): Suspect[] {
  const { name, uses, isExported } = variable;
  if (isExported || name.text.startsWith("_")) return [];
  const { parent } = name;
  const source = sourceOf(name);

  if (is.isBindingElement(parent) && is.isObjectBindingPattern(parent.parent)) {
    const isUnread =
      source &&
      keyOf(parent) === "error" &&
      uses.every(assignmentTo) &&
      !parent.parent.elements.some((one) => keyOf(one) === "errors");
    const words = {
      problem: "This `error` is never read",
      advice: "Check it, or use `unwrap` or `unwrapOr`.",
    };
    return isUnread ? [{ ...suspect(parent.parent, source, syntax, words), shownAt: name }] : [];
  }

  const words = {
    problem: `The \`error\` of this Result in \`${name.text}\` is never read`,
    advice: READ_IT,
  };
  const stores = uses
    .flatMap((use) => assignmentTo(use) ?? [])
    .filter((store) => fateOf(store) === "dropped" && isCall(bare(store.right)));
  const unread = stores
    .filter((store) => isNeverRead(variable, store))
    .map(({ right }) => suspect(right, bare(right), syntax, words));
  const isFirstUnread =
    is.isVariableDeclaration(parent) && parent.initializer
      ? isNeverRead(variable, parent)
      : readsOf(variable).length === 0;
  const isStep = source && is.isCallExpression(source) && isIdleStep(source, syntax);
  return source && isFirstUnread && !isStep ? [suspect(name, source, syntax, words), ...unread] : unread;
}

/** `{ data }` where no expression stands right beside it: in a list's pattern, a loop or a parameter. */
function checkPattern(node: Node, syntax: Syntax): Suspect[] {
  if (
    !is.isObjectBindingPattern(node) ||
    !takesOnlyData(node) ||
    (is.isVariableDeclaration(node.parent) && node.parent.initializer)
  )
    return [];
  const source = sourceOf(node);
  return source ? [suspect(node, source, syntax, WORDS["data only"])] : [];
}

export function findUnread(syntax: Syntax): Suspect[] {
  return [
    ...syntax.nodes.flatMap((node) => (isCall(node) ? checkCall(node, syntax) : checkPattern(node, syntax))),
    ...syntax.variables.flatMap((variable) => checkVariable(variable, syntax)),
  ];
}
