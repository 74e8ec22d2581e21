// A router's declaration repeats its error shape for each procedure and router. So the shape is written in short,
// as each error's name and public fields. The types that build it are conditional, since the compiler writes
// out a conditional's result, where it would write an alias by name, with the whole catalog as its argument.
import type { ConvertedNames, ErrorNames, PublicErrors } from "@mishap/core/adapter";
import type { BuiltInError, RequestRejected } from "@mishap/core/catalog";
import type { TRPC_ERROR_CODE_KEY, TRPC_ERROR_CODE_NUMBER, TRPCDefaultErrorShape } from "@trpc/server";

type Data<E> = { code: TRPC_ERROR_CODE_KEY; httpStatus: number; path?: string; error: E };

/** What a client gets of a failure with one of these names, by default any. The public error is `data.error`. */
export type ErrorShape<A, Name = never> = {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
  data: Data<PublicErrors<A, [Name] extends [never] ? keyof A : Name> | RequestRejected>;
};

/** An error's fields, less the two that all have. */
type OwnFields<E> = E extends unknown
  ? { -readonly [Key in keyof E as Exclude<Key, "name" | "message">]: E[Key] }
  : never;

type IsSame<X, Y> = [X, Y] extends [Y, X] ? true : false;

/** A name, unless its public error is a built-in error, which every shape has. */
type OwnName<A, Name> =
  PublicErrors<A, Name> extends { name: "Unexpected" }
    ? never
    : IsSame<PublicErrors<A, Name>, Extract<BuiltInError, { name: Name }>> extends true
      ? never
      : Name;

/** The public fields of some errors, by name. */
export type FieldsOf<A, Names> = [Names] extends [unknown]
  ? { [Name in Names & string as OwnName<A, Name>]: OwnFields<PublicErrors<A, Name>> }
  : never;

type Named<Name, Fields> = { name: Name; message: string } & Fields extends infer E
  ? E extends unknown
    ? { readonly [Key in keyof E]: E[Key] }
    : never
  : never;

type ErrorsOf<Fields> = { [Name in keyof Fields]: Named<Name, Fields[Name]> }[keyof Fields];

/** The app's rule for `Validation.Failed` may change its fields. */
type BuiltIns<Fields> = Exclude<BuiltInError, { name: keyof Fields }>;

/** `ErrorShape` as declarations have it: `Fields` is each error's public fields, by name. */
export type Shape<Fields> = {
  message: string;
  code: TRPC_ERROR_CODE_NUMBER;
  data: Data<ErrorsOf<Fields> | BuiltIns<Fields>>;
};

/** A shape that has passed guards with these errors. The key is a type only. */
export type Guarded<Name extends PropertyKey> = { readonly "~guards"?: Record<Name, true> };

export type GuardedShape<S, R, A> = [ErrorNames<R>] extends [never]
  ? S
  : (unknown extends S ? Shape<FieldsOf<A, keyof A>> : S) & Guarded<ErrorNames<R>>;

type GuardNames<S> = S extends { readonly "~guards"?: infer Names } ? keyof NonNullable<Names> : never;

type FromOurFormatter = { data: { error: { name: string }; httpStatus: number } };

/** The shapes from tRPC's own `.errors()`. */
type OwnErrorShapes<S> = S extends FromOurFormatter ? never : TRPCDefaultErrorShape extends S ? never : S;

/** What the app's formatter adds to the `data` of ours, such as `zodError`. */
type AddedData<S> = S extends FromOurFormatter
  ? keyof S["data"] extends keyof Data<never>
    ? never
    : { data: { [Key in Exclude<keyof S["data"], keyof Data<never>>]: S["data"][Key] } }
  : never;

/** A builder's shape `S`, narrowed to the errors of one procedure, of its guards and of `convert`. */
export type HandledShape<S, Names, A> =
  | (Shape<FieldsOf<A, Names | GuardNames<S> | ConvertedNames<A> | "Validation.Failed">> &
      ([AddedData<S>] extends [never] ? unknown : AddedData<S>))
  | OwnErrorShapes<S>;
