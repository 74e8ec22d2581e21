import { isNativeError, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { LIMITS } from "../inspect/stored-format.ts";

type Dropped = undefined | symbol | ((...args: never) => unknown);

/** An array holds `null` where an object would drop the field. */
type JsonSafeItem<T> = T extends Dropped ? null : JsonSafe<T>;

type JsonSafeFields<T> = { [Key in keyof T]: JsonSafe<T[Key]> };

/** What a client receives of an exposed value: a `Date` or `bigint` is a string, a `Set` an array. */
export type JsonSafe<T> = unknown extends T
  ? unknown
  : T extends string | number | boolean | null
    ? T
    : T extends bigint
      ? string
      : T extends Dropped
        ? undefined
        : T extends TaggedError
          ? JsonSafeFields<Omit<T, "cause" | "stack">>
          : T extends { toJSON(): infer Json }
            ? JsonSafe<Json>
            : T extends ReadonlyMap<unknown, infer Value>
              ? Record<string, JsonSafe<Value>>
              : T extends ReadonlySet<infer Item> | readonly (infer Item)[]
                ? JsonSafeItem<Item>[]
                : JsonSafeFields<T>;

/** The state of one copy. `room` limits its size in characters, since shared references can multiply without end. */
type Walk = { readonly parents: unknown[]; room: number };

/** A copy that JSON carries unchanged. An error inside it loses its `cause` and `stack`. */
export function toJsonSafe(input: unknown, walk: Walk = { parents: [], room: LIMITS.total }): unknown {
  walk.room -= typeof input === "string" ? input.length + 10 : 10;
  if (typeof input === "string" || typeof input === "boolean" || input === null) return input;
  if (typeof input === "number") return Number.isFinite(input) ? input : null;
  if (typeof input === "bigint") return `${input}`;
  if (typeof input !== "object") return undefined;
  if (walk.parents.includes(input)) return "[Circular]";
  if (walk.parents.length >= LIMITS.depth) return "[Cut: too deep]";
  if (walk.room < 0) return "[Cut: too large]";
  if (isNativeError(input)) return { name: input.name, message: input.message };

  walk.parents.push(input);
  const copy = copyMembers(input, (value) => toJsonSafe(value, walk));
  walk.parents.pop();
  return copy;
}

function copyMembers(input: object, copy: (value: unknown) => unknown): unknown {
  if ("toJSON" in input && typeof input.toJSON === "function") return copy(input.toJSON());
  if (Array.isArray(input) || input instanceof Set) return Array.from(input, (item) => copy(item) ?? null);
  // Data with a `name` and a `message` passes for an error here. At worst, it loses its `cause` and `stack` fields.
  const fields = isTaggedError(input) ? { ...input, cause: undefined, stack: undefined } : input;
  const entries: [string, unknown][] = fields instanceof Map ? [...fields] : Object.entries(fields);
  for (const entry of entries) entry[1] = copy(entry[1]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
