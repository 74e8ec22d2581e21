// What every adapter that serves GraphQL knows of its errors. Core has no `graphql`, so it goes by their text.
import type { Resolution } from "../../catalog/resolution.ts";
import { UNEXPECTED } from "../../errors/built-ins.ts";
import { toCode } from "../../inspect/name.ts";

const BAD_OUTPUT =
  /^(\w+|Enum ".*") cannot represent |^(Expected (value of type|Iterable)|Abstract type|Runtime Object type|Subscription field must return) /;

/** Whether a message is graphql-js's complaint about what a resolver returned. It quotes the value. */
export function quotesOutput(message: string): boolean {
  return BAD_OUTPUT.test(message);
}

/** Whether a message is what an executor or Apollo Server makes of a thrown value that is no `Error`. */
export function quotesThrownValue(message: string): boolean {
  return /^Unexpected error value: /.test(message);
}

/** The `extensions` of the GraphQL error for a failure. */
export function toGraphqlExtensions({ status, error }: Resolution): {
  code: string;
  status: number;
  error: Resolution["error"];
} {
  return { code: error.name === UNEXPECTED ? "INTERNAL_SERVER_ERROR" : toCode(error.name), status, error };
}
