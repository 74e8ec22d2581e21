// Recognises graphql-js's errors, for the GraphQL and Nest adapters. Core cannot import `graphql`, so it reads messages.
import type { Rejection, Resolution } from "../../catalog/resolution.ts";
import { UNEXPECTED } from "../../errors/built-ins.ts";
import { isNativeError } from "../../errors/guards.ts";
import { isFromOtherService } from "../../fault/other-services.ts";
import { toCode } from "../../inspect/name.ts";
import { read } from "../../read.ts";

const BAD_OUTPUT =
  /^(\w+|Enum ".*") cannot represent |^(Expected (value of type|Iterable)|Abstract type|Runtime Object type|Subscription field must return) /;

/**
 * Whether a message is graphql-js's complaint about what a resolver returned. It quotes the value.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
export function quotesOutput(message: string): boolean {
  return BAD_OUTPUT.test(message);
}

/**
 * Whether a message is what an executor or Apollo Server makes of a thrown value that is no `Error`.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
export function quotesThrownValue(message: string): boolean {
  return /^Unexpected error value: /.test(message);
}

/**
 * The `extensions` of the GraphQL error for a failure.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
export function toGraphqlExtensions({ status, error }: Resolution): {
  code: string;
  status: number;
  error: Resolution["error"];
} {
  return { code: error.name === UNEXPECTED ? "INTERNAL_SERVER_ERROR" : toCode(error.name), status, error };
}

/**
 * graphql-js and scalar libraries quote the input that they refuse, which may hold a password.
 * Each row is a pattern for a quoted value, and its replacement. All rows run, in this order.
 */
const QUOTES: Record<string, readonly [pattern: RegExp, replacement: string]> = {
  "a variable, in graphql 16": [
    /^(Variable "\$\w+" got invalid value) (?:"[^"\\]*(?:\\.[^"\\]*)*"|[^";])*?((?: at "[^"]*")?; )/,
    "$1$2",
  ],
  "an argument, in graphql 16": [/^(Argument "\w+" has invalid value) (?!at ).*/s, "$1."],
  "a value of the wrong type": [/^(?!Syntax Error)(.*?)(?:[,;] found|\. Found):? (?!null\.).*/s, "$1."],
  "a value after a suggestion": [/\? Found: .*/s, "?"],
  "an enum": [/\b(Value|Enum value) ".*"( does not exist in "\w+" enum\.).*/s, "$1$2"],
  "the built-in scalars": [/( cannot represent [^:]*): .*/s, "$1."],
  "a syntax error": [/^(Syntax Error: .*?\b(?:BlockString|String|Int|Float)) ".*/s, "$1."],
  "graphql-scalars' dates": [/( cannot represent [\w -]*?(?:-string|type|timestamp|value)) .*/s, "$1."],
  "graphql-scalars' others": [/\b(Value [\w ()'./-]*?|Invalid phone number): .*/s, "$1."],
};

/** Takes the input's values out of an error. It edits the error itself, since Yoga 5 logs one that was replaced. */
function removeValues(error: Error): void {
  const { message: original, stack } = error;
  let message = original;
  for (const [pattern, replacement] of Object.values(QUOTES)) message = message.replace(pattern, replacement);
  if (message === original) return;
  Reflect.set(error, "message", message);
  // Apollo Server sends the stack in development. Its heading may be the `originalError`'s, with other words.
  const frames = (stack ?? "")
    .split("\n")
    .filter((line) => /^ {4}at /.test(line) && !original.includes(line));
  Reflect.set(error, "stack", [`${error.name}: ${message}`, ...frames].join("\n"));
}

/** The fields of a `GraphQLError` that say where it arose. */
type LocatedError = Error & {
  readonly path?: unknown;
  readonly nodes?: readonly { readonly kind: string }[] | undefined;
  readonly positions?: unknown;
  readonly originalError?: unknown;
};

/** Whether graphql-js raised the error while it read the request: its syntax, a variable or an argument. */
function isAboutRequest({ path, nodes, positions, originalError }: LocatedError): boolean {
  const isAtValue = /^Variable|Value$|^(Argument|ObjectField)$/.test(nodes?.[0]?.kind ?? "");
  // Apollo Server wraps the errors of syntax and validation.
  const isOwn = !originalError || read(originalError, "positions") !== undefined;
  return isAtValue || (isOwn && positions !== undefined && !path);
}

/** Whether graphql-js or a scalar wrote an error for the client. It must be a real `Error`, which JSON cannot be. */
function isForClient(thrown: unknown): boolean {
  const isGraphqlError = [Symbol.toStringTag, "name"].some((key) => read(thrown, key) === "GraphQLError");
  return isNativeError(thrown) && isGraphqlError && !quotesThrownValue(thrown.message);
}

/**
 * Keeps the client's input out of a `GraphQLError` about the request: its syntax, a variable or an argument.
 * It gives nothing for an error about anything else.
 *
 * @param thrown What is inside the error's wrappers, or the error itself.
 * @returns With a `rejection`, a scalar threw something private: report `thrown` with it, and send that in the error's
 * place. With none, the quoted values have been taken out of the error, which can be sent.
 *
 * @deprecated It knows one framework, so it is for that framework's adapter and Nest's only.
 */
export function screenRequestError(
  error: LocatedError,
  thrown: unknown,
): { readonly rejection?: Rejection } | undefined {
  const isRequestError = isAboutRequest(error);
  if (isForClient(thrown)) {
    if (isFromOtherService(thrown)) return;
    // A scalar may raise an error that has no location at all.
    if (isRequestError || !error.path) removeValues(error);
    return isRequestError ? {} : undefined;
  }
  if (!isRequestError) return;
  const place = /^(Variable|Argument) "[^"]+"/.exec(error.message)?.[0] ?? "An argument";
  return { rejection: { status: 400, message: `${place} has an invalid value` } };
}
