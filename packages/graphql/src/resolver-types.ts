import type { Result } from "@mishap/core";
import type { ErrorNames, Resolved } from "@mishap/core/adapter";
import type { TypeName } from "./type-name.ts";

/** A list's item is a Result only if it has exactly a Result's keys. */
type IsResult<Item> =
  Item extends Result<unknown, unknown> ? (keyof Item extends "data" | "error" ? true : false) : false;

/** The Results in a list, or in a list of lists. */
type InList<Data, Levels extends unknown[] = []> = Levels["length"] extends 4
  ? never
  : 0 extends 1 & Data
    ? never
    : Data extends readonly (infer Item)[]
      ? InItem<Awaited<Item>, [...Levels, unknown]>
      : never;

type InItem<Item, Levels extends unknown[]> = 0 extends 1 & Item
  ? never
  : Item extends unknown
    ? (IsResult<Item> extends true ? Item : never) | InList<Resolved<Item>, Levels>
    : never;

/** What a resolver returns, what it yields if it is a subscription's, and the Results in its list. */
export type Outputs<R> =
  | Awaited<R>
  | InList<Resolved<Awaited<R>>>
  | (Resolved<Awaited<R>> extends infer Data
      ? Data extends AsyncIterable<infer Item>
        ? Item
        : never
      : never);

/** Generated resolver types ask for lists that are not `readonly`. */
type Writable<T> = T extends object ? { -readonly [Key in keyof T]: Writable<T[Key]> } : T;

/** A 4xx's public error as an object of its GraphQL type. */
type AsObject<Name, A> = Name extends keyof A
  ? A[Name] extends { status: infer Status extends number; error: infer E }
    ? `${Status}` extends `5${string}`
      ? never
      : Writable<E> & { readonly __typename: TypeName<Name> }
    : never
  : never;

/** A DataLoader puts an `Error` in a list, which GraphQL takes for that item's failure. */
type OpenedItem<Item, A> = Item extends Error & { stack?: string }
  ? "stack" extends keyof Item
    ? never
    : Item
  : IsResult<Item> extends true
    ? Opened<Resolved<Item>, A> | AsObject<ErrorNames<Item>, A>
    : Opened<Item, A>;

type Opened<Data, A> =
  Data extends AsyncIterable<infer Item>
    ? AsyncIterable<Resolved<Item>>
    : [InList<Data>] extends [never]
      ? Data
      : Data extends readonly (infer Item)[]
        ? OpenedItem<Awaited<Item>, A>[]
        : Data;

type FieldValue<R, A, ExtraNames> = Opened<Resolved<R>, A> | AsObject<ErrorNames<R> | ExtraNames, A>;

/** The data of a resolver's Result, in a promise if the Result was in one. Each 4xx of `A` that it gives, or that `ExtraNames` names, is data too. */
export type Data<R, A = unknown, ExtraNames = never> =
  R extends PromiseLike<infer Later>
    ? Promise<FieldValue<Later, A, ExtraNames>>
    : FieldValue<R, A, ExtraNames>;

/**
 * What `asData` gives. Any resolver may throw a failed validation, which is data only if the field's union lists it.
 * So it is left out where the resolver has a contextual type, such as a generated one. The last branch infers that type.
 */
export type DataOrError<R, A, Expected> = unknown extends Expected
  ? NoInfer<Data<R, A, "Validation.Failed">>
  : [Expected] extends [unknown]
    ? NoInfer<Data<R, A>>
    : Expected;
