import type { FullRule } from "../catalog/rules.ts";
import { STATUS_TEXTS } from "../catalog/status.ts";
import { isTransientStatus, type TransientStatus } from "../fault/transient.ts";
import { defineErrors, type ErrorFactory } from "../sets/define.ts";
import type { Flatten } from "../type-tools.ts";

type WithoutSpaces<Text> = Text extends `${infer Head} ${infer Rest}`
  ? `${Head}${WithoutSpaces<Rest>}`
  : Text & string;

/** Each registered status under its name: its text without the spaces. */
type HttpStatuses = {
  [Status in keyof typeof STATUS_TEXTS as WithoutSpaces<(typeof STATUS_TEXTS)[Status]>]: Status;
};

/** The header that RFC 9110 or 6585 asks for with a status, and the field that gives its value. */
const HEADERS: Partial<Record<number, readonly [field: string, header: string]>> = {
  401: ["challenge", "www-authenticate"],
  405: ["allow", "allow"],
  407: ["challenge", "proxy-authenticate"],
  413: ["retryAfter", "retry-after"],
  429: ["retryAfter", "retry-after"],
  503: ["retryAfter", "retry-after"],
};

type HeaderField<Status, Missing = never> = Status extends 401 | 407
  ? { readonly challenge?: string | Missing }
  : Status extends 405
    ? { readonly allow?: readonly string[] | Missing }
    : Status extends 413 | 429 | 503
      ? { readonly retryAfter?: number | Missing }
      : unknown;

type Details = { readonly message?: string | undefined; readonly cause?: unknown };
type Loose = Details & Record<string, unknown>;

function byName<Value>(
  make: (status: number, text: string, name: string) => Value,
  prefix = "",
): Record<string, Value> {
  const entries = Object.entries(STATUS_TEXTS).map(([status, text]) => {
    const name = text.replaceAll(" ", "");
    return [prefix + name, make(Number(status), text, name)];
  });
  return Object.fromEntries(entries);
}

function defineHttpError(status: number, text: string, name: string): unknown {
  const [field, header] = HEADERS[status] ?? [];
  const { [name]: factory } = defineErrors("Http", {
    [name]: ({ message = text, cause, ...rest }: Loose = {}) => ({
      message,
      ...(cause !== undefined && { cause }),
      ...(field && rest[field] !== undefined && { [field]: rest[field] }),
    }),
  });
  if (!field || !header) return factory;
  // On the factory and not in `httpRules`, so that a rule of the app's own keeps the header.
  const rule: Partial<FullRule> = { headers: (error) => ({ [header]: (error as Loose)[field] as string }) };
  return Object.assign(factory as object, { "~rule": rule });
}

/**
 * An error for every registered 4xx and 5xx status, named after its text. A 4xx's message is public.
 * `challenge`, `allow` and `retryAfter` (in seconds) become the header that their status asks for.
 *
 * @example
 * ```ts
 * import { Ok } from "@mishap/core";
 * import { HttpError } from "@mishap/core/presets";
 *
 * function checkOwner(userId: string | undefined, ownerId: string) {
 *   if (!userId) return HttpError.Unauthorized({ challenge: 'Bearer realm="shop"' });
 *   return userId === ownerId ? Ok() : HttpError.Forbidden({ message: "Only the owner can do that" });
 * }
 * ```
 */
export const HttpError: {
  readonly [Name in keyof HttpStatuses]: ErrorFactory<
    [details?: Details & HeaderField<HttpStatuses[Name], undefined>],
    Flatten<{ name: `Http.${Name}`; message: string; cause?: unknown } & HeaderField<HttpStatuses[Name]>>
  >;
} = /* @__PURE__ */ byName(defineHttpError) as never;

/**
 * The rules for `HttpError`. The statuses that mean "try later" are retryable.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { HttpError, httpRules } from "@mishap/core/presets";
 *
 * const catalog = defineCatalog({ errors: [HttpError], rules: httpRules });
 * ```
 */
export const httpRules: {
  readonly [Name in keyof HttpStatuses as `Http.${Name}`]: HttpStatuses[Name] extends TransientStatus
    ? { readonly status: HttpStatuses[Name]; readonly retryable: true }
    : HttpStatuses[Name];
} = /* @__PURE__ */ byName(
  (status) => (isTransientStatus(status) ? { status, retryable: true } : status),
  "Http.",
) as never;
