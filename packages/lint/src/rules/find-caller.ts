// Finds out who calls a callback, if that caller takes any return for a success.
import type { CallExpression, Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import type { Callback } from "../syntax/callbacks.ts";
import { calleeName, receiverOf } from "../syntax/usage.ts";
import { isInside } from "../syntax/variables.ts";
import type { Declaration } from "../types/declarations.ts";
import type { Types } from "../types/types.ts";
import type { Kind } from "./caller-kinds.ts";
import { isReadOnly } from "./exemptions.ts";
import { LIBRARIES, type Library } from "./libraries.ts";
import { DROPS_RETURN } from "./unread.ts";
import { forwardingOf } from "./wrappers.ts";

export type Caller = Pick<Library, "name" | "kind">;

const KNOWN_PACKAGES = new Set(LIBRARIES.flatMap(({ packages }) => packages));
const KNOWN_KEYS = new Set(LIBRARIES.flatMap(({ keys = [] }) => keys));
const KNOWN_FUNCTIONS = new Set(LIBRARIES.flatMap(({ functions = [] }) => functions));

/** The kinds that are followed into a wrapper, and the kind that each is reported as. */
const BEHIND_WRAPPER: Partial<Record<Kind, Kind>> = {
  transaction: "transaction helper",
  "transactional method": "transaction helper",
  queue: "queue",
  scheduler: "scheduler",
  retry: "retry",
  "circuit breaker": "circuit breaker",
  cache: "cache",
  "Next.js cache": "Next.js cache",
};

export const isEventName = (key: string | undefined): boolean => /^on[A-Z]/.test(key ?? "");

/** The function that gets the callback, or the type that the callback is declared with. */
export function calleeOf({ caller }: Callback): Node {
  return is.isCallExpression(caller) || is.isNewExpression(caller) ? caller.expression : caller;
}

/** Skips options whose key no known caller uses, to save a request to the compiler for each. */
export function hasKnownKey({ keys }: Callback): boolean {
  return keys.length === 0 || isEventName(keys.at(-1)) || keys.some((key) => KNOWN_KEYS.has(key));
}

function declares({ packages, functions }: Library, declaration: Declaration): boolean {
  return (
    packages.includes(declaration.package ?? "") && (functions?.includes(declaration.name ?? "") ?? true)
  );
}

function findRow({ keys, caller }: Callback, declaration: Declaration): Library | undefined {
  const [first] = is.isCallExpression(caller) ? caller.arguments : [];
  const event = first && is.isStringLiteral(first) ? first.text : "";
  return LIBRARIES.find(
    (row) =>
      declares(row, declaration) &&
      (row.receiver === undefined || row.receiver === declaration.receiver) &&
      (row.events?.includes(event) ?? true) &&
      (row.keys ? row.keys.some((key) => keys.includes(key)) : keys.length === 0),
  );
}

const indexOf = (node: Node, call: CallExpression): number =>
  call.arguments.findIndex((argument) => isInside(node, argument));

/** The library behind a function of the app's own, such as Drizzle behind `inTransaction(work)`. */
function findBehindWrapper({ node, keys, caller }: Callback, types: Types): Caller | undefined {
  const index = keys.length === 0 && is.isCallExpression(caller) ? indexOf(node, caller) : -1;
  if (index < 0 || !is.isCallExpression(caller)) return;
  const wrapper = types.ownFunction(types.at(caller.expression), index);
  if (!wrapper) return;
  const { callbacks, commits } = forwardingOf(wrapper, index);
  const name = `\`${calleeName(caller)}\``;
  if (commits) return { name, kind: "transaction helper" };
  const [row] = callbacks.flatMap((inner) =>
    isReadOnly(inner) ? [] : (findRow(inner, types.declarationOf(inner.caller)) ?? []),
  );
  const kind = row && BEHIND_WRAPPER[row.kind];
  return kind && { name: `${row.name}, in ${name},`, kind };
}

/** A cheap test on the callee's type, so that the compiler need not infer the return type of most callbacks. */
export function mayHaveKnownCaller(callback: Callback, callee: Type, types: Types): boolean {
  const { node, keys, caller } = callback;
  const declaration = types.declarationOfType(callee);
  if (!is.isCallExpression(caller) && !is.isNewExpression(caller))
    return Boolean(findRow(callback, declaration));
  if (keys.length > 0 || is.isNewExpression(caller)) return true;
  const name = calleeName(caller);
  // An import may have any name. Express's methods are intersections, which have no declaration, and Prisma's are generated.
  const mayBeKnown = KNOWN_PACKAGES.has(declaration.package ?? "")
    ? !receiverOf(caller) || LIBRARIES.some((row) => declares(row, { ...declaration, name }))
    : name === "$transaction" || (declaration.package === undefined && KNOWN_FUNCTIONS.has(name));
  if (mayBeKnown) return true;
  const index = indexOf(node, caller);
  if (index < 0 || DROPS_RETURN.test(name)) return false;
  return types.mayIgnoreReturnAt(callee, index) || types.ownFunction(callee, index) !== undefined;
}

/** A row of the table, directly or behind a wrapper, or else any caller that asks for a function which returns `void`. */
export function findCaller(callback: Callback, types: Types): Caller | undefined {
  const { node, keys, caller } = callback;
  const known = findRow(callback, types.declarationOf(caller)) ?? findBehindWrapper(callback, types);
  if (known || !(is.isCallExpression(caller) || is.isNewExpression(caller))) return known;
  const name = calleeName(caller);
  // no-unread-result already reports `forEach` and timers. A method's name has no contextual type to test.
  if (DROPS_RETURN.test(name) || is.isMethodDeclaration(node.parent) || !types.isReturnIgnored(node)) return;
  return { name: name ? `\`${keys.at(-1) ?? name}\`` : "Its caller", kind: "dropped" };
}
