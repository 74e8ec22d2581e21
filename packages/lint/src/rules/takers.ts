// Who gets a callback, and whether it takes any return for a success.
import type { Node } from "typescript/ast";
import * as is from "typescript/ast/is";
import type { Type } from "typescript/sync";
import type { Callback } from "../syntax/callbacks.ts";
import { calleeName, receiverOf } from "../syntax/fate.ts";
import { isInside } from "../syntax/variables.ts";
import type { Origin } from "../types/origins.ts";
import type { Types } from "../types/types.ts";
import { CALLERS, type Caller } from "./callers.ts";
import { DROPS_RETURN } from "./unread.ts";

export type Taker = Pick<Caller, "name" | "kind">;

const KNOWN_PACKAGES = new Set(CALLERS.flatMap(({ packages }) => packages));
const KNOWN_KEYS = new Set(CALLERS.flatMap(({ keys = [] }) => keys));
const KNOWN_FUNCTIONS = new Set(CALLERS.flatMap(({ functions = [] }) => functions));

export const isEventName = (key: string | undefined): boolean => /^on[A-Z]/.test(key ?? "");

/** What a call calls, or else the type that a declaration names. */
export function calleeOf({ caller }: Callback): Node {
  return is.isCallExpression(caller) || is.isNewExpression(caller) ? caller.expression : caller;
}

/** Most options are no callback of the kinds that are known, and are not worth a question to the compiler. */
export function isWorthAsking({ keys }: Callback): boolean {
  return keys.length === 0 || isEventName(keys.at(-1)) || keys.some((key) => KNOWN_KEYS.has(key));
}

function declares({ packages, functions }: Caller, origin: Origin): boolean {
  return packages.includes(origin.package ?? "") && (functions?.includes(origin.name ?? "") ?? true);
}

function findRow({ keys, caller }: Callback, origin: Origin): Caller | undefined {
  const [first] = is.isCallExpression(caller) ? caller.arguments : [];
  const event = first && is.isStringLiteral(first) ? first.text : "";
  return CALLERS.find(
    (row) =>
      declares(row, origin) &&
      (row.receiver === undefined || row.receiver === origin.receiver) &&
      (row.events?.includes(event) ?? true) &&
      (row.keys ? row.keys.some((key) => keys.includes(key)) : keys.length === 0),
  );
}

/** A first test on the callee's type alone. It spares the compiler from inferring what most callbacks return. */
export function mayBeTaken(callback: Callback, callee: Type, types: Types): boolean {
  const { node, keys, caller } = callback;
  const origin = types.originOfType(callee);
  if (!is.isCallExpression(caller) && !is.isNewExpression(caller)) return Boolean(findRow(callback, origin));
  if (keys.length > 0 || is.isNewExpression(caller)) return true;
  const name = calleeName(caller);
  // An import may have any name. Express's methods are intersections, which have no origin, and Prisma's are generated.
  const mayBeKnown = KNOWN_PACKAGES.has(origin.package ?? "")
    ? !receiverOf(caller) || CALLERS.some((row) => declares(row, { ...origin, name }))
    : name === "$transaction" || (origin.package === undefined && KNOWN_FUNCTIONS.has(name));
  const index = caller.arguments.findIndex((argument) => isInside(node, argument));
  return mayBeKnown || (index >= 0 && !DROPS_RETURN.test(name) && types.mayIgnoreReturnAt(callee, index));
}

/** A row of the table, or else any caller that asks for a function which returns `void`. */
export function findTaker(callback: Callback, types: Types): Taker | undefined {
  const { node, keys, caller } = callback;
  const known = findRow(callback, types.originOf(caller));
  if (known || !(is.isCallExpression(caller) || is.isNewExpression(caller))) return known;
  const name = calleeName(caller);
  // no-unread-result reports those that it knows by name. A method's name has no type that is asked of it.
  if (DROPS_RETURN.test(name) || is.isMethodDeclaration(node.parent) || !types.isReturnIgnored(node)) return;
  return { name: name ? `\`${keys.at(-1) ?? name}\`` : "Its caller", kind: "dropped" };
}
