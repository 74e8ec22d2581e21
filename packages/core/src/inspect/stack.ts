/** A frame as V8 writes it, or as Firefox and Safari do. */
export function isFrame(line: string): boolean {
  return /^\s+at |^[^\s@]*@(\S+:\d+|\[native code\])$/.test(line);
}

const LIBRARY_OR_RUNTIME =
  /[\\/]node_modules[\\/]|[( ](node|bun|ext|deno):|\((<anonymous>|native|index \d+)[):]|\[native code\]/;

/**
 * A stack without the frames of libraries and of the runtime.
 *
 * @example
 * ```ts
 * import { cleanStack } from "@mishap/core/inspect";
 *
 * console.log(cleanStack(new Error("Failed").stack));
 * ```
 */
export function cleanStack(stack: string | undefined): string {
  const lines = (stack ?? "").split("\n");
  return lines.filter((line) => !(isFrame(line) && LIBRARY_OR_RUNTIME.test(line))).join("\n");
}
