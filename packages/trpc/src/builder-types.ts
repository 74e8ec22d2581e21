import type { Result, UnwrapOk } from "@mishap/core";
import type { Declared, ErrorNames, Mistake } from "@mishap/core/adapter";
import type {
  TRPCMutationProcedure,
  TRPCProcedureBuilder,
  TRPCQueryProcedure,
  TRPCUnsetMarker,
} from "@trpc/server";
import type { HandledShape } from "./shape-types.ts";

type BareBuilder = TRPCProcedureBuilder<object, object, object, never, never, never, never, false>;

// A builder has an error shape `S` only in the versions of tRPC that have `.errors()`.
// biome-ignore lint/suspicious/noTsIgnore: as JSDoc it reaches the declaration file, where this type is one line
/** @ts-ignore One branch names what an older tRPC lacks. */
export type Builder<
  Context,
  Meta,
  Added,
  In,
  Input,
  OutIn,
  Out,
  IsCaller extends boolean,
  S,
> = "errors" extends keyof BareBuilder
  ? TRPCProcedureBuilder<Context, Meta, Added, In, Input, OutIn, Out, IsCaller, S>
  : TRPCProcedureBuilder<Context, Meta, Added, In, Input, OutIn, Out, IsCaller>;

/** What a resolver is given. tRPC does not export its own type for this. */
export type ResolverOptions<Context, Added, Input> = {
  ctx: Extended<Context, Added> extends infer All ? { [Key in keyof All]: All[Key] } : never;
  input: OrElse<Input, undefined>;
  signal: AbortSignal | undefined;
  path: string;
};

type Extended<Base, More> = [More] extends [never]
  ? Base
  : Base extends unknown
    ? Omit<Base, keyof More> & More
    : never;

/** What the guards so far add to `ctx`, after one more that returns `R`. */
export type GuardData<Added, R> =
  Extended<Added, Extract<UnwrapOk<R>, object>> extends infer All ? { [Key in keyof All]: All[Key] } : never;

type OrElse<T, Fallback> = T extends TRPCUnsetMarker ? Fallback : T;

/** A builder's types: its meta, its input, and the two sides of its output schema. */
type BuilderTypes = { meta: unknown; in: unknown; data: unknown; out: unknown };

/** Checked here, since a constraint on `R` would be taken for `R` itself when the resolver has a parameter. */
type MatchesOutput<R, Data> = unknown extends R
  ? unknown
  : [R] extends [Result<Data, unknown>]
    ? unknown
    : Mistake<"Return a Result whose data fits the output schema">;

// `[…][0]` drops this alias from a compile error, which then starts with the advice.
type Resolver<Options, B extends BuilderTypes, R, A> = [
  NoInfer<Declared<Awaited<R>, A> & MatchesOutput<Awaited<R>, OrElse<B["data"], unknown>>> &
    ((options: Options) => R),
][0];

/** The conditional makes a declaration file inline this type. As a named alias, it would repeat the whole catalog's type. */
type Definition<B extends BuilderTypes, S, R, A> = [R] extends [unknown]
  ? {
      meta: B["meta"];
      input: OrElse<B["in"], void>;
      output: OrElse<B["out"], UnwrapOk<Awaited<R>>>;
      errorShape: HandledShape<S, ErrorNames<Awaited<R>>, A>;
    }
  : never;

/** The last step of a builder whose output schema checks an `Ok`'s data. */
export type Checked<Options, B extends BuilderTypes, S, A> = {
  query<R>(resolver: Resolver<Options, B, R, A>): TRPCQueryProcedure<Definition<B, S, R, A>>;
  mutation<R>(resolver: Resolver<Options, B, R, A>): TRPCMutationProcedure<Definition<B, S, R, A>>;
};
