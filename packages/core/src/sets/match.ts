import type { TaggedError } from "../errors/tagged.ts";
import { toError } from "../result/bridge.ts";
import type { Mistake } from "../type-tools.ts";

type Handlers<E extends TaggedError> = { readonly [One in E as One["name"]]?: (error: One) => unknown } & {
  readonly _?: (error: E) => unknown;
};

/** Without `_`, each name that has no handler is a missing property. */
type Missing<Name extends string, H> = "_" extends keyof H
  ? unknown
  : { readonly [Key in Exclude<Name, keyof H>]: Mistake<`Add a handler for ${Key}, or a _ handler`> };

type Strays<Name, H> = {
  readonly [Key in Exclude<
    keyof H,
    Name | "_"
  >]: Mistake<`Remove this handler: the error is never ${Key & string}`>;
};

type Returned<Handler> = Handler extends (error: never) => infer Value ? Value : never;

/**
 * Calls the handler for the error's `name`. Every name needs one, unless `_` takes the rest.
 * An error that has no handler at run time is thrown.
 *
 * @example
 * ```ts
 * import { match } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const { error } = await findUser("7");
 * if (error) match(error, { "User.NotFound": (e) => `Who is ${e.id}?`, _: (e) => e.message });
 * ```
 */
export function match<E extends TaggedError, H extends Handlers<E>>(
  error: E,
  handlers: H & NoInfer<Missing<E["name"], H> & Strays<E["name"], H>>,
): Returned<H[keyof H]>;
export function match(
  error: TaggedError,
  handlers: Record<string, ((error: TaggedError) => unknown) | undefined>,
): unknown {
  const handler = (Object.hasOwn(handlers, error.name) && handlers[error.name]) || handlers._;
  if (handler) return handler(error);
  throw toError(error);
}
