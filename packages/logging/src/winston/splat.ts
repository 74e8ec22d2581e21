import { isNativeError } from "@mishap/core/adapter";
import { deserializeError } from "@mishap/core/inspect";
import type { Redactor } from "../redact/redactor.ts";
import { isRecord } from "../subject.ts";

const TOKEN = /%%|%[scdjifoO]/g;

/** The tokens that each take an argument. */
export function tokensOf(message: unknown): string[] {
  return typeof message === "string" ? (message.match(TOKEN) ?? []).filter((token) => token !== "%%") : [];
}

/** Whether winston takes a message for a template. It then leaves the call's fields out of the entry. */
export function hasTokens(message: unknown): message is string {
  return typeof message === "string" && message.search(TOKEN) >= 0;
}

/**
 * Whether a message's tokens are meant for these arguments. An encoded URL has `%c3`, `%d0` or `%f0` by chance,
 * and none of those can print the fields or the error that come first.
 */
export function isTemplate(message: unknown, [first]: readonly unknown[]): message is string {
  if (!hasTokens(message)) return false;
  return !(isRecord(first) || isNativeError(first)) || /[sjoO]/.test(tokensOf(message)[0] ?? "");
}

/** An argument for `format.splat()`, which prints it or merges it into the entry after we have run. */
export function redactArgument(argument: unknown, redactor: Redactor): unknown {
  if (argument instanceof Date) return argument;
  if (isNativeError(argument)) return deserializeError(redactor.error(argument));
  return typeof argument === "string" || (typeof argument === "object" && argument)
    ? redactor.value(argument)
    : argument;
}

/** `%s` calls the `toString` of an app's class, which a redacted copy lacks. */
function asPrinted(argument: unknown, token: string | undefined): unknown {
  const isObject = typeof argument === "object" && argument !== null && !isNativeError(argument);
  return token === "%s" && isObject && hasOwnText(argument) ? String(argument) : argument;
}

function hasOwnText(value: object): boolean {
  const isBuiltIn = Array.isArray(value) || value instanceof Date || ArrayBuffer.isView(value);
  return !isBuiltIn && typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}

/** Redacts a message that is yet to be filled in. In `password=%s` the `%s` is hidden, so its argument is dropped. */
export function redactTemplate(
  message: string,
  args: readonly unknown[],
  redactor: Redactor,
): { message: string; args: unknown[] } {
  const tokens: string[] = [];
  const marked = message.replace(TOKEN, (token) =>
    token === "%%" ? token : `MishapArg${tokens.push(token) - 1}X`,
  );
  const shown = new Set<number>();
  return {
    message: redactor.text(marked).replace(/MishapArg(\d+)X/g, (mark, index) => {
      shown.add(Number(index));
      return tokens[index] ?? mark;
    }),
    args: args
      .map((argument, index) => asPrinted(argument, tokens[index]))
      .filter((_, index) => index >= tokens.length || shown.has(index)),
  };
}
