import { toError } from "@mishap/core";
import {
  type AdapterOptions,
  createBoundary,
  holdsError,
  isStream,
  mapStream,
  type PublicErrors,
  readRequest,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { type AnyTRPCProcedure, isTrackedEnvelope, TRPCError, tracked } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { toTrpcCode } from "./codes.ts";
import type { ErrorShape, Handleable, Handled } from "./procedure-types.ts";
import { recognise } from "./rejections.ts";
import { type Call, type Outcome, rewire } from "./rewire.ts";

type Failure = { readonly error: TRPCError; readonly resolution: Resolution };
type Middleware = <Next extends Outcome>(options: Call & { next(): Promise<Next> }) => Promise<Next>;

export type TrpcAdapter<A> = {
  /** For `initTRPC.create`: writes every failure, wherever it arose, as the catalog says. */
  errorFormatter(options: Call & { error: TRPCError }): ErrorShape<A>;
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

  /** Turns an `Err`, returned or yielded, into a failure. With `unwrap` it also opens an `Ok`. */
  function open(outcome: Outcome, call: Call, unwrap: boolean): void {
    if (outcome.isOpened) return;
    function openValue(value: unknown): unknown {
      if (isTrackedEnvelope(value)) return tracked(value[0], openValue(value[1]));
      if (!unwrap && !holdsError(value)) return value;
      const { data, error } = boundary.toResult(value);
      if (error !== null) throw error;
      return data;
    }
    try {
      outcome.isOpened = true;
      const data = openValue(outcome.data);
      outcome.data = isStream(data)
        ? mapStream(data, openValue, (thrown) => settle(thrown, call).error)
        : data;
    } catch (thrown) {
      throw settle(thrown, call).error;
    }
  }

  /** Runs the rest of a call, and settles whatever goes wrong in it. */
  async function guard<Next extends Outcome>(rest: (call: Call) => Promise<Next>, call: Call): Promise<Next> {
    try {
      const outcome = await rest(call);
      if (!outcome.ok) throw outcome.error;
      open(outcome, call, false);
      return outcome;
    } catch (thrown) {
      throw settle(thrown, call).error;
    }
  }

  const middleware: Middleware = (call) => guard(() => call.next(), call);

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
      rewire(procedure, { middleware, guard, unwrap: (outcome, call) => open(outcome, call, true) });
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
