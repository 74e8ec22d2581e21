import { REQUEST_REJECTED, UNEXPECTED } from "../errors/built-ins.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { fromThrown } from "../result/bridge.ts";
import { errorInside } from "../result/failure.ts";
import type { Err } from "../result/result.ts";
import type { ApplyRule, WantedLocale } from "./apply-rule.ts";
import { cleanHeaders } from "./headers.ts";
import { keepName } from "./masked-name.ts";
import type { Rejection, Resolution, ResolveOptions } from "./resolution.ts";
import type { FullRule, RuleTable } from "./rules.ts";
import { isErrorStatus, statusText } from "./status.ts";

export type Converter = (thrown: unknown) => TaggedError | Err<TaggedError> | undefined;

type Parts = {
  readonly rules: RuleTable;
  readonly convert: readonly Converter[];
  readonly applyRule: ApplyRule;
};

type Resolver = {
  resolve(thrown: unknown, options?: ResolveOptions): Resolution;
  isRetryable(thrown: unknown): boolean;
  "~claims"(thrown: unknown): boolean;
};

const MASKED: TaggedError = { name: UNEXPECTED, message: "" };

/** Finds the rule for a failure: its own, a converter's, or the status that was recognised on it. */
export function createResolver({ rules, convert, applyRule }: Parts): Resolver {
  function tryConverters(error: TaggedError & { cause?: unknown }): TaggedError | undefined {
    for (const converter of convert) {
      const converted = converter(error.name === UNEXPECTED ? error.cause : error);
      if (converted) return fromThrown(converted);
    }
  }

  function applyOwnRule(cause: unknown, error: TaggedError, locale: WantedLocale): Resolution {
    const rule = rules.get(error.name);
    return typeof rule === "object"
      ? applyRule(cause, error, rule, locale)
      : maskError(cause, error, undefined, locale);
  }

  function maskError(
    cause: unknown,
    { name }: TaggedError,
    rejection: Rejection | undefined,
    locale: WantedLocale,
  ): Resolution {
    const resolution = applyRejection(cause, rejection, locale);
    return rules.has(name) ? keepName(resolution, name) : resolution;
  }

  /** The resolution of a failure that has no public rule: the rejection's 4xx, or else a masked 5xx. */
  function applyRejection(
    cause: unknown,
    rejection: Rejection | undefined,
    locale: WantedLocale,
  ): Resolution {
    const { status = 500, message, headers = {} } = rejection ?? {};
    if (status >= 500) {
      const wait = cleanHeaders(headers)["retry-after"];
      return applyRule(
        cause,
        MASKED,
        { status, message: statusText(500), headers: { "retry-after": wait } },
        locale,
      );
    }
    const error = { name: REQUEST_REJECTED, message: message || statusText(status), status };
    return applyRule(cause, error, { status, headers, expose: ["status"] }, locale);
  }

  /** Whether a converter's error wins over a rejection. A catch-all converter must not turn the 400 for bad JSON into a 500. */
  function outranks(converted: TaggedError, rejection: Rejection | undefined): boolean {
    if (!rejection || rejection.status >= 500) return true;
    const rule = rules.get(converted.name);
    return typeof rule === "object" && rule.status < 500;
  }

  return {
    resolve(thrown, options = {}) {
      const { locale, mask } = options;
      const isUsable = isErrorStatus(options.rejection?.status) && !(mask && options.rejection.status < 500);
      const rejection = isUsable ? options.rejection : undefined;
      const cause = errorInside(thrown);
      try {
        const error = fromThrown(cause);
        if (mask) return maskError(cause, error, rejection, locale);
        if (rules.has(error.name)) return applyOwnRule(cause, error, locale);
        // Converters are not offered the error that an adapter makes for an unknown route.
        const converted = rejection && error.name === REQUEST_REJECTED ? undefined : tryConverters(error);
        if (converted && outranks(converted, rejection)) return applyOwnRule(cause, converted, locale);
        return applyRejection(cause, rejection, locale);
      } catch (fault) {
        const both = new AggregateError([cause, fault], "The catalog threw");
        const status = rejection && { status: rejection.status };
        try {
          return applyRejection(both, status, locale);
        } catch {
          // The translation of the masked error throws too.
          return applyRejection(both, status, false);
        }
      }
    },

    "~claims"(thrown) {
      try {
        const error = fromThrown(thrown);
        return rules.has(error.name) || tryConverters(error) !== undefined;
      } catch {
        // A converter threw. Claiming the failure sends it to `resolve`, which reports that.
        return true;
      }
    },

    isRetryable(thrown) {
      try {
        const found = fromThrown(thrown);
        const error = rules.has(found.name) ? found : (tryConverters(found) ?? found);
        return ((rules.get(error.name) ?? error) as Partial<FullRule>).retryable === true;
      } catch {
        return false;
      }
    },
  };
}
