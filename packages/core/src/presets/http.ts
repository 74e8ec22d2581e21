import { registeredText } from "../catalog/status.ts";
import { defineErrors, type ErrorFactory } from "../errors/define.ts";
import type { HttpStatuses } from "./http-statuses.ts";

type Details = { readonly message?: string; readonly cause?: unknown };

function byName<Value>(prefix: string, make: (status: number, text: string) => Value): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (let status = 400; status < 600; status++) {
    const text = registeredText(status);
    if (text) values[prefix + text.replaceAll(" ", "")] = make(status, text);
  }
  return values;
}

/**
 * An error for every registered 4xx and 5xx status, named after its text. A 4xx's message is public.
 *
 * @example
 * return HttpError.Forbidden({ message: "Only the owner can do that" });
 */
export const HttpError: {
  readonly [Name in keyof HttpStatuses]: ErrorFactory<
    [details?: Details],
    { readonly name: `Http.${Name}`; readonly message: string; readonly cause?: unknown }
  >;
} = /* @__PURE__ */ defineErrors(
  "Http",
  /* @__PURE__ */ byName(
    "",
    (_, text) =>
      ({ message = text, cause }: Details = {}) =>
        cause === undefined ? { message } : { message, cause },
  ),
) as never;

type Transient = 408 | 425 | 429 | 502 | 503 | 504;
const TRANSIENT: readonly number[] = [408, 425, 429, 502, 503, 504] satisfies Transient[];

/** The rules for `HttpError`. The statuses that mean "try later" are retryable. */
export const httpRules: {
  readonly [Name in keyof HttpStatuses as `Http.${Name}`]: HttpStatuses[Name] extends Transient
    ? { readonly status: HttpStatuses[Name]; readonly retryable: true }
    : HttpStatuses[Name];
} = /* @__PURE__ */ byName("Http.", (status) =>
  TRANSIENT.includes(status) ? { status, retryable: true } : status,
) as never;
