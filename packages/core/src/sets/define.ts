import type { TaggedError } from "../errors/tagged.ts";
import type { Err } from "../result/result.ts";
import type { Mistake } from "../type-tools.ts";

/** Makes one kind of error, inside an `Err`. */
export type ErrorFactory<Args extends unknown[] = never, E extends TaggedError = TaggedError> =
  // Go to Definition skips a function type, where it would offer a call signature beside the user's variant.
  ((...args: Args) => Err<E>) & {
    /** The `name` of the errors that it makes. */
    readonly errorName: E["name"];
  };

/** A factory records origins once a catalog has put `canTakeOrigin` under this key. Every copy of core has the same key. */
export const RECORDS_ORIGIN = "~recordsOrigin";

/** Any set that `defineErrors` makes. */
export type ErrorSet = { readonly [variant: string]: ErrorFactory };

/** The error that one factory makes: `InferError<typeof UserError.NotFound>`. */
export type InferError<Factory> = Factory extends (...args: never) => Err<infer E> ? E : never;

/** The union of a set's errors: `InferErrors<typeof UserError>`. */
export type InferErrors<Set> = Set extends unknown ? InferError<Set[keyof Set]> : never;

type Variants = {
  readonly [variant: string]: (...args: never) => {
    readonly message: string;
    readonly name?: Mistake<"Rename this field: defineErrors sets `name` from the variant's key">;
  };
};

type AllFields<Name, Fields> = { name: Name; message: string } & Fields;

/**
 * An error with this `name`, a `message` and these fields. A hover prints this alias, which is shorter than the whole object.
 * It is not exported, so a declaration file has the fields written out.
 */
type Tagged<Name, Fields> = { readonly [Key in keyof AllFields<Name, Fields>]: AllFields<Name, Fields>[Key] };

/** A variant's fields under its name. It distributes, for a variant that returns a union. */
type Named<Name, Fields> = Fields extends { message: infer Message }
  ? string extends Message
    ? Tagged<Name, { [Key in keyof Fields as Key extends "message" ? never : Key]: Fields[Key] }>
    : Tagged<Name, Fields>
  : never;

/** The factories that `defineErrors` makes of its variants. A declaration file names this type, and so keeps their JSDoc. */
export type DefinedErrors<Prefix extends string, V> = {
  // Over `keyof V` alone, each factory stays linked to its variant, for the editor's definition, rename and JSDoc.
  readonly [Key in keyof V]: V[Key] extends (...args: infer Args) => infer Fields
    ? ErrorFactory<Args, Extract<Named<`${Prefix}${Key & (string | number)}`, Fields>, TaggedError>>
    : never;
};

/**
 * Declares a set of errors. Each factory returns an `Err` of a new plain object. That has no stack, unless a
 * catalog says that the error is the server's fault.
 *
 * @example
 * ```ts
 * import { defineErrors } from "@mishap/core";
 *
 * const UserError = defineErrors("User", {
 *   NotFound: ({ id }: { id: string }) => ({ message: `No user ${id}`, id }),
 * });
 * UserError.NotFound({ id: "7" }); // an Err of { name: "User.NotFound", message: "No user 7", id: "7" }
 * ```
 */
export function defineErrors<Namespace extends string, V extends Variants>(
  namespace: Namespace,
  variants: V,
): DefinedErrors<`${Namespace}.`, V>;
/** Declares a set of errors whose names are the bare keys, such as `NotFound`. */
export function defineErrors<V extends Variants>(variants: V): DefinedErrors<"", V>;
export function defineErrors(first: string | Variants, second?: Variants): ErrorSet {
  return Object.fromEntries(
    Object.entries(second ?? (first as Variants)).map(([key, variant]) => {
      const name = second ? `${first}.${key}` : key;
      const factory = (...args: unknown[]): Err<TaggedError> => {
        const error = { name, ...(variant as (...args: unknown[]) => { message: string })(...args) };
        // A variant that spreads untyped input must not be able to pass for another error.
        error.name = name;
        // The stack starts at the factory's caller. Capturing it in a helper would be slower, by one more frame to walk.
        if (factory[RECORDS_ORIGIN]?.(error)) Error.captureStackTrace(error, factory);
        return { data: null, error };
      };
      factory.errorName = name;
      factory[RECORDS_ORIGIN] = undefined as ((error: TaggedError) => boolean) | undefined;
      return [key, factory];
    }),
  );
}
