import { shared } from "../marks.ts";

/** A set and not a mark, because the object must stay as it is, and may be frozen. */
type Registry = { objects?: WeakSet<object> };

let registry: Registry | undefined;

function getRegistry(): Registry {
  registry ??= shared<Registry>("verbatim", {});
  return registry;
}

/** The objects that `verbatim` was given. There is no set in an app that never calls it. */
export function findVerbatim(): WeakSet<object> | undefined {
  return getRegistry().objects;
}

/** Whether a value was given to `verbatim`. */
export function isVerbatim(value: unknown): boolean {
  return findVerbatim()?.has(value as object) === true;
}

/**
 * Says that a value is data, whatever its shape: no adapter looks for `Err`s in it, and it commits a transaction.
 * It is for other people's JSON, and for a large body that holds no Result. A real `Err` inside would be sent whole.
 * It gives back the same object, unchanged. That holds for as long as the object lives, and not for a copy of it.
 *
 * @example
 * ```ts
 * import { Ok } from "@mishap/core";
 * import { verbatim } from "@mishap/core/catalog";
 *
 * const showWebhook = (id: string, stored: string) => Ok({ id, payload: verbatim(JSON.parse(stored)) });
 * ```
 */
export function verbatim<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  const known = getRegistry();
  known.objects ??= new WeakSet();
  known.objects.add(value);
  return value;
}
