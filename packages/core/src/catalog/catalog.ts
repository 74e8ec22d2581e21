import type { RequestRejected } from "../errors/built-ins.ts";
import type { ErrorSet, InferErrors } from "../sets/define.ts";
import { createRuleApplier } from "./apply-rule.ts";
import type {
  Answers,
  AnyAnswers,
  MissingRules,
  PublicErrors,
  Rules,
  StrayRules,
  StraySettings,
  Translations,
} from "./catalog-types.ts";
import { enableOrigins } from "./origins.ts";
import type { Resolution, ResolveOptions } from "./resolution.ts";
import { type Converter, createResolver } from "./resolve.ts";
import { compileRules, type RuleTable } from "./rules.ts";
import { createTranslator, type LanguageSettings } from "./translate.ts";

export type Catalog<A = AnyAnswers> = {
  /** Decides what a failure shows, hides and logs. It takes any value and never throws. */
  resolve(thrown: unknown, options?: ResolveOptions): Resolution<PublicErrors<A> | RequestRejected>;
  /** Whether the error's rule says `retryable`. One without a rule, such as a client's, is asked itself. */
  isRetryable(error: unknown): boolean;
  /** Each name's rule, for tools that describe the catalog. */
  readonly rules: RuleTable;
  /** For the adapters' kit: whether a rule or a converter takes the failure. */
  readonly "~claims"?: (thrown: unknown) => boolean;
  /** For the compiler only: each name's status and public error. It is `undefined` at run time. */
  readonly "~answers"?: A;
};

type Settings<Messages> = {
  /** Turn other libraries' errors into declared ones. The first to give one wins. */
  readonly convert?: readonly Converter[] | undefined;
  /** The problem's `type`, with `{name}` for the error's name. */
  readonly docsUrl?: string | undefined;
  /** Public messages, by language tag and then by name. Under `issue`, a function translates one validation issue. */
  readonly messages?: Readonly<Record<string, Messages>> | undefined;
  /** The language of the errors' own messages, `en` unless given. Its `messages` apply where no others do. */
  readonly defaultLocale?: string | undefined;
  /**
   * Which errors record where they were made, as a `stack` that is not enumerable. By default the internal and 5xx
   * ones do. `"all"` adds the 4xx, for development. If two catalogs differ about an error, it is recorded.
   */
  readonly origins?: "all" | "none" | undefined;
};

/**
 * Says once, for every error, what is public. Whatever it does not declare is a masked 500.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { UserError } from "./errors.ts";
 *
 * const catalog = defineCatalog({
 *   errors: [UserError],
 *   rules: { "User.NotFound": { status: 404, expose: ["id"] }, "User.LoadFailed": "internal" },
 * });
 * ```
 */
export function defineCatalog<
  const Sets extends readonly ErrorSet[],
  const R extends Rules<InferErrors<Sets[number]>>,
  const Definition extends { errors: unknown; rules: unknown },
>(
  definition: {
    readonly errors: Sets;
    readonly rules: MissingRules<InferErrors<Sets[number]>, R> &
      R &
      NoInfer<StrayRules<InferErrors<Sets[number]>, R>>;
  } & Settings<Translations<Sets, R>> &
    Definition &
    NoInfer<StraySettings<Definition, "errors" | "rules" | keyof Settings<never>, InferErrors<Sets[number]>>>,
): Catalog<Answers<Definition>>;
export function defineCatalog(
  definition: { errors: readonly ErrorSet[]; rules: Record<string, unknown> } & Settings<unknown>,
): unknown {
  const rules = compileRules(definition.errors, definition.rules);
  enableOrigins(definition.errors, rules, definition.origins);
  const translate =
    definition.messages && createTranslator(definition as LanguageSettings, rules.has("issue"));
  const applyRule = createRuleApplier(definition.docsUrl, translate);
  return {
    rules,
    ...createResolver({ rules, convert: definition.convert ?? [], applyRule }),
  } satisfies Catalog;
}
