// tRPC gives every failure to the formatter, and then to `responseMeta`. Most have been reported by the middleware.
import { type Boundary, writeHeaders } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { TRPCError } from "@trpc/server";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { toTrpcCode } from "./codes.ts";
import type { Failures } from "./failures.ts";
import type { Call } from "./internals.ts";
import { formatterOccasionOf } from "./occasion.ts";

export type Formatter = {
  errorFormatter(call: Call & { error: TRPCError }): object;
  responseMeta(options: { errors: readonly TRPCError[] }): { headers?: Headers };
};

export function createFormatter(boundary: Boundary, failures: Failures): Formatter {
  /**
   * A failure of the whole request, such as `createContext`'s, is formatted for each call in its batch.
   * It may be a `TRPCError` of the app's that other requests throw too, so the kit must not take it for reported.
   */
  const recent = new WeakMap<TRPCError, { ctx: unknown; resolution: Resolution }>();

  function report(raw: TRPCError, call: Call): Resolution {
    const last = recent.get(raw);
    const known = boundary.recall(raw) ?? (last?.ctx === call.ctx ? last?.resolution : undefined);
    if (known) return known;
    const resolution = failures.report(raw, formatterOccasionOf(call, raw));
    recent.set(raw, { ctx: call.ctx, resolution });
    setTimeout(() => recent.delete(raw));
    return resolution;
  }

  return {
    errorFormatter(call) {
      const { error: raw, path } = call;
      const { status: httpStatus, error } = report(raw, call);
      const code = toTrpcCode(httpStatus, raw);
      const data = path === undefined ? { code, httpStatus, error } : { code, httpStatus, path, error };
      return { message: error.message, code: TRPC_ERROR_CODES_BY_KEY[code], data };
    },

    responseMeta({ errors }) {
      const resolutions = errors.map((error) => boundary.recall(error) ?? recent.get(error)?.resolution);
      const headers = new Headers();
      writeHeaders(headers, Object.assign({}, ...resolutions.map((resolution) => resolution?.headers)));
      return [...headers].length > 0 ? { headers } : {};
    },
  };
}
