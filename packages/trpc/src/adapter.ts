import { type AdapterOptions, createBoundary, readGuard, writeHeaders } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { TRPCError } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { toTrpcCode } from "./codes.ts";
import { createFailures } from "./failures.ts";
import { type Call, rewire } from "./internals.ts";
import { createSteps } from "./steps.ts";
import type { TrpcAdapter } from "./types.ts";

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
  options?: AdapterOptions<Context | undefined>,
): TrpcAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "trpc" });
  const failures = createFailures(boundary, catalog);
  const { middleware, forResults, forData } = createSteps(boundary, failures);

  return {
    middleware,

    errorFormatter(call: Call & { error: TRPCError }) {
      const { error: raw, path } = call;
      const resolution = failures.report(raw, call);
      if (!boundary.recall(raw)) {
        // One failure of createContext is formatted for each call in the batch. The app may throw it again later.
        boundary.remember(raw, resolution);
        setTimeout(() => boundary.forget(raw));
      }
      const { status: httpStatus, error } = resolution;
      const code = toTrpcCode(httpStatus, raw);
      const data = path === undefined ? { code, httpStatus, error } : { code, httpStatus, path, error };
      return { message: error.message, code: TRPC_ERROR_CODES_BY_KEY[code], data };
    },

    handle(procedure: unknown) {
      rewire(procedure, forResults);
      return procedure;
    },

    withOutput(builder: Builder) {
      const build = (type: "query" | "mutation") => (resolver: Resolver) => {
        const procedure = builder[type](resolver);
        rewire(procedure, forData);
        return procedure;
      };
      return { query: build("query"), mutation: build("mutation") };
    },

    guard: (builder: Builder, check: Resolver) =>
      builder.use(async (call) => {
        const { data, error } = readGuard(await check(call));
        if (error !== null) throw failures.settle(error, call);
        return data === undefined ? call.next() : call.next({ ctx: data });
      }),

    responseMeta({ errors }: { errors: readonly TRPCError[] }) {
      const headers = new Headers();
      writeHeaders(headers, Object.assign({}, ...errors.map((error) => boundary.recall(error)?.headers)));
      return [...headers].length > 0 ? { headers } : {};
    },
    // The types say what each procedure's client gets, which only the compiler needs to know.
  } as unknown as TrpcAdapter<A>;
}
