import type { TaggedError } from "../errors/tagged.ts";
import type { OutputOf, StandardSchema } from "../standard-schema.ts";
import type { Flatten, Mistake } from "../type-tools.ts";
import type { ValidationFailed } from "../validation/failed.ts";
import type { BuiltInError, PublicError, PublicUnexpected, RequestRejected } from "./built-ins.ts";
import type { JsonSafe } from "./json-safe.ts";
import type { ReservedField, Rule } from "./rules.ts";

/** A rule for every declared error, and optionally one for `Validation.Failed`. */
export type Rules<E extends TaggedError> = { readonly [One in E as One["name"]]: Rule<One> } & {
  readonly "Validation.Failed"?: Rule<ValidationFailed>;
};

/** Refuses a rule whose name no error has. */
export type StrayRules<E extends TaggedError, R> = {
  readonly [Name in Exclude<keyof R, E["name"] | "Validation.Failed">]: Mistake<`No error is named ${Name &
    string}: add its set to errors, or fix the name`>;
};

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
type PublicOf<E extends TaggedError, R> = R extends "internal"
  ? PublicUnexpected
  : Flatten<
      { name: E["name"]; message: string } & JsonSafe<Exposed<E, R>> &
        ErrorIdOf<StatusOf<R>> &
        (R extends { retryable: true } ? { retryable: true } : unknown)
    >;

type Answer<E extends TaggedError, R> = { status: StatusOf<R>; error: PublicOf<E, R> };

/** The status and the public error for each name that a handler may return. One lookup, however many there are. */
export type Answers<E extends TaggedError, R> = {
  [One in E as One["name"]]: Answer<One, R[One["name"] & keyof R]>;
} & {
  Unexpected: { status: 500; error: PublicUnexpected };
  "Validation.Failed": R extends { "Validation.Failed": infer Given }
    ? Answer<ValidationFailed, Given>
    : { status: 400; error: ValidationFailed };
};

export type AnyAnswers = Record<string, { status: number; error: PublicError }>;

/** The public errors of some names. */
export type PublicErrors<A, Name = keyof A> = Name extends keyof A
  ? A[Name] extends { error: infer E extends PublicError }
    ? E
    : never
  : never;

/** Every error that a catalog's clients can get: `InferPublicErrors<typeof catalog>`. */
export type InferPublicErrors<C extends { readonly "~answers"?: unknown }> =
  PublicErrors<NonNullable<C["~answers"]>> | RequestRejected;

/** One language's messages. A function is given the public error only. */
export type Translations<E extends TaggedError, R> = {
  readonly [Name in E["name"] | BuiltInError["name"]]?:
    | string
    | ((
        error: Name extends RequestRejected["name"] ? RequestRejected : PublicErrors<Answers<E, R>, Name>,
      ) => string);
};
