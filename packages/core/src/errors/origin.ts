/**
 * Where and when an error was made, to spread into the variants that want it.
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
