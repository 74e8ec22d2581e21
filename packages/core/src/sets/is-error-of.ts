import { isTaggedError } from "../errors/guards.ts";
import type { ErrorFactory, ErrorSet, InferError, InferErrors } from "./define.ts";

/** The error of one factory, or the errors of a set. */
export type ErrorsOf<Source> = Source extends ErrorFactory ? InferError<Source> : InferErrors<Source>;

/**
 * Whether a value has the name of a factory's error, or of any error in a set.
 *
 * @example
 * ```ts
 * import { isErrorOf } from "@mishap/core";
 * import { UserError } from "./errors.ts";
 * import { findUser } from "./users.ts";
 *
 * const { error } = await findUser("7");
 * if (isErrorOf(error, UserError.NotFound)) console.log(error.id);
 * ```
 */
export function isErrorOf<Source extends ErrorFactory | ErrorSet>(
  value: unknown,
  source: Source,
): value is ErrorsOf<Source> {
  const factories: ErrorFactory[] = typeof source === "function" ? [source] : Object.values(source);
  return isTaggedError(value) && factories.some((factory) => factory.errorName === value.name);
}
