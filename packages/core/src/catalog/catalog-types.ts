import type {
  BuiltInError,
  Issue,
  PublicError,
  PublicUnexpected,
  RequestRejected,
  ValidationFailed,
} from "../errors/built-ins.ts";
import type { TaggedError } from "../errors/tagged.ts";
import type { ErrorSet, InferErrors } from "../sets/define.ts";
import type { OutputOf, StandardSchema } from "../standard-schema.ts";
import type { Flatten, Mistake } from "../type-tools.ts";
import type { JsonSafe } from "./json-safe.ts";
import type { FullRule, ReservedField, Rule } from "./rules.ts";

/** What each rule may be. `MissingRules` asks for the missing ones, with a better message. */
export type Rules<E extends TaggedError> = { readonly [One in E as One["name"]]?: Rule<One> } & {
  readonly "Validation.Failed"?: Rule<ValidationFailed> | undefined;
};

/** Refuses the keys of `Given` that are not `Known`. The compiler's own check for excess keys skips an inferred type. */
type Strays<Given, Known, Advice extends string> = {
  readonly [Key in Exclude<keyof Given, Known>]: Mistake<`${Key & string} ${Advice}`>;
};

type StrayNames<Given, Name> = Strays<
  Given,
  Name,
  "is no error here: add its set to errors, or fix the name"
>;

/** Refuses rules that lack an error. It stands first in its intersection, so that the compiler prints the advice first. */
export type MissingRules<E extends TaggedError, R> = [Exclude<E["name"], keyof R>] extends [never]
  ? unknown
  : Mistake<`Add a rule for ${Exclude<E["name"], keyof R>}: a status, or 'internal'`>;

/** Refuses a rule whose name no error has, and a misspelt key in a rule. */
export type StrayRules<E extends TaggedError, R> = StrayNames<R, E["name"] | "Validation.Failed"> & {
  readonly [Name in keyof R]: R[Name] extends object
    ? Strays<R[Name], keyof FullRule, "is no part of a rule: check its spelling">
    : unknown;
};

/** Refuses a misspelt setting, and a translation whose name no error has. Names made at run time cannot be checked. */
export type StraySettings<Definition, Known, E extends TaggedError> = Strays<
  Definition,
  Known,
  "is no setting: check its spelling"
> &
  (Definition extends { messages: infer Messages extends object }
    ? {
        readonly messages: {
          readonly [Locale in keyof Messages]: string extends keyof Messages[Locale]
            ? unknown
            : StrayNames<Messages[Locale], E["name"] | BuiltInError["name"] | "issue"> &
                ("issue" extends E["name"] ? unknown : { readonly issue?: TranslateIssue | undefined });
        };
      }
    : unknown);

type StatusOf<R> = R extends number ? R : R extends { status: infer Status extends number } ? Status : 500;

/** The fields that a rule exposes, before they are made JSON-safe. */
type Exposed<E, R> = R extends { expose: infer Expose }
  ? Expose extends StandardSchema
    ? Omit<OutputOf<Expose>, ReservedField>
    : Expose extends readonly (infer Field)[]
      ? Pick<E, Field & keyof E>
      : unknown
  : E extends ValidationFailed
    ? Pick<E, "issues" | "omitted">
    : unknown;

type ErrorIdOf<Status extends number> = number extends Status
  ? { errorId?: string }
  : `${Status}` extends `5${string}`
    ? { errorId: string }
    : unknown;

/** What the client gets of one error under one rule. */
type PublicUnder<E extends TaggedError, R> = R extends "internal"
  ? PublicUnexpected
  : Flatten<
      { name: E["name"]; message: string } & JsonSafe<Exposed<E, R>> &
        ErrorIdOf<StatusOf<R>> &
        (R extends { retryable: true } ? { retryable: true } : unknown)
    >;

type Entry<E extends TaggedError, R> = { status: StatusOf<R>; error: PublicUnder<E, R> };

type Parts = { errors: unknown; rules: unknown };

type ErrorsIn<Sets> = Extract<InferErrors<Sets[number & keyof Sets]>, TaggedError>;

/** Each error under its name. With the index signature a lookup needs no `keyof`, which would read every name. */
type ByName<Definition extends Parts> = { [One in ErrorsIn<Definition["errors"]> as One["name"]]: One } & {
  "Validation.Failed": ValidationFailed;
} & { [name: string]: TaggedError };

type NameMade<Made> = Made extends { name: infer Name }
  ? Name
  : Made extends { error: { name: infer Name } }
    ? Name
    : never;

/** The names of the errors that the converters return, bare or in an `Err`. */
type Converted<Definition> = "convert" extends keyof Definition
  ? NonNullable<Definition["convert"]> extends readonly ((thrown: never) => infer Made)[]
    ? NameMade<Made>
    : never
  : never;

/** One name's status and public error. The entry for `Unexpected` also lists the names that converters make of a throw. */
type EntryFor<Name, Definition extends Parts> = Name extends keyof Definition["rules"]
  ? Entry<ByName<Definition>[Name & string], Definition["rules"][Name]>
  : Name extends "Unexpected"
    ? { status: 500; error: PublicUnexpected; converted: Converted<Definition> }
    : { status: 400; error: ValidationFailed };

/**
 * The status and the public error for each name that a handler may return.
 * Its one argument is the definition's own literal type. The compiler walks a type's arguments again at every
 * call that mentions it, but stops at a literal's, so a route costs the same however many errors there are.
 */
export type Answers<Definition extends Parts> = {
  [Name in keyof Definition["rules"] | "Unexpected" | "Validation.Failed"]: EntryFor<Name, Definition>;
};

/**
 * The answers of any catalog.
 *
 * @deprecated In an adapter, write `Catalog`, which has these by default.
 */
export type AnyAnswers = Record<string, { status: number; error: PublicError }>;

/** The public errors of some names. */
export type PublicErrors<A, Name = keyof A> = Name extends keyof A
  ? A[Name] extends { error: infer E extends PublicError }
    ? E
    : never
  : never;

/** The names that a catalog's `convert` can make of a throw, in any handler. A converter with no fixed name can make any. */
export type ConvertedNames<A> = A["Unexpected" & keyof A] extends { converted: infer Names }
  ? Extract<keyof A, Names>
  : never;

/** Every error that a catalog's clients can get: `InferPublicErrors<typeof catalog>`. */
export type InferPublicErrors<C extends { readonly "~answers"?: unknown }> =
  PublicErrors<NonNullable<C["~answers"]>> | RequestRejected;

/** Translates one validation issue. An empty text leaves it untranslated. */
type TranslateIssue = (issue: Issue) => string | undefined;

/** What a translation under this key is given. */
type Translated<Key, Sets extends readonly ErrorSet[], R> = Key extends RequestRejected["name"]
  ? RequestRejected
  : Key extends Exclude<"issue", keyof R>
    ? Issue
    : PublicErrors<Answers<{ errors: Sets; rules: R }>, Key>;

/** One language's messages. A function is given the public error only. */
export type Translations<Sets extends readonly ErrorSet[], R> = {
  readonly [Key in InferErrors<Sets[number]>["name"] | BuiltInError["name"] | "issue"]?:
    | undefined
    | string
    | ((error: Translated<Key, Sets, R>) => string)
    // `StraySettings` checks `issue`. A check here would refuse a `Record<string, (error) => string>` that has none.
    | (Key extends "issue" ? object : never);
};
