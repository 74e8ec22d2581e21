import { STATUS_TEXT } from "../catalog/status.ts";
import { defineErrors, type ErrorFactory } from "../errors/define.ts";

type Texts = typeof STATUS_TEXT;
type Joined<Text> = Text extends `${infer First} ${infer Rest}` ? `${First}${Joined<Rest>}` : Text & string;
type Details = { readonly message?: string; readonly cause?: unknown };

function byName<Value>(prefix: string, make: (status: number, text: string) => Value): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(STATUS_TEXT).map(([status, text]) => [
      prefix + text.replaceAll(" ", ""),
      make(Number(status), text),
    ]),
  );
}

/**
 * An error for every registered 4xx and 5xx status, named after its text. A 4xx's message is public.
 *
 * @example
 * return HttpError.Forbidden({ message: "Only the owner can do that" });
 */
export const HttpError: {
  readonly [Status in keyof Texts as Joined<Texts[Status]>]: ErrorFactory<
    [details?: Details],
    { readonly name: `Http.${Joined<Texts[Status]>}`; readonly message: string; readonly cause?: unknown }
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
  readonly [Status in keyof Texts as `Http.${Joined<Texts[Status]>}`]: Status extends Transient
    ? { readonly status: Status; readonly retryable: true }
    : Status;
} = /* @__PURE__ */ byName("Http.", (status) =>
  TRANSIENT.includes(status) ? { status, retryable: true } : status,
) as never;
