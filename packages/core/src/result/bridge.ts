import { isNativeError, isTaggedError } from "../errors/guards.ts";
import { type TaggedError, unexpected } from "../errors/tagged.ts";
import { errorInside } from "./failure.ts";

// A registered symbol, so that two copies of the library know each other's errors.
const BRIDGED = /* @__PURE__ */ Symbol.for("mishap.bridged");

/**
 * A real `Error` for code that needs one: it has a stack, the same `name` and `message`,
 * and the tagged error as `cause`. An `Error` passes through. `fromThrown` is the way back.
 */
export function toError(error: unknown): Error {
  const inner = errorInside(error);
  if (isNativeError(inner)) return inner;
  const cause = fromThrown(inner);
  return Object.defineProperties(new Error(cause.message, { cause }), {
    name: { value: cause.name, writable: true, configurable: true },
    [BRIDGED]: { value: true },
  });
}

/**
 * The tagged error inside a tagged error, an `Err` or an `Error` from `toError`.
 * Anything else becomes `Unexpected`, with the value as `cause`.
 */
export function fromThrown(value: unknown): TaggedError {
  let inner = errorInside(value);
  try {
    if ((inner as { [BRIDGED]?: true } | null)?.[BRIDGED] === true) inner = (inner as Error).cause;
  } catch {}
  return isTaggedError(inner) ? inner : unexpected(inner);
}
