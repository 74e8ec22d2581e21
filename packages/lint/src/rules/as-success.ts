// no-result-as-success: a function that can return an Err, given to a caller that takes any return for a success.
//
// 1. Each place that may hand over a function is a suspect, and nearly all are cleared by what it returns.
// 2. The caller is looked up in callers.ts, by where it is declared. Any other caller counts only if it asks for `void`.
// 3. The kind of caller, in kinds.ts, gives the advice, and the excuses that clear the suspect after all.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import { type Callback, callbacksOf, codeOf, mayBeFunction } from "../syntax/callbacks.ts";
import { bare, calleeName, isCall, keyOf, receiverOf, widest } from "../syntax/fate.ts";
import { functionsUnder } from "../syntax/modules.ts";
import { contains, isFunction, type Syntax } from "../syntax/variables.ts";
import type { Types } from "../types/types.ts";
import { CALLERS, type Caller } from "./callers.ts";
import { EXCUSES, isThrowing } from "./excuses.ts";
import { KINDS, toWords } from "./kinds.ts";
import { isSeenElsewhere } from "./seen.ts";
import { type Suspect, toVerdict } from "./suspect.ts";
import { DROPS_RETURN } from "./unread.ts";

type Taker = Pick<Caller, "name" | "kind">;

const KNOWN_KEYS = new Set(CALLERS.flatMap(({ keys = [] }) => keys));
const isEventName = (key: string | undefined): boolean => /^on[A-Z]/.test(key ?? "");

/** `takerOf` is asked only about a function that can return an Err. */
export function suspectTaken(
  node: Node,
  syntax: Syntax,
  takerOf: (types: Types) => Taker | undefined,
): Suspect {
  return {
    node,
    judge(type, types) {
      const returned = types.returned(type);
      const errors = returned && types.errorsIn(returned, "value");
      const taker = errors && takerOf(types);
      if (!taker || (taker.kind === "predicate" && !types.isAlwaysResult(returned))) return;
      const code = codeOf(node, syntax);
      const { excuses = [] } = KINDS[taker.kind];
      const isExcused =
        isThrowing(code, syntax, types) ||
        excuses.some((excuse) => EXCUSES[excuse]({ node, type, code, errors }, syntax, types));
      return isExcused ? undefined : toVerdict(errors, toWords(taker.name, taker.kind));
    },
  };
}

function findCaller({ node, keys, caller }: Callback, types: Types): Taker | undefined {
  const origin = types.originOf(caller);
  const [first] = is.isCallExpression(caller) ? caller.arguments : [];
  const event = first && is.isStringLiteral(first) ? first.text : "";
  const known = CALLERS.find(
    (row) =>
      row.packages.includes(origin.package ?? "") &&
      (row.functions?.includes(origin.name ?? "") ?? true) &&
      (row.receiver === undefined || row.receiver === origin.receiver) &&
      (row.events?.includes(event) ?? true) &&
      (row.keys ? row.keys.some((key) => keys.includes(key)) : keys.length === 0),
  );
  if (known || !(is.isCallExpression(caller) || is.isNewExpression(caller))) return known;
  const name = calleeName(caller);
  // no-unread-result reports those that it knows by name. A method's name has no type that is asked of it.
  if (DROPS_RETURN.test(name) || is.isMethodDeclaration(node.parent) || !types.isReturnIgnored(node)) return;
  return { name: name ? `\`${keys.at(-1) ?? name}\`` : "Its caller", kind: "dropped" };
}

/** Most options hold no function, and are not worth a question to the compiler. */
function isWorthAsking({ node, keys }: Callback): boolean {
  return (
    keys.length === 0 ||
    isFunction(node) ||
    isEventName(keys.at(-1)) ||
    keys.some((key) => KNOWN_KEYS.has(key))
  );
}

function checkAttribute(attribute: Node, syntax: Syntax): Suspect[] {
  const container = is.isJsxAttribute(attribute) ? attribute.initializer : undefined;
  const node =
    container && is.isJsxExpression(container) && container.expression && bare(container.expression);
  if (!node || !mayBeFunction(node)) return [];
  const key = keyOf(attribute);
  const element = attribute.parent.parent;
  const isFormAction = key === "action" || key === "formAction";
  if (!is.isJsxOpeningLikeElement(element) || !(isFormAction || isEventName(key) || isFunction(node)))
    return [];
  return [
    suspectTaken(node, syntax, (types) => {
      const isForm = () =>
        /^(form|button|input)$/.test(element.tagName.getText()) ||
        types.packageOfFunction(types.at(element.tagName)) === "next";
      if (isFormAction && isForm()) return { name: "React", kind: "form action" };
      return types.isReturnIgnored(node) ? { name: `\`${key}\``, kind: "dropped" } : undefined;
    }),
  ];
}

/** `save().then(() => say("Saved"))`. A `void` before it, or a callback that does nothing, ignores the Result on purpose. */
function checkThen(call: Node, syntax: Syntax): Suspect[] {
  if (!is.isCallExpression(call) || calleeName(call) !== "then") return [];
  const [receiver, [next]] = [receiverOf(call), call.arguments];
  if (!receiver || !isCall(bare(receiver)) || !next || !isFunction(next)) return [];
  const takesResult = (next as { parameters?: readonly Node[] }).parameters?.length;
  if (takesResult || !contains(next, isCall) || is.isVoidExpression(widest(call).parent)) return [];
  const advice = "Take the Result as a parameter, and check its `error` first.";
  const problem = "This callback runs after an Err too";
  return [
    {
      node: receiver,
      shownAt: next,
      judge(type, types) {
        const errors = types.errorsIn(type, "lists");
        if (!errors || isSeenElsewhere(bare(receiver), syntax, types)) return;
        return toVerdict(errors, { rule: "no-result-as-success", problem, advice });
      },
    },
  ];
}

export function findTakenForSuccess(syntax: Syntax): Suspect[] {
  return [
    ...callbacksOf(syntax)
      .filter(isWorthAsking)
      .map((callback) => suspectTaken(callback.node, syntax, (types) => findCaller(callback, types))),
    ...functionsUnder("use cache", syntax).map(({ node, shownAt }) => ({
      ...suspectTaken(node, syntax, () => ({ name: "Next.js", kind: "Next.js cache" })),
      shownAt,
    })),
    ...syntax.nodes.flatMap((node) => [...checkAttribute(node, syntax), ...checkThen(node, syntax)]),
  ];
}
