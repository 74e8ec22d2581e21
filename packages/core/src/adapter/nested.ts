import type { TaggedError } from "../errors/tagged.ts";
import { holdsError } from "../result/failure.ts";
import { isStream } from "./stream.ts";

export type Nesting = {
  /** The error to put in place of an `Err`'s own. Called once for each error. */
  readonly answer: (error: TaggedError) => TaggedError;
  /** For a serializer that waits for promises and streams inside data: what to put in place of one. */
  readonly later?: ((pending: PromiseLike<unknown> | AsyncIterable<unknown>) => unknown) | undefined;
};

type Members = Record<string, unknown>;

/** An object, what a serializer sees of it, and the objects that hold it. */
type Place = { readonly view: unknown; readonly holders: Place[]; readonly depth: number; copy?: unknown };

/** The quick look keeps no record of where it has been, so it gives up past these. */
const QUICK = { depth: 64, members: 1_000_000 };

/** Getters can make new objects without end. No serializer reaches this depth. */
const MAX_DEPTH = 1_000_000;

function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

function isPending(value: Members): boolean {
  return typeof value.then === "function" || isStream(value);
}

/** What a serializer would write in an object's place. */
function viewOf(value: Members): unknown {
  if (value instanceof Date || ArrayBuffer.isView(value)) return undefined;
  return typeof value.toJSON === "function" ? value.toJSON("") : value;
}

/** superjson and React's serializer also carry a `Map` and a `Set`. */
function membersOf(view: Members): unknown[] {
  if (view instanceof Map) return [...view.keys(), ...view.values()];
  return view instanceof Set ? [...view] : Object.values(view);
}

/**
 * The quick look, which every success pays for, so it allocates nothing for plain data.
 * It gives the room that is left, or a negative number unless there is surely nothing to replace.
 */
function look(value: Members, depth: number, room: number, seesPending: boolean): number {
  if (depth > QUICK.depth) return -1;
  if (Array.isArray(value) && value.toJSON === undefined) return lookAtEach(value, depth, room, seesPending);
  if (seesPending && isPending(value)) return -1;
  if (value.constructor !== Object || value.toJSON !== undefined) {
    const view = viewOf(value);
    if (!isObject(view)) return room;
    return holdsError(view) ? -1 : lookAtEach(membersOf(view), depth, room, seesPending);
  }
  let left = room;
  for (const key in value) {
    left--;
    const member = value[key];
    if (!isObject(member)) continue;
    if (left < 0 || (key === "error" && holdsError(value))) return -1;
    left = look(member, depth + 1, left, seesPending);
  }
  return left;
}

function lookAtEach(members: unknown[], depth: number, room: number, seesPending: boolean): number {
  let left = room - members.length;
  for (let index = 0; index < members.length && left >= 0; index++) {
    const member = members[index];
    if (isObject(member)) left = look(member, depth + 1, left, seesPending);
  }
  return left;
}

/** Every object under the root, each once and without recursion. One that must be replaced has its `copy`. */
function survey(root: Members, { answer, later }: Nesting): Map<unknown, Place> {
  const places = new Map<unknown, Place>();
  const answers = new Map<TaggedError, TaggedError>();
  const pending: [value: Members, holder?: Place][] = [[root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [value, holder] = next;
    const known = places.get(value);
    if (known) {
      known.holders.push(holder as Place);
      continue;
    }
    const place: Place = {
      view: viewOf(value),
      holders: holder ? [holder] : [],
      depth: (holder?.depth ?? 0) + 1,
    };
    if (place.depth > MAX_DEPTH) throw new RangeError("The data is nested without end");
    places.set(value, place);
    const { view } = place;
    if (holdsError(view)) {
      if (!answers.has(view.error)) answers.set(view.error, answer(view.error));
      place.copy = { data: null, error: answers.get(view.error) };
    } else if (later && isPending(value)) {
      place.copy = later(value as unknown as PromiseLike<unknown>);
    } else if (isObject(view)) {
      for (const member of membersOf(view).reverse()) if (isObject(member)) pending.push([member, place]);
    }
  }
  return places;
}

function emptyLike(view: unknown): unknown {
  if (view instanceof Map) return new Map();
  if (view instanceof Set) return new Set();
  return Array.isArray(view) ? [] : {};
}

function fill({ view, copy }: Place, replace: (member: unknown) => unknown): void {
  if (view instanceof Map)
    for (const [key, member] of view) (copy as typeof view).set(replace(key), replace(member));
  else if (view instanceof Set) for (const member of view) (copy as typeof view).add(replace(member));
  else if (Array.isArray(view)) for (const member of view) (copy as unknown[]).push(replace(member));
  else {
    for (const [key, member] of Object.entries(view as Members)) {
      // Not an assignment, so that a key named `__proto__` stays data.
      Object.defineProperty(copy, key, {
        value: replace(member),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
  }
}

/** Data with each `Err` inside it answered, in linear time. Only the objects on the way to an `Err` are copied. */
export function replaceErrs(data: unknown, nesting: Nesting): unknown {
  if (!isObject(data) || look(data, 0, QUICK.members, nesting.later !== undefined) >= 0) return data;
  const places = survey(data, nesting);
  const changed = [...places.values()].filter((place) => place.copy !== undefined);
  const replacedCount = changed.length;
  // The list grows as it is read, until it has every holder up to the root.
  for (const { holders } of changed) {
    for (const holder of holders) {
      if (holder.copy !== undefined) continue;
      holder.copy = emptyLike(holder.view);
      changed.push(holder);
    }
  }
  const replace = (member: unknown): unknown => places.get(member)?.copy ?? member;
  for (const holder of changed.slice(replacedCount)) fill(holder, replace);
  return replace(data);
}
