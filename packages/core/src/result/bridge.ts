import { isNativeError, isTaggedError } from "../errors/guards.ts";
import { copyOrigin } from "../errors/origin.ts";
import { type TaggedError, unexpected } from "../errors/tagged.ts";
import { markKey } from "../marks.ts";
import { errorInside } from "./failure.ts";

export const BRIDGED: symbol = /* @__PURE__ */ markKey("bridged");

/**
 * A real `Error` for code that needs one. It has the same `name` and `message`, and the tagged error as `cause`.
 * Its stack is where the error was made, if that was recorded, and otherwise this call.
 * An `Error` passes through. `fromThrown` is the way back.
 *
 * @example
 * ```ts
 * import { toError } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * const { error } = await findUser("7");
 * if (error) throw toError(error);
 * ```
 */
export function toError(error: unknown): Error {
  const inner = errorInside(error);
  if (isNativeError(inner)) return inner;
  const cause = fromThrown(inner);
  const bridged = copyOrigin(cause, new Error(cause.message, { cause }));
  Object.defineProperty(bridged, "name", { value: cause.name, writable: true, configurable: true });
  return Object.defineProperty(bridged, BRIDGED, { value: true });
}

/**
 * The tagged error inside a tagged error, an `Err` or an `Error` from `toError`.
 * Anything else becomes `Unexpected`, with the value as `cause`.
 *
 * @example
 * ```ts
 * import { fromThrown, unwrap } from "@mishap/core";
 * import { findUser } from "./users.ts";
 *
 * try {
 *   unwrap(await findUser("7"));
 * } catch (thrown) {
 *   console.log(fromThrown(thrown).name); // "User.NotFound"
 * }
 * ```
 */
export function fromThrown(value: unknown): TaggedError {
  let inner = errorInside(value);
  try {
    // The mark is a symbol, which data cannot have.
    const mark = (inner as Record<symbol, unknown> | null)?.[BRIDGED];
    if (mark) inner = mark === true ? (inner as Error).cause : mark;
  } catch {}
  return isTaggedError(inner) ? inner : unexpected(inner);
}
