// An origin says where a tagged error was made. It is a `stack` that is not enumerable, like an `Error`'s, so that
// code which compares, copies or sends the error sees only its fields.

/** The properties that `captureStackTrace` writes. Only Bun writes the last two. */
const WRITTEN = ["stack", "originalLine", "originalColumn"];

/** Whether the engine can give a new error its origin, without overwriting a field. */
export function canTakeOrigin(error: object): boolean {
  return "captureStackTrace" in Error && !WRITTEN.some((key) => key in error);
}

/** A tagged error's origin. A `stack` that is enumerable is one of its fields, and so is all that JSON can make. */
export function originOf(error: object): string | undefined {
  try {
    const { stack } = error as { stack?: unknown };
    if (typeof stack !== "string") return undefined;
    return Object.getOwnPropertyDescriptor(error, "stack")?.enumerable === false ? stack : undefined;
  } catch {}
}

/** Gives `target` the origin of `source`, if that has one. */
export function copyOrigin<Target extends object>(source: object, target: Target): Target {
  const value = originOf(source);
  return value
    ? Object.defineProperty(target, "stack", { value, writable: true, configurable: true })
    : target;
}

/**
 * Where and when an error was made, as fields to spread into a variant. It is for code that has no catalog: a catalog
 * has its internal and 5xx errors record a stack by themselves.
 * The top frame of `stack` is the caller's; `timestamp` is in milliseconds since 1970.
 *
 * @example
 * ```ts
 * import { captureOrigin, defineErrors } from "@mishap/core";
 *
 * const IndexError = defineErrors({ Corrupt: () => ({ message: "Corrupt index", ...captureOrigin() }) });
 * ```
 */
export function captureOrigin(): { readonly stack: string; readonly timestamp: number } {
  const origin = new Error();
  const canSkipFrames = "captureStackTrace" in Error;
  if (canSkipFrames) Error.captureStackTrace(origin, captureOrigin);
  const stack = origin.stack ?? "";
  // The engines that cannot skip frames write no heading, so their first line is this function.
  return { stack: canSkipFrames ? stack : stack.replace(/.*\n/, ""), timestamp: Date.now() };
}
