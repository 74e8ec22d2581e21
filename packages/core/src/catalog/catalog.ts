import { fromThrown } from "../errors/bridge.ts";
import type { ErrorSet, InferErrors } from "../errors/define.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { type Err, errorInside } from "../result/result.ts";
import type {
  Answers,
  AnyAnswers,
  PublicErrors,
  Rules,
  StrayRules,
  StraySettings,
  Translations,
} from "./answer-types.ts";
import { type PublicError, REQUEST_REJECTED, type RequestRejected, UNEXPECTED } from "./built-ins.ts";
import { exposeFields } from "./expose.ts";
import { cleanHeaders } from "./headers.ts";
import { chooseLocale } from "./locale.ts";
import { compileRules, type FullRule, type HeaderValues, type Level, type RuleTable } from "./rules.ts";
import { isErrorStatus, statusText } from "./status.ts";

/** What the catalog decided about one failure. Only `status`, `headers`, `error` and `docsUrl` are public. */
export type Resolution<E extends PublicError = PublicError> = {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly error: E;
  /** The original failure. If a rule threw, an `AggregateError` of the original and what the rule threw. */
  readonly cause: unknown;
  readonly level: Level;
  readonly retryable: boolean;
  readonly errorId?: string;
  readonly docsUrl?: string;
};

/** A framework's own 4xx, as its adapter recognised it. */
export type Rejection = {
  readonly status: number;
  /** Public. By default the status text. */
  readonly message?: string | undefined;
  readonly headers?: HeaderValues | undefined;
};

export type ResolveOptions = {
  /** A language tag, or a whole `Accept-Language` value. */
  readonly locale?: string | null | undefined;
  /** For adapters: answers `Request.Rejected`. A status that is not a 4xx is ignored. */
  readonly rejection?: Rejection | undefined;
  /** For adapters: answers the masked 500, whatever the rules and converters say. */
  readonly mask?: boolean | undefined;
};

export type Catalog<A = AnyAnswers> = {
  /** Decides what a failure shows, hides and logs. It takes any value and never throws. */
  resolve(thrown: unknown, options?: ResolveOptions): Resolution<PublicErrors<A> | RequestRejected>;
  /** Whether the error's rule says `retryable`. One without a rule, such as a client's, is asked itself. */
  isRetryable(error: unknown): boolean;
  /** Each name's rule, for tools that describe the catalog. */
  readonly rules: RuleTable;
  /** A type only; there is no such value. */
  readonly "~answers"?: A;
};

type Converter = (thrown: unknown) => TaggedError | Err<TaggedError> | undefined;

type Settings<Messages> = {
  /** Turn other libraries' errors into declared ones. The first answer wins. */
  readonly convert?: readonly Converter[];
  /** The problem's `type`, with `{name}` for the error's name. */
  readonly docsUrl?: string;
  /** Public messages, by language tag and then by name. */
  readonly messages?: Readonly<Record<string, Messages>>;
  /** The language of the untranslated messages, `en` unless given. */
  readonly defaultLocale?: string;
};

type Text<E> = string | ((error: E) => string) | undefined;
type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

const MASKED: FullRule = { status: 500 };

/**
 * Says once, for every error, what is public. Whatever it does not declare is a masked 500.
 *
 * @example
 * const catalog = defineCatalog({
 *   errors: [UserError],
 *   rules: { "User.NotFound": { status: 404, expose: ["id"] }, "User.SaveFailed": "internal" },
 * });
 */
export function defineCatalog<
  const Sets extends readonly ErrorSet[],
  const R extends Rules<InferErrors<Sets[number]>>,
  const Definition extends { errors: unknown; rules: unknown },
>(
  definition: {
    readonly errors: Sets;
    readonly rules: R & NoInfer<StrayRules<InferErrors<Sets[number]>, R>>;
  } & Settings<Translations<Sets, R>> &
    Definition &
    NoInfer<StraySettings<Definition, "errors" | "rules" | keyof Settings<never>, InferErrors<Sets[number]>>>,
): Catalog<Answers<Definition>>;
export function defineCatalog(
  definition: { errors: readonly ErrorSet[]; rules: Record<string, unknown> } & Settings<unknown>,
): unknown {
  const { convert = [], docsUrl, defaultLocale = "en" } = definition;
  const messages = definition.messages as Record<string, Record<string, Text<PublicError>>> | undefined;
  const rules = compileRules(definition.errors, definition.rules);
  const locales = [...Object.keys(messages ?? {}), defaultLocale];

  /** The tagged error in a failure, after `convert`, with its rule if it has one. */
  function identify(thrown: unknown): [TaggedError, FullRule | "internal" | undefined] {
    const error: TaggedError & { cause?: unknown } = fromThrown(thrown);
    const rule = rules.get(error.name);
    for (const converter of rule ? [] : convert) {
      const converted = converter(error.name === UNEXPECTED ? error.cause : error);
      if (!converted) continue;
      const found = fromThrown(converted);
      return [found, rules.get(found.name)];
    }
    return [error, rule];
  }

  function answer(cause: unknown, source: TaggedError, rule: FullRule, wanted?: string | null): Resolution {
    const { status, retryable = false } = rule;
    const isServerFault = status >= 500;
    const message = apply(rule.message, source) ?? (isServerFault ? statusText(status) : source.message);
    const error: Draft<PublicError> = { name: source.name, message: `${message}` };
    exposeFields(source, rule.expose, error);
    // randomUUID is missing on pages served without TLS.
    if (isServerFault)
      error.errorId = crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
    if (retryable) error.retryable = true;

    const headers = cleanHeaders(apply(rule.headers, source));
    if (messages) {
      headers.vary = headers.vary ? `${headers.vary}, Accept-Language` : "Accept-Language";
      const locale = wanted && chooseLocale(wanted, locales);
      const translated = locale && apply(messages[locale]?.[error.name], { ...error });
      if (translated) [error.message, headers["content-language"]] = [`${translated}`, locale];
    }

    const level = rule.level ?? (isServerFault ? "error" : "info");
    const resolution: Draft<Resolution> = { status, headers, error, cause, level, retryable };
    if (error.errorId) resolution.errorId = error.errorId;
    if (docsUrl) resolution.docsUrl = docsUrl.replaceAll("{name}", encodeURIComponent(error.name));
    return resolution;
  }

  function mask(cause: unknown, locale?: string | null): Resolution {
    return answer(cause, { name: UNEXPECTED, message: "" }, MASKED, locale);
  }

  return {
    rules,

    resolve(thrown: unknown, options: ResolveOptions = {}): Resolution {
      const { locale, rejection } = options;
      const cause = errorInside(thrown);
      try {
        if (options.mask) return mask(cause, locale);
        if (rejection && isErrorStatus(rejection.status, 499)) {
          const { status, message, headers = {} } = rejection;
          const error = { name: REQUEST_REJECTED, message: message || statusText(status), status };
          return answer(cause, error, { status, headers, expose: ["status"] }, locale);
        }
        const [error, rule] = identify(cause);
        return typeof rule === "object" ? answer(cause, error, rule, locale) : mask(cause, locale);
      } catch (fault) {
        return mask(new AggregateError([cause, fault], "The catalog threw"));
      }
    },

    isRetryable(thrown: unknown): boolean {
      try {
        const [error, rule = error] = identify(thrown);
        return (rule as { retryable?: unknown }).retryable === true;
      } catch {
        return false;
      }
    },
  } satisfies Catalog;
}

/** A setting is a value, or a function of the error. */
function apply<E, Value>(setting: Value | ((error: E) => Value), error: E): Value {
  return typeof setting === "function" ? (setting as (error: E) => Value)(error) : setting;
}
