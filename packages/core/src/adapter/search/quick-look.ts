// Every success pays for this look, so it allocates nothing for plain data and keeps no record of where it has been.
import { holdsError } from "../../result/failure.ts";
import { findVerbatim } from "../../result/verbatim.ts";
import { isElement, isObject, type Members, membersOf, viewOf } from "./members.ts";
import { isPending } from "./pending.ts";

/** Deeper or larger data may have a cycle, and is left to the full search. */
const LIMITS = { depth: 64, members: 1_000_000 };

type Look = {
  membersLeft: number;
  /** Whether the serializer waits for promises and streams. */
  readonly waits: boolean;
  readonly verbatim: WeakSet<object> | undefined;
};

function isClean(value: Members, depth: number, look: Look): boolean {
  if (look.verbatim?.has(value)) return true;
  if (depth > LIMITS.depth || look.membersLeft < 0) return false;
  if (Array.isArray(value) && value.toJSON === undefined) return areClean(value, depth, look);
  if (look.waits && isPending(value)) return false;
  // Data with a key of either name only takes this slower way.
  if (value.constructor !== Object || value.toJSON !== undefined) {
    const view = viewOf(value);
    if (!isObject(view) || look.verbatim?.has(view)) return true;
    return !holdsError(view) && areClean(membersOf(view), depth, look);
  }
  for (const key in value) {
    look.membersLeft--;
    const member = value[key];
    if (!isObject(member)) continue;
    if (key === "props" && isElement(value)) return false;
    if ((key === "error" && holdsError(value)) || !isClean(member, depth + 1, look)) return false;
  }
  return true;
}

function areClean(members: unknown[], depth: number, look: Look): boolean {
  look.membersLeft -= members.length;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    if (isObject(member) && !isClean(member, depth + 1, look)) return false;
  }
  return true;
}

/** Whether data surely holds nothing to replace. */
export function isSurelyClean(data: Members, waits: boolean): boolean {
  try {
    return isClean(data, 0, { membersLeft: LIMITS.members, waits, verbatim: findVerbatim() });
  } catch {
    // A getter threw. The full search steps over it.
    return false;
  }
}
