import type { AdapterOptions, DeclaredResult } from "@mishap/core/adapter";
import type { AnyTRPCProcedure, TRPCError } from "@trpc/server";
import type { Builder, Checked, GuardData, ResolverOptions } from "./builder-types.ts";
import type { Call, Outcome } from "./internals.ts";
import type { Handleable, Handled } from "./procedure-types.ts";
import type { FieldsOf, GuardedShape, Shape } from "./shape-types.ts";

/** A report's `context` is tRPC's `ctx`. It is missing if `createContext` failed. */
export type TrpcOptions<Context = unknown> = AdapterOptions<Context | undefined>;

export type TrpcAdapter<A> = {
  /**
   * For `initTRPC.create`: writes every failure, wherever it arose, as the catalog says.
   *
   * @example
   * ```ts
   * import { createTrpcAdapter } from "@mishap/trpc";
   * import { initTRPC } from "@trpc/server";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createTrpcAdapter(catalog);
   * const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
   * ```
   */
  errorFormatter(options: Call & { error: TRPCError }): Shape<FieldsOf<A, keyof A>>;
  /**
   * For `t.procedure.use`, first: makes each failure a real `TRPCError`, also for `createCaller`.
   *
   * @example
   * ```ts
   * import { createTrpcAdapter } from "@mishap/trpc";
   * import { initTRPC } from "@trpc/server";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createTrpcAdapter(catalog);
   * const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
   * const procedure = t.procedure.use(errors.middleware);
   * ```
   */
  readonly middleware: <Next extends Outcome>(options: Call & { next(): Promise<Next> }) => Promise<Next>;
  /**
   * Sends a procedure's `Ok` as bare data and its `Err` as a failure, and types its errors for the client.
   * It changes the procedure that it is given.
   *
   * @example
   * ```ts
   * import { createTrpcAdapter } from "@mishap/trpc";
   * import { initTRPC } from "@trpc/server";
   * import { z } from "zod";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createTrpcAdapter(catalog);
   * const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
   * t.router({ user: errors.handle(t.procedure.input(z.string()).query(({ input }) => findUser(input))) });
   * ```
   */
  handle<P extends AnyTRPCProcedure>(procedure: Handleable<P, A> & P): Handled<P, A>;
  /**
   * `handle`, for a procedure whose `.output()` is a schema of the data. tRPC's own types refuse a Result there.
   *
   * @example
   * ```ts
   * import { createTrpcAdapter } from "@mishap/trpc";
   * import { initTRPC } from "@trpc/server";
   * import { z } from "zod";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createTrpcAdapter(catalog);
   * const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
   * errors.withOutput(t.procedure.output(z.object({ name: z.string() }))).query(() => findUser("1"));
   * ```
   */
  withOutput<Context, Meta, Added, In, Input, OutIn, Out, S>(
    builder: Builder<Context, Meta, Added, In, Input, OutIn, Out, false, S>,
  ): Checked<ResolverOptions<Context, Added, Input>, { meta: Meta; in: In; data: OutIn; out: Out }, S, A>;
  /**
   * Adds a check that returns a Result. An `Ok`'s data extends `ctx`, and an `Err` refuses the call.
   * Its errors join the client type of every procedure that is built on it.
   *
   * @example
   * ```ts
   * import { createTrpcAdapter } from "@mishap/trpc";
   * import { initTRPC } from "@trpc/server";
   * import { catalog } from "./errors.ts";
   * import { findUser } from "./users.ts";
   *
   * const errors = createTrpcAdapter(catalog);
   * const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
   * const signedIn = errors.guard(t.procedure, () => findUser("1"));
   * signedIn.query(({ ctx }) => `Hello, ${ctx.name}`);
   * ```
   */
  guard<Context, Meta, Added, In, Input, OutIn, Out, IsCaller extends boolean, S, R>(
    builder: Builder<Context, Meta, Added, In, Input, OutIn, Out, IsCaller, S>,
    check: DeclaredResult<Awaited<R>, A> &
      ((options: NoInfer<ResolverOptions<Context, Added, Input> & { meta: Meta | undefined }>) => R),
  ): Builder<
    Context,
    Meta,
    GuardData<Added, Awaited<R>>,
    In,
    Input,
    OutIn,
    Out,
    IsCaller,
    GuardedShape<S, Awaited<R>, A>
  >;
  /**
   * For the HTTP handler's `responseMeta`: sends the rules' headers. A stream's have left before it fails.
   *
   * @example
   * ```ts
   * import { createTrpcAdapter } from "@mishap/trpc";
   * import { initTRPC } from "@trpc/server";
   * import { createHTTPHandler } from "@trpc/server/adapters/standalone";
   * import { catalog } from "./errors.ts";
   *
   * const errors = createTrpcAdapter(catalog);
   * const t = initTRPC.create({ errorFormatter: errors.errorFormatter });
   * createHTTPHandler({ router: t.router({}), responseMeta: errors.responseMeta });
   * ```
   */
  responseMeta(options: { errors: readonly TRPCError[] }): { headers?: Headers };
};
