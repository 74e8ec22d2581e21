// An `Err` inside a success would carry its private fields out. The search for one goes:
// 1. A quick look, which every success pays for. If it finds nothing, the data is given back as it is.
// 2. A survey visits each object once, notes what holds it, and makes a replacement for each `Err`.
// 3. The objects on the way from the root to a replacement are copied. All the others stay themselves.
import type { TaggedError } from "../../errors/tagged.ts";
import { holdsError } from "../../result/failure.ts";
import { isVerbatim } from "../../result/verbatim.ts";
import {
  emptyLike,
  fill,
  isContainer,
  isObject,
  type Members,
  membersOf,
  type Reach,
  viewOf,
} from "./members.ts";
import { isPending, type Pending } from "./pending.ts";
import { isSurelyClean } from "./quick-look.ts";

export type Search = {
  /** The error to put in place of an `Err`'s own. Called once for each error. */
  readonly replace: (error: TaggedError) => TaggedError;
  /** What to put in place of a promise or a stream. One inside a class instance is left alone: no serializer waits for it. */
  readonly later?: ((pending: Pending) => unknown) | undefined;
  readonly reach?: Reach | undefined;
};

/** An object in the data. Its members are read once, since a getter may give new ones each time. */
type Place = {
  readonly view: unknown;
  readonly holders: Place[];
  readonly depth: number;
  members?: unknown[];
  copy?: unknown;
};

/** An object to look at, whether a serializer would wait for it there, and what holds it. */
type Visit = [value: Members, waits: boolean, holder?: Place];

/** Getters can make new objects without end. No serializer reaches this depth. */
const MAX_DEPTH = 1_000_000;

/** Every object under the root, each once and without recursion. One that must be replaced has its `copy`. */
function survey(root: Members, { replace, later, reach }: Search): Map<unknown, Place> {
  const places = new Map<unknown, Place>();
  const replacements = new Map<TaggedError, TaggedError>();
  // Class instances are entered last, so that a promise which plain data holds too is met there first.
  const inPlainData: Visit[] = [[root, later !== undefined]];
  const inInstances: Visit[] = [];
  for (let next = inPlainData.pop(); next; next = inPlainData.pop() ?? inInstances.pop()) {
    const [value, waits, holder] = next;
    if (isVerbatim(value)) continue;
    const known = places.get(value);
    if (known) {
      if (waits || known.view !== undefined) known.holders.push(holder as Place);
      continue;
    }
    const isAwaited = waits && isPending(value);
    const view = isAwaited ? undefined : viewOf(value, reach);
    const place: Place = { view, holders: holder ? [holder] : [], depth: (holder?.depth ?? 0) + 1 };
    if (place.depth > MAX_DEPTH) throw new RangeError("The data is nested without end");
    places.set(value, place);
    if (isAwaited) {
      place.copy = later?.(value as unknown as Pending);
    } else if (holdsError(view)) {
      if (!replacements.has(view.error)) replacements.set(view.error, replace(view.error));
      place.copy = { data: null, error: replacements.get(view.error) };
    } else if (isObject(view) && !isVerbatim(view)) {
      const waitsInside = waits && isContainer(view);
      const queue = later && !waitsInside ? inInstances : inPlainData;
      place.members = membersOf(view, reach);
      for (const member of [...place.members].reverse())
        if (isObject(member)) queue.push([member, waitsInside, place]);
    }
  }
  return places;
}

/** Data with each `Err` inside it replaced, in linear time. Only the objects on the way to an `Err` are copied. */
export function replaceErrs(data: unknown, search: Search): unknown {
  if (!isObject(data)) return data;
  const { reach, later } = search;
  if (reach !== "plain" && isSurelyClean(data, later !== undefined)) return data;
  const places = survey(data, search);
  const changed = [...places.values()].filter((place) => place.copy !== undefined);
  const replacedCount = changed.length;
  // The list grows as it is read, until it has every holder up to the root.
  for (const { holders } of changed) {
    for (const holder of holders) {
      if (holder.copy !== undefined) continue;
      holder.copy = emptyLike(holder.view as Members);
      changed.push(holder);
    }
  }
  const copyOf = (member: unknown): unknown => places.get(member)?.copy ?? member;
  for (const { copy, view, members = [] } of changed.slice(replacedCount))
    fill(copy, view as Members, members.map(copyOf), reach);
  return copyOf(data);
}
