import { type AdapterOptions, createBoundary, readGuard } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { TRPCError } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { createFailures } from "./failures.ts";
import { type Call, rewire } from "./internals.ts";
import { createSteps } from "./steps.ts";
import type { TrpcAdapter } from "./types.ts";

type Resolver = (call: Call) => unknown;
type Builder = Record<"query" | "mutation", (resolver: Resolver) => unknown> & {
  use(middleware: (call: Call & { next(options?: { ctx: unknown }): unknown }) => unknown): unknown;
};

/** Answers a tRPC router's failures as its catalog says. A report's `context` is missing if `createContext` failed. */
export function createTrpcAdapter<A, Context = unknown>(
  catalog: Catalog<A>,
  options?: AdapterOptions<Context | undefined>,
): TrpcAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "trpc" });
  const failures = createFailures(boundary, catalog);
  const { settle, settled } = failures;
  const { middleware, forResults, forData } = createSteps(boundary, failures);

  return {
    middleware,

    errorFormatter(call: Call & { error: TRPCError }) {
      const { error: raw, path } = call;
      const failure = settle(raw, call);
      if (!settled.has(raw)) {
        // One failure of createContext is formatted for each call in the batch. The app may throw it again later.
        settled.set(raw, failure);
        setTimeout(() => settled.delete(raw));
      }
      const { code, message } = failure.error;
      const { status: httpStatus, error } = failure.resolution;
      const data = path === undefined ? { code, httpStatus, error } : { code, httpStatus, path, error };
      return { message, code: TRPC_ERROR_CODES_BY_KEY[code], data };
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
        if (error !== null) throw settle(error, call).error;
        return data === undefined ? call.next() : call.next({ ctx: data });
      }),

    responseMeta({ errors }: { errors: readonly TRPCError[] }) {
      const headers = Object.assign({}, ...errors.map((error) => settled.get(error)?.resolution.headers));
      return Object.keys(headers).length > 0 ? { headers: new Headers(headers) } : {};
    },
    // The types say what each procedure's client gets, which only the compiler needs to know.
  } as unknown as TrpcAdapter<A>;
}
