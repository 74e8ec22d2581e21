import { isNativeError } from "../errors/guards.ts";
import { copyOrigin } from "../errors/origin.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";

export type Aggregate<E = unknown> = {
  readonly name: "Aggregate";
  readonly message: string;
  readonly errors: readonly E[];
};

/**
 * One tagged error that holds several.
 *
 * @example
 * ```ts
 * import { partitionResults } from "@mishap/core";
 * import { aggregate } from "@mishap/core/inspect";
 * import { findUser } from "./users.ts";
 *
 * const { errs } = partitionResults(await Promise.all(["7", "8"].map(findUser)));
 * const error = aggregate("Some users are missing", errs.map((result) => result.error));
 * ```
 */
export function aggregate<E>(message: string, errors: Iterable<E>): Aggregate<E> {
  return { name: "Aggregate", message, errors: [...errors] };
}

/**
 * A copy of an error with more fields. The name and the stack stay, and an `Error` keeps its class.
 *
 * @example
 * ```ts
 * import { withFields } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.NotFound({ id: "7" });
 * withFields(error, { tenant: "acme" }).tenant;
 * ```
 */
export function withFields<E extends TaggedError, Fields extends object>(
  error: E,
  fields: Fields & { readonly name?: never },
): E extends unknown ? (keyof E & keyof Fields extends never ? E : Omit<E, keyof Fields>) & Fields : never;
export function withFields(error: TaggedError, fields: object): unknown {
  if (!isNativeError(error)) {
    const extended = { ...error, ...fields, name: error.name };
    return "stack" in extended ? extended : copyOrigin(error, extended);
  }

  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(error));
  const define = (key: PropertyKey, value: unknown, enumerable: boolean): void => {
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  };
  // This copies values and not descriptors, as `stack` and a DOMException's fields are getters tied to the original.
  const inherited = ["name", "message", "stack", "code"].filter((key) => key in error);
  for (const key of [...inherited, ...Reflect.ownKeys(error)]) {
    define(key, read(error, key as string), Object.prototype.propertyIsEnumerable.call(error, key));
  }
  for (const [key, value] of Object.entries(fields)) if (key !== "name") define(key, value, true);
  return copy;
}
