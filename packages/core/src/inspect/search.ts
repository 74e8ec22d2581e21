import { isError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { read } from "../read.ts";
import type { ErrorFactory, ErrorSet } from "../sets/define.ts";
import { type ErrorsOf, isErrorOf } from "../sets/is-error-of.ts";
import { flattenErrors } from "./walk.ts";

/**
 * The first error in the tree that a factory or set made, that has a name, or that passes a test.
 *
 * @example
 * ```ts
 * import { findError } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const cause = UserError.NotFound({ id: "7" }).error;
 * findError(new Error("No greeting", { cause }), UserError.NotFound)?.id; // "7"
 * ```
 */
export function findError<Source extends ErrorFactory | ErrorSet>(
  error: unknown,
  source: Source,
): ErrorsOf<Source> | undefined;
export function findError<Found extends TaggedError>(
  error: unknown,
  test: (error: TaggedError) => error is Found,
): Found | undefined;
export function findError(
  error: unknown,
  nameOrTest: string | ((error: TaggedError) => unknown),
): TaggedError | undefined;
export function findError(
  error: unknown,
  wanted: string | ErrorFactory | ErrorSet | ((error: TaggedError) => unknown),
): unknown {
  return flattenErrors(error).find((candidate) => {
    if (!isError(candidate)) return false;
    if (typeof wanted === "string") return read(candidate, "name") === wanted;
    return typeof wanted === "function" && !("errorName" in wanted)
      ? wanted(candidate)
      : isErrorOf(candidate, wanted);
  });
}

/**
 * Whether any error in the tree has this name.
 *
 * @example
 * ```ts
 * import { hasName } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * hasName(error, "RangeError"); // true
 * ```
 */
export function hasName(error: unknown, name: string): boolean {
  return findError(error, name) !== undefined;
}

/**
 * Whether any name in the tree starts with these whole segments: `Db` matches `Db.Deadlock`, not `Dbx.Down`.
 *
 * @example
 * ```ts
 * import { hasNamePrefix } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * hasNamePrefix(error, "User"); // true
 * ```
 */
export function hasNamePrefix(error: unknown, prefix: string): boolean {
  return (
    findError(error, (candidate) => `${String(read(candidate, "name"))}.`.startsWith(`${prefix}.`)) !==
    undefined
  );
}
