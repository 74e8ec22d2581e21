import type { Err, Result, UnwrapErr } from "../../result/result.ts";
import type { Mistake } from "../../type-tools.ts";

type NameOf<E> = E extends { name: infer Name extends string } ? Name : string;

/** The names of the errors in a Result. */
export type ErrorNames<R> = NameOf<UnwrapErr<R>>;

/** Any error that a catalog has a rule for. */
export type DeclaredError<A> = { readonly name: keyof A & string; readonly message: string };

/** Written in place, `unknown extends R ? unknown : …` would make the compiler infer `R` from the whole argument. */
type IsUnknown<R> = unknown extends R ? true : false;

type Undeclared<Name, A> = Name extends keyof A ? never : Name;

type Advice<R, Name> = [Extract<UnwrapErr<R>, Err<unknown>>] extends [never]
  ? string extends Name
    ? "Return an error from defineErrors: this one has no fixed name"
    : `Add ${Name & string} to the catalog, or handle it before you return`
  : "A factory returns an Err already: remove the Err() around it";

/** A type that is not a Result, but whose values may have a Result's shape at run time. */
type LookAlike<R> =
  R extends Result<unknown, unknown>
    ? never
    : "error" extends keyof R
      ? string extends keyof R
        ? never
        : "data" extends keyof R
          ? null extends R["data" | "error"]
            ? R
            : never
          : keyof R extends "error"
            ? null extends R["error"]
              ? R
              : never
            : never
      : never;

/**
 * Refuses an error that the catalog lacks, by name, and one without its `Err`. Intersect a parameter with it, and put
 * it first: `Declared<R, A> & (() => R)`. The compiler prints an intersection in order, and cuts it short.
 */
export type Declared<R, A> =
  IsUnknown<R> extends true
    ? unknown
    : [Undeclared<ErrorNames<R>, A>] extends [never]
      ? [Extract<R, DeclaredError<A>>] extends [never]
        ? [LookAlike<R>] extends [never]
          ? unknown
          : Mistake<"This value could be taken for a Result: wrap it in Ok()">
        : Mistake<"Wrap this error in Err()">
      : Mistake<Advice<R, Undeclared<ErrorNames<R>, A>>>;

/** `Declared`, for an adapter that refuses bare data. `Also` is what else a handler may return, such as a `Response`. */
export type DeclaredResult<R, A, Also = never> = [R] extends [Result<unknown, unknown> | Also]
  ? Declared<R, A>
  : IsUnknown<R> extends true
    ? unknown
    : Mistake<
        [R] extends [PromiseLike<unknown>]
          ? "Await the Result"
          : "Return a Result: wrap data in Ok(), and an error in Err()"
      >;
