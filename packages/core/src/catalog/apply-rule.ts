import type { PublicError } from "../errors/built-ins.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { exposeFields } from "./expose.ts";
import { cleanHeaders } from "./headers.ts";
import type { Resolution } from "./resolution.ts";
import type { FullRule } from "./rules.ts";
import { statusText } from "./status.ts";
import type { Translate } from "./translate.ts";

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** An `Accept-Language` value, if the request has one, or `false` to translate nothing. */
export type WantedLocale = string | null | undefined | false;

/** Applies a rule to an error. `cause` is the original failure. */
export type ApplyRule = (
  cause: unknown,
  error: TaggedError,
  rule: FullRule,
  wanted: WantedLocale,
) => Resolution;

/** A setting is a value, or a function of the error. */
function apply<E, Value>(setting: Value | ((error: E) => Value), error: E): Value {
  return typeof setting === "function" ? (setting as (error: E) => Value)(error) : setting;
}

function createErrorId(): string {
  // Jest 27 has no `crypto`, and a page served without TLS no `randomUUID`. An id is no secret: it need only be unique.
  const digit = (): string => Math.floor(Math.random() * 16).toString(16);
  return globalThis.crypto?.randomUUID?.() ?? "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, digit);
}

export function createRuleApplier(docsUrl: string | undefined, translate?: Translate): ApplyRule {
  return (cause, source, rule, wanted) => {
    const { status, retryable = false } = rule;
    const isServerFault = status >= 500;
    const message = apply(rule.message, source) ?? (isServerFault ? statusText(status) : source.message);
    const error: Writable<PublicError> = { name: source.name, message: `${message}` };
    exposeFields(source, rule.expose, error);
    if (isServerFault) error.errorId = createErrorId();
    if (retryable) error.retryable = true;

    const headers = cleanHeaders(apply(rule.headers, source));
    if (translate) {
      headers.vary = headers.vary ? `${headers.vary}, Accept-Language` : "Accept-Language";
      const language = wanted !== false && translate(error, wanted);
      if (language) headers["content-language"] = language;
    }

    const level = rule.level ?? (isServerFault ? "error" : "info");
    const resolution: Writable<Resolution> = { status, headers, error, cause, level, retryable };
    if (error.errorId) resolution.errorId = error.errorId;
    if (docsUrl) resolution.docsUrl = docsUrl.replaceAll("{name}", encodeURIComponent(error.name));
    return resolution;
  };
}
