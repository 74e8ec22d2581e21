import { createBoundary, readGuard, requireFunction } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { createFailures } from "./failures.ts";
import { createFormatter } from "./formatter.ts";
import { type Call, rewire } from "./internals.ts";
import { createSteps } from "./steps.ts";
import type { TrpcAdapter, TrpcOptions } from "./types.ts";

type Resolver = (call: Call) => unknown;
type Builder = Record<"query" | "mutation", (resolver: Resolver) => unknown> & {
  use(middleware: (call: Call & { next(options?: { ctx: unknown }): unknown }) => unknown): unknown;
};

/**
 * Sends a tRPC router's failures as its catalog says. A report's `context` is missing if `createContext` failed.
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
 * const procedure = t.procedure.use(errors.middleware);
 * const router = t.router({ me: errors.handle(procedure.query(() => findUser("1"))) });
 * ```
 */
export function createTrpcAdapter<A, Context = unknown>(
  catalog: Catalog<A>,
  options?: TrpcOptions<Context>,
): TrpcAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "trpc" });
  const failures = createFailures(boundary, catalog);
  const { middleware, forResults, forData } = createSteps(boundary, failures);

  return {
    middleware,
    ...createFormatter(boundary, failures),

    handle(procedure: unknown) {
      rewire(procedure, forResults);
      return procedure;
    },

    withOutput(builder: Builder) {
      const build = (type: "query" | "mutation") => (resolver: Resolver) => {
        requireFunction(resolver, `withOutput(…).${type}`);
        const procedure = builder[type](resolver);
        rewire(procedure, forData);
        return procedure;
      };
      return { query: build("query"), mutation: build("mutation") };
    },

    guard(builder: Builder, check: Resolver) {
      requireFunction(check, "guard");
      return builder.use(async (call) => {
        const { data, error } = readGuard(await check(call));
        if (error !== null) throw failures.toThrown(error, call);
        return data === undefined ? call.next() : call.next({ ctx: data });
      });
    },
    // The types say what each procedure's client gets, which only the compiler needs to know.
  } as unknown as TrpcAdapter<A>;
}
