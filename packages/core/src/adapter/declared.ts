import type { UnwrapErr } from "../result/result.ts";
import type { Mistake } from "../type-tools.ts";

type NameOf<E> = E extends { name: infer Name extends string } ? Name : string;

/** The names of the errors in a Result. */
export type ErrorNames<R> = NameOf<UnwrapErr<R>>;

/** Any error that a catalog has an answer for. */
export type DeclaredError<A> = { readonly name: keyof A & string; readonly message: string };

type Undeclared<Name, A> = Name extends keyof A ? never : Name;

type Advice<Name> = string extends Name
  ? "Return an error from defineErrors: this one has no fixed name"
  : `Add ${Name & string} to the catalog, or handle it before you return`;

/** Intersect a parameter with this: it refuses a Result with an error that the catalog lacks, by name. */
export type Declared<R, A> = 0 extends 1 & R
  ? unknown
  : [Undeclared<ErrorNames<R>, A>] extends [never]
    ? unknown
    : Mistake<Advice<Undeclared<ErrorNames<R>, A>>>;
