import { isNativeError, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";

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

/** A copy that JSON carries unchanged. An error inside it loses its `cause` and `stack`. */
export function toJsonSafe(input: unknown, parents: unknown[] = []): unknown {
  if (typeof input === "string" || typeof input === "boolean" || input === null) return input;
  if (typeof input === "number") return Number.isFinite(input) ? input : null;
  if (typeof input === "bigint") return `${input}`;
  if (typeof input !== "object") return undefined;
  if (parents.includes(input)) return "[Circular]";
  if (isNativeError(input)) return { name: input.name, message: input.message };

  const copy = (value: unknown): unknown => toJsonSafe(value, [...parents, input]);
  if ("toJSON" in input && typeof input.toJSON === "function") return copy(input.toJSON());
  if (Array.isArray(input) || input instanceof Set) return Array.from(input, (item) => copy(item) ?? null);
  const fields = isTaggedError(input) ? { ...input, cause: undefined, stack: undefined } : input;
  return Object.fromEntries(
    (fields instanceof Map ? [...fields] : Object.entries(fields))
      .map(([key, value]) => [key, copy(value)])
      .filter(([, value]) => value !== undefined),
  );
}
