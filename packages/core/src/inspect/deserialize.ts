import { isError, isNativeError, isTaggedError } from "../errors/guards.ts";
import { type TaggedError, unexpected } from "../errors/tagged.ts";
import { LIMITS, looksNative, NATIVE, setField, unescapeKey, WITH_ORIGIN } from "./stored-format.ts";

/** The only classes that stored data can ask for. */
const CLASSES = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError, AggregateError];

/** The properties that an `Error` does not enumerate. */
const HIDDEN = ["name", "message", "stack", "cause", "errors"];

/**
 * Restores what `serializeError` stored: tagged errors as tagged and native ones as `Error`s, each with its stack.
 * The input is untrusted. What is no error becomes `Unexpected`, with the input as `cause`.
 *
 * @example
 * ```ts
 * import { deserializeError, serializeError } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * const again = deserializeError(JSON.parse(JSON.stringify(serializeError(error))));
 * ```
 */
export function deserializeError(stored: unknown): TaggedError | Error {
  try {
    const error = restore(stored, 0, new Map());
    if (isError(error)) return error;
  } catch {}
  return unexpected(stored);
}

function restore(value: unknown, depth: number, done: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null || isNativeError(value)) return value;
  if (done.has(value)) return done.get(value);
  if (depth >= LIMITS.depth) return "[Cut: too deep]";

  const fields = value as Record<string, unknown>;
  const isNative = isTaggedError(value) && (fields[NATIVE] ?? looksNative(fields)) === true;
  const restored = isNative ? blankError(value.name) : Array.isArray(value) ? [] : {};
  const hasOrigin = fields[NATIVE] === WITH_ORIGIN;
  done.set(value, restored);
  for (const key of Object.keys(value)) {
    if (key === NATIVE) continue;
    const field = restore(fields[key], depth + 1, done);
    if (isNative ? HIDDEN.includes(key) : hasOrigin && key === "stack") {
      Object.defineProperty(restored, key, { value: field, writable: true, configurable: true });
    } else {
      setField(restored, unescapeKey(key), field);
    }
  }
  return restored;
}

function blankError(name: string): Error {
  const error = new Error();
  // A stack from here would point at the reader of the data, not at the fault.
  delete error.stack;
  return Object.setPrototypeOf(error, (CLASSES.find((known) => known.name === name) ?? Error).prototype);
}
