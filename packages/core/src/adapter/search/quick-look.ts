// This check runs on every success, so it allocates nothing for plain data and keeps no set of visited objects.
import { holdsError } from "../../result/failure.ts";
import { findVerbatim } from "../../result/verbatim.ts";
import { isElement, isObject, type Members, membersOf, viewOf } from "./members.ts";
import { isPending } from "./pending.ts";

/** Deeper or larger data may have a cycle, and is left to the full search. */
const LIMITS = { depth: 64, members: 1_000_000 };

type Scan = {
  membersLeft: number;
  /** Whether the serializer waits for promises and streams. */
  readonly waits: boolean;
  readonly verbatim: WeakSet<object> | undefined;
};

function isClean(value: Members, depth: number, scan: Scan): boolean {
  if (scan.verbatim?.has(value)) return true;
  if (depth > LIMITS.depth || scan.membersLeft < 0) return false;
  if (Array.isArray(value) && value.toJSON === undefined) return areClean(value, depth, scan);
  if (scan.waits && isPending(value)) return false;
  // Plain data with a key named `constructor` or `toJSON` lands here too, which is slower but still correct.
  if (value.constructor !== Object || value.toJSON !== undefined) {
    const view = viewOf(value);
    if (!isObject(view) || scan.verbatim?.has(view)) return true;
    return !holdsError(view) && areClean(membersOf(view), depth, scan);
  }
  for (const key in value) {
    scan.membersLeft--;
    const member = value[key];
    if (!isObject(member)) continue;
    if (key === "props" && isElement(value)) return false;
    if ((key === "error" && holdsError(value)) || !isClean(member, depth + 1, scan)) return false;
  }
  return true;
}

function areClean(members: unknown[], depth: number, scan: Scan): boolean {
  scan.membersLeft -= members.length;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    if (isObject(member) && !isClean(member, depth + 1, scan)) return false;
  }
  return true;
}

/** Whether data surely holds nothing to replace. */
export function isSurelyClean(data: Members, waits: boolean): boolean {
  try {
    return isClean(data, 0, { membersLeft: LIMITS.members, waits, verbatim: findVerbatim() });
  } catch {
    // A getter threw. The full search skips that property.
    return false;
  }
}
