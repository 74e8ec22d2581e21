import type { PublicErrors } from "../../catalog/catalog-types.ts";
import { PROBLEM_JSON, type Problem, toProblem } from "../../catalog/problem.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import type { PublicError, RequestRejected } from "../../errors/built-ins.ts";
import { print } from "../redact/print.ts";

/** The context is optional for an adapter that gives it no type. */
type ContextArgument<Context> = unknown extends Context ? [context?: Context] : [context: Context];

/** The option that the HTTP adapters add. */
export type FormatOption<A, Body = unknown, Context = unknown> = {
  /**
   * Writes a failure's body, as `application/json`, for an API whose clients expect their own.
   * It is given the public problem, and the framework's context. If it throws, the problem is sent.
   */
  readonly format?:
    | ((
        problem: Problem<(PublicErrors<A> | RequestRejected) & Pick<PublicError, "errorId">>,
        ...context: ContextArgument<Context>
      ) => Body)
    | undefined;
};

export type Format = (problem: never, context: never) => unknown;

/** The text of a failure's HTTP response, and its content type. Never throws. */
export function toProblemBody(
  resolution: Resolution,
  format?: Format,
  context?: unknown,
): { readonly text: string; readonly type: string } {
  const text = JSON.stringify(toProblem(resolution));
  if (format) {
    try {
      // A copy, so that a `format` which changes it and then throws cannot corrupt the fallback.
      const body = format(JSON.parse(text) as never, context as never);
      if (body instanceof Promise) body.catch(() => {});
      const formatted = body instanceof Promise ? undefined : JSON.stringify(body);
      if (formatted === undefined)
        throw new TypeError("format must return the body, and not a promise of it");
      return { text: formatted, type: "application/json" };
    } catch (fault) {
      print("format failed", fault);
    }
  }
  return { text, type: PROBLEM_JSON };
}
