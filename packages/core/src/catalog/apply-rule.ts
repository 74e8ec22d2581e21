import type { PublicError } from "../errors/built-ins.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { exposeFields } from "./expose.ts";
import { cleanHeaders } from "./headers.ts";
import { chooseLocale } from "./locale.ts";
import type { Resolution } from "./resolution.ts";
import type { FullRule } from "./rules.ts";
import { statusText } from "./status.ts";

type Translation = string | ((error: PublicError) => string) | undefined;
type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

export type MessageSettings = {
  readonly docsUrl?: string | undefined;
  readonly messages?: Readonly<Record<string, Readonly<Record<string, Translation>>>> | undefined;
  readonly defaultLocale?: string | undefined;
};

/** Applies a rule to an error. `cause` is the original failure, and `wanted` an `Accept-Language` value. */
export type ApplyRule = (
  cause: unknown,
  error: TaggedError,
  rule: FullRule,
  wanted?: string | null,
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

export function createRuleApplier({ docsUrl, messages, defaultLocale = "en" }: MessageSettings): ApplyRule {
  const locales = [...Object.keys(messages ?? {}), defaultLocale];

  function translate(
    error: Draft<PublicError>,
    headers: Record<string, string>,
    wanted?: string | null,
  ): void {
    headers.vary = headers.vary ? `${headers.vary}, Accept-Language` : "Accept-Language";
    const locale = wanted && chooseLocale(wanted, locales);
    const translated = locale && apply(messages?.[locale]?.[error.name], { ...error });
    if (!translated) return;
    error.message = `${translated}`;
    headers["content-language"] = locale;
  }

  return (cause, source, rule, wanted) => {
    const { status, retryable = false } = rule;
    const isServerFault = status >= 500;
    const message = apply(rule.message, source) ?? (isServerFault ? statusText(status) : source.message);
    const error: Draft<PublicError> = { name: source.name, message: `${message}` };
    exposeFields(source, rule.expose, error);
    if (isServerFault) error.errorId = createErrorId();
    if (retryable) error.retryable = true;

    const headers = cleanHeaders(apply(rule.headers, source));
    if (messages) translate(error, headers, wanted);

    const level = rule.level ?? (isServerFault ? "error" : "info");
    const resolution: Draft<Resolution> = { status, headers, error, cause, level, retryable };
    if (error.errorId) resolution.errorId = error.errorId;
    if (docsUrl) resolution.docsUrl = docsUrl.replaceAll("{name}", encodeURIComponent(error.name));
    return resolution;
  };
}
