import { read } from "../read.ts";
import { errorInside } from "../result/failure.ts";

/** A getter can make a new cause each time it is read, so even a walk without cycles needs an end. */
const MAX_ERRORS = 1_000_000;

/** An error's `cause`, its `errors`, and the two halves of a `SuppressedError`. */
function childrenOf(error: unknown): unknown[] {
  const children = [read(error, "cause")];
  if (read(error, "name") === "SuppressedError")
    children.push(read(error, "error"), read(error, "suppressed"));
  try {
    const errors = read(error, "errors");
    return Array.isArray(errors) ? children.concat(errors.slice(0, MAX_ERRORS)) : children;
  } catch {
    return children;
  }
}

function walk(root: unknown, next: (error: unknown) => unknown[]): unknown[] {
  const found = new Set<unknown>();
  const pending = [root];
  while (pending.length > 0 && found.size < MAX_ERRORS) {
    const error = errorInside(pending.pop());
    if (found.has(error) || (error == null && found.size > 0)) continue;
    found.add(error);
    for (const child of next(error).reverse()) pending.push(child);
  }
  return [...found];
}

/**
 * The error, its cause, that one's cause, and so on. A cause need not be an error. A cycle ends the chain.
 *
 * @example
 * ```ts
 * import { causeChain } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * causeChain(error); // the error, then the RangeError
 * ```
 */
export function causeChain(error: unknown): unknown[] {
  return walk(error, (link) => [read(link, "cause")]);
}

/**
 * The last of `causeChain`.
 *
 * @example
 * ```ts
 * import { rootCause } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * rootCause(error); // the RangeError
 * ```
 */
export function rootCause(error: unknown): unknown {
  return causeChain(error).at(-1);
}

/**
 * The error and everything under it through `cause` and `errors`, depth first, each once.
 *
 * @example
 * ```ts
 * import { flattenErrors } from "@mishap/core/inspect";
 *
 * flattenErrors(new AggregateError([new Error("a"), new Error("b")])); // all three
 * ```
 */
export function flattenErrors(error: unknown): unknown[] {
  return walk(error, childrenOf);
}
