// An `Err` inside a success would send its private fields to the client. The search for one has three steps:
// 1. A fast check runs on every success. If it finds nothing, the data is returned as it is.
// 2. A full traversal visits each object once, records its parents, and makes a replacement for each `Err`.
// 3. The objects on the path from the root to a replacement are copied. All the others are shared with the original.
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
type DataNode = {
  readonly view: unknown;
  readonly parents: DataNode[];
  readonly depth: number;
  members?: unknown[];
  copy?: unknown;
};

/** An object to visit, whether a serializer would await a promise at its position, and its parent. */
type Visit = [value: Members, awaits: boolean, parent?: DataNode];

/** Getters can make new objects without end. No serializer reaches this depth. */
const MAX_DEPTH = 1_000_000;

/** Every object under the root, each once and without recursion. One that must be replaced has its `copy`. */
function traverse(root: Members, { replace, later, reach }: Search): Map<unknown, DataNode> {
  const nodes = new Map<unknown, DataNode>();
  const replacements = new Map<TaggedError, TaggedError>();
  // Class instances are entered last, so that a promise held by both an instance and plain data counts as awaited.
  const inPlainData: Visit[] = [[root, later !== undefined]];
  const inInstances: Visit[] = [];
  for (let next = inPlainData.pop(); next; next = inPlainData.pop() ?? inInstances.pop()) {
    const [value, awaits, parent] = next;
    if (isVerbatim(value)) continue;
    const known = nodes.get(value);
    if (known) {
      if (awaits || known.view !== undefined) known.parents.push(parent as DataNode);
      continue;
    }
    const isAwaited = awaits && isPending(value);
    const view = isAwaited ? undefined : viewOf(value, reach);
    const node: DataNode = { view, parents: parent ? [parent] : [], depth: (parent?.depth ?? 0) + 1 };
    if (node.depth > MAX_DEPTH) throw new RangeError("The data is nested without end");
    nodes.set(value, node);
    if (isAwaited) {
      node.copy = later?.(value as unknown as Pending);
    } else if (holdsError(view)) {
      if (!replacements.has(view.error)) replacements.set(view.error, replace(view.error));
      node.copy = { data: null, error: replacements.get(view.error) };
    } else if (isObject(view) && !isVerbatim(view)) {
      const awaitsInside = awaits && isContainer(view);
      const queue = later && !awaitsInside ? inInstances : inPlainData;
      node.members = membersOf(view, reach);
      for (const member of [...node.members].reverse())
        if (isObject(member)) queue.push([member, awaitsInside, node]);
    }
  }
  return nodes;
}

/** Data with each `Err` inside it replaced, in linear time. Only the objects on the way to an `Err` are copied. */
export function replaceErrs(data: unknown, search: Search): unknown {
  if (!isObject(data)) return data;
  const { reach, later } = search;
  if (reach !== "plain" && isSurelyClean(data, later !== undefined)) return data;
  const nodes = traverse(data, search);
  const changed = [...nodes.values()].filter((node) => node.copy !== undefined);
  const replacedCount = changed.length;
  // The list grows during the loop, until it has every ancestor of a replaced object.
  for (const { parents } of changed) {
    for (const parent of parents) {
      if (parent.copy !== undefined) continue;
      parent.copy = emptyLike(parent.view as Members);
      changed.push(parent);
    }
  }
  const copyOf = (member: unknown): unknown => nodes.get(member)?.copy ?? member;
  for (const { copy, view, members = [] } of changed.slice(replacedCount))
    fill(copy, view as Members, members.map(copyOf), reach);
  return copyOf(data);
}
