import { toError } from "@mishap/core";
import {
  type AdapterOptions,
  createBoundary,
  isStream,
  mapStream,
  type PublicErrors,
  readRequest,
} from "@mishap/core/adapter";
import type { Catalog, RequestRejected, Resolution } from "@mishap/core/catalog";
import { type AnyTRPCProcedure, isTrackedEnvelope, TRPCError, tracked } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { toTrpcCode } from "./codes.ts";
import type { ErrorShape, Handleable, Handled } from "./procedure-types.ts";
import { recognise } from "./rejections.ts";

type Call = { readonly ctx?: unknown; readonly path?: string | undefined };
type Outcome = { readonly ok: boolean; readonly data?: unknown; readonly error?: TRPCError };
type Failure = { readonly error: TRPCError; readonly resolution: Resolution };
type Middleware = <Next extends Outcome>(options: Call & { next(): Promise<Next> }) => Promise<Next>;

export type TrpcAdapter<A> = {
  /** For `initTRPC.create`: writes every failure, wherever it arose, as the catalog says. */
  errorFormatter(options: Call & { error: TRPCError }): ErrorShape<PublicErrors<A> | RequestRejected>;
  /** For `t.procedure.use`, first: makes each failure a real `TRPCError`, also for `createCaller`. */
  readonly middleware: Middleware;
  /**
   * Sends a procedure's `Ok` as bare data and its `Err` as a failure, and types its errors for the client.
   * It changes the procedure that it is given.
   *
   * @example
   * t.router({ user: errors.handle(procedure.input(z.string()).query(({ input }) => findUser(input))) });
   */
  handle<P extends AnyTRPCProcedure>(procedure: P & Handleable<P, A>): Handled<P, A>;
  /** For the HTTP handler's `responseMeta`: sends the rules' headers. A stream's have left before it fails. */
  responseMeta(options: { errors: readonly TRPCError[] }): { headers?: Headers };
};

/** Answers a tRPC router's failures as its catalog says. */
export function createTrpcAdapter<A>(catalog: Catalog<A>, options?: AdapterOptions): TrpcAdapter<A> {
  const boundary = createBoundary(catalog, { ...options, transport: "trpc" });
  /** The errors that were reported, so that the formatter and outer procedures do not report them again. */
  const settled = new WeakMap<TRPCError, Failure>();

  function settle(raw: unknown, { ctx, path }: Call): Failure {
    const known = settled.get(raw as TRPCError);
    if (known) return known;
    const { thrown, ...how } = recognise(raw);
    const resolution = boundary.fail(thrown, { ...how, ...readRequest(ctx), path });
    const code = how.rejection ? (raw as TRPCError).code : toTrpcCode(resolution.status);
    const error = new TRPCError({ code, message: resolution.error.message });
    // `data.error` is where a client's error has it, so one reader serves `createCaller` too.
    Object.assign(error, { cause: toError(resolution.cause), data: { error: resolution.error } });
    settled.set(error, { error, resolution });
    return { error, resolution };
  }

  /** Makes a middleware that turns an `Err`, returned or yielded, into a failure. `unwrap` also opens an `Ok`. */
  function createMiddleware(unwrap: boolean): Middleware {
    function open(value: unknown): unknown {
      if (isTrackedEnvelope(value)) return tracked(value[0], open(value[1]));
      const { data, error } = boundary.toResult(value);
      if (error !== null) throw error;
      return unwrap ? data : value;
    }

    return async (call) => {
      try {
        const outcome = await call.next();
        // The unwrapper leaves thrown errors to the app's own middleware, which may catch or replace them.
        if (!outcome.ok) return unwrap ? outcome : { ...outcome, error: settle(outcome.error, call).error };
        const data = open(outcome.data);
        if (isStream(data))
          return { ...outcome, data: mapStream(data, open, (thrown) => settle(thrown, call).error) };
        return data === outcome.data ? outcome : { ...outcome, data };
      } catch (thrown) {
        throw settle(thrown, call).error;
      }
    };
  }

  const middleware = createMiddleware(false);
  const unwrapper = createMiddleware(true);

  return {
    middleware,

    errorFormatter({ error: raw, ...call }) {
      const failure = settle(raw, call);
      if (!settled.has(raw)) {
        // One failure of createContext is formatted for each call in the batch. The app may throw it again later.
        settled.set(raw, failure);
        setTimeout(() => settled.delete(raw));
      }
      const { code, message } = failure.error;
      const { status: httpStatus, error } = failure.resolution;
      const data = {
        code,
        httpStatus,
        ...(call.path !== undefined && { path: call.path }),
        error: error as PublicErrors<A>,
      };
      return { message, code: TRPC_ERROR_CODES_BY_KEY[code], data };
    },

    handle(procedure) {
      // tRPC has no public way to add to a built procedure. Going in just outside the output parsers and the
      // resolver lets `.output(resultSchema(…))` see the Result, and a transaction's middleware see the failure.
      const chain = (procedure?._def as { middlewares?: { _type?: string }[] } | undefined)?.middlewares;
      if (typeof procedure !== "function" || !chain) {
        throw new TypeError("errors.handle takes a built procedure: errors.handle(procedure.query(…))");
      }
      // With no output parser the index is -1, which is just before the resolver.
      if (!chain.includes(unwrapper as object))
        chain.splice(
          chain.findIndex((step) => step._type === "output"),
          0,
          unwrapper as object,
        );
      return procedure as never;
    },

    responseMeta({ errors }) {
      if (errors.length === 0) return {};
      return {
        headers: new Headers(
          Object.assign({}, ...errors.map((error) => settled.get(error)?.resolution.headers)),
        ),
      };
    },
  };
}
