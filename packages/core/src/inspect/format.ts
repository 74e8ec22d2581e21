import { isTaggedError } from "../errors/guards.ts";
import { read } from "../read.ts";
import { isExactErr } from "../result/failure.ts";
import { type Json, type SerializedError, serializeError } from "./serialize.ts";
import { cleanStack, isFrame } from "./stack.ts";

type FormatOptions = {
  /** Adds each stack, without library and runtime frames. */
  readonly stack?: boolean | undefined;
  /** Adds terminal colours. */
  readonly color?: boolean | undefined;
};

/**
 * Writes line breaks, terminal escapes and direction overrides visibly, so that text cannot forge other text.
 *
 * @example
 * ```ts
 * import { escapeControls } from "@mishap/core/inspect";
 *
 * console.log(escapeControls("two\nlines")); // prints one line
 * ```
 */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * An error as a tree for people to read: its fields, its children and its causes.
 *
 * @example
 * ```ts
 * import { formatError } from "@mishap/core/inspect";
 * import { UserError } from "./errors.ts";
 *
 * const { error } = UserError.LoadFailed({ cause: new RangeError("No rows") });
 * console.log(formatError(error));
 * // User.LoadFailed: Could not load the user
 * // └─ cause: RangeError: No rows
 * ```
 */
export function formatError(error: unknown, options: FormatOptions = {}): string {
  const paint = (code: number, text: string): string =>
    options.color ? `\u001b[${code}m${escapeControls(text)}\u001b[0m` : escapeControls(text);

  function toLines(node: Json | undefined): string[] {
    if (isExactErr(node)) return toLines(node.error as Json);
    if (!isTaggedError(node)) return [escapeControls(JSON.stringify(node))];
    const { name, message, stack, cause, errors, $native: _native, ...fields } = node as SerializedError;

    const children = Array.isArray(errors)
      ? errors.map((child, index): [string, Json] => [`[${index}] `, child])
      : [];
    if (errors !== undefined && !Array.isArray(errors)) fields.errors = errors;
    const details: string[] = [];
    for (const [key, value] of Object.entries(fields)) {
      if (isTaggedError(value)) children.push([`${key}: `, value]);
      else details.push(escapeControls(`${key}: ${JSON.stringify(value)}`));
    }
    if (cause !== undefined) children.push(["cause: ", cause]);
    // An `Error` from `toError` has its cause's origin as its stack, which is shown once, under the cause.
    if (options.stack && typeof stack === "string" && stack !== read(cause, "stack")) {
      for (const frame of cleanStack(stack).split("\n").filter(isFrame)) details.push(paint(2, frame.trim()));
    }

    return [
      paint(31, name) + (message && `: ${escapeControls(message)}`),
      ...details.map((line) => (children.length > 0 ? "│  " : "   ") + line),
      ...children.flatMap(([label, child], index) => {
        const [branch, trunk] = index === children.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
        return toLines(child).map((line, row) => (row === 0 ? branch + paint(2, label) : trunk) + line);
      }),
    ];
  }

  return toLines(serializeError(error) as Json).join("\n");
}
