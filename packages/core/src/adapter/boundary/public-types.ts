import type { ConvertedNames, PublicErrors } from "../../catalog/catalog-types.ts";
import type { PublicUnexpected, RequestRejected } from "../../errors/built-ins.ts";
import type { TaggedError } from "../../errors/tagged.ts";
import type { Err, Result, UnwrapErr, UnwrapOk } from "../../result/result.ts";

/** Types with nothing inside to look at. */
type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | ArrayBufferView
  | ((...args: never) => unknown);

/** The type-level version of `holdsError`. */
type IsErr<T> = T extends Err<TaggedError> ? (keyof T extends "data" | "error" ? true : false) : false;

/** The types directly inside each member of a union. `any` and `unknown` are dropped, or they would absorb the rest. */
type Inside<T> = T extends Leaf
  ? never
  : T extends
        | readonly (infer Item)[]
        | ReadonlySet<infer Item>
        | ReadonlyMap<unknown, infer Item>
        | PromiseLike<infer Item>
        | AsyncIterable<infer Item>
    ? Known<Item>
    : { [Key in keyof T]-?: Known<T[Key]> }[keyof T];

type Known<T> = unknown extends T ? never : T;

/** Looks eight levels down, one level at a time, so that a recursive type ends. */
type HoldsErr<T, Levels extends unknown[] = []> = [T] extends [never]
  ? false
  : true extends IsErr<T>
    ? true
    : Levels["length"] extends 8
      ? false
      : HoldsErr<Inside<T>, [...Levels, unknown]>;

/**
 * What a client gets of an error. One with no fixed name, such as an `Error`, may be converted to any.
 *
 * @deprecated In an adapter, use `PublicResult`.
 */
export type PublicOf<E, A> = E extends { name: infer Name }
  ? string extends Name
    ? PublicErrors<A> | RequestRejected
    : Name extends keyof A
      ? PublicErrors<A, Name>
      : PublicUnexpected | PublicErrors<A, ConvertedNames<A>>
  : PublicUnexpected | PublicErrors<A, ConvertedNames<A>>;

/** A success's data as the client gets it: each `Err` inside holds its public error. Other data keeps its type. */
export type Answered<T, A> = HoldsErr<Known<T>> extends true ? PublicMember<T, A> : T;

/** What a client gets of a function that gives `R`. It may also throw, and one that returns nothing has succeeded. */
export type PublicResult<R, A> = Result<
  Answered<R extends void ? undefined : UnwrapOk<R>, A>,
  PublicOf<UnwrapErr<R>, A> | PublicErrors<A, ConvertedNames<A>> | PublicUnexpected
>;

type PublicMember<T, A> = T extends Leaf
  ? T
  : IsErr<T> extends true
    ? Err<PublicOf<T["error" & keyof T], A>>
    : T extends ReadonlyMap<infer Key, infer Item>
      ? Map<Key, Answered<Item, A>>
      : T extends ReadonlySet<infer Item>
        ? Set<Answered<Item, A>>
        : T extends PromiseLike<infer Item>
          ? Promise<Answered<Item, A>>
          : T extends AsyncIterable<infer Item>
            ? AsyncIterable<Answered<Item, A>>
            : { [Key in keyof T]: Answered<T[Key], A> };
