import type { Err, Result, TaggedError } from "@mishap/core";
import type { Answered, Declared, ErrorNames, Mistake, Resolved } from "@mishap/core/adapter";
import type {
  AnyTRPCProcedure,
  TRPCMutationProcedure,
  TRPCQueryProcedure,
  TRPCSubscriptionProcedure,
} from "@trpc/server";
import type { HandledShape } from "./shape-types.ts";

/** A stream's item without its Result, also inside `tracked()`. */
type OpenItem<Item> = Item extends { id: string; data: infer Inner extends Result<unknown, unknown> }
  ? Inner extends Err<NonNullable<unknown>>
    ? never
    : { id: string; data: Resolved<Inner> }
  : Resolved<Item>;

type OpenStream<Data> =
  Data extends AsyncIterable<infer Item, infer Last>
    ? AsyncIterable<OpenItem<Item>, Resolved<Last>, unknown>
    : Data;

type InStream<Data> =
  Data extends AsyncIterable<infer Item, infer Last>
    ? Last | Item | (Item extends { id: string; data: infer Inner } ? Inner : never)
    : never;

/** Every Result that a procedure returns or yields. */
type Results<Output> = 0 extends 1 & Output
  ? never
  : Extract<Output | ExceptAnyOrUnknown<InStream<Resolved<Output>>>, Result<unknown, unknown>>;

type ExceptAnyOrUnknown<T> = 0 extends 1 & T ? never : unknown extends T ? never : T;

/** `resultSchema(data)` widens the error to `TaggedError`: it may then be any in the catalog. */
type Names<Output, A> = string extends ErrorNames<Results<Output>> ? keyof A : ErrorNames<Results<Output>>;

type Types<P extends AnyTRPCProcedure> = P["_def"]["$types"];

/** Before tRPC 11.22, a procedure has no error shape of its own. */
type ShapeOf<T> = T["errorShape" & keyof T];

/** The conditional makes a declaration file inline this type. As a named alias, it would repeat the whole catalog's type. */
type Definition<P extends AnyTRPCProcedure, A> = P extends unknown
  ? {
      meta: P["meta"];
      input: Types<P>["input"];
      output: Answered<OpenStream<Resolved<Types<P>["output"]>>, A>;
      errorShape: HandledShape<ShapeOf<Types<P>>, Names<Types<P>["output"], A>, A>;
    }
  : never;

/** A procedure as its clients see it after `handle`: the bare data, and its own errors beside the built-ins. */
export type Handled<P extends AnyTRPCProcedure, A> = {
  query: TRPCQueryProcedure<Definition<P, A>>;
  mutation: TRPCMutationProcedure<Definition<P, A>>;
  subscription: TRPCSubscriptionProcedure<Definition<P, A>>;
}[P["_def"]["type"]];

/** Drops the one wide error type that `resultSchema` makes. */
type WithoutWideError<R> =
  R extends Err<infer E> ? (keyof E extends keyof TaggedError ? (TaggedError extends E ? never : R) : R) : R;

/** Refuses a procedure with an error that the catalog lacks, and one whose stream `handle` cannot read. */
export type Handleable<P extends AnyTRPCProcedure, A> = P extends { _observable: true }
  ? Mistake<"Return an async generator: handle cannot read an observable">
  : Declared<
      | WithoutWideError<Results<Types<P>["output"]>>
      | Exclude<ExceptAnyOrUnknown<Types<P>["output"]>, Result<unknown, unknown>>,
      A
    >;
