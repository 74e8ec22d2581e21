import {
  type Boundary,
  markSettled,
  type Occasion,
  readRequest,
  standFor,
  toStandIn,
  withoutStack,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { toTrpcCode } from "./codes.ts";
import type { Call } from "./internals.ts";
import { isDeparture, isTrpcError, recognise } from "./rejections.ts";

export type Failure = { readonly error: TRPCError; readonly resolution: Resolution };

export type Failures = {
  /** The errors that were reported, so that the formatter and outer procedures do not report them again. */
  readonly settled: WeakMap<object, Failure>;
  /** Reports a failure once, and gives the `TRPCError` that stands for it. */
  settle(raw: unknown, call: Call): Failure;
};

export function occasionOf({ ctx, path }: Call): Occasion {
  const { method, locale } = readRequest(ctx);
  return { method, locale, path, context: ctx };
}

/** Keeps what the app's hooks know an error by: its class, its fields, its stack, and the shape from `.errors()`. */
function inherit(error: TRPCError, raw: TRPCError): void {
  Object.setPrototypeOf(error, Object.getPrototypeOf(raw));
  for (const key of Reflect.ownKeys(raw)) {
    if (key === "stack") error.stack = raw.stack as string;
    else if (!Object.hasOwn(error, key))
      Object.defineProperty(error, key, { ...Object.getOwnPropertyDescriptor(raw, key), configurable: true });
  }
}

/** A `TRPCError` with the public message, and the original's stack and cause. */
function toTrpcError(raw: unknown, { status, error: shown, cause: failure }: Resolution): TRPCError {
  const own = isTrpcError(raw) ? raw : undefined;
  const code = own && getHTTPStatusCodeFromError(own) === status ? own.code : toTrpcCode(status);
  const error = withoutStack(() => new TRPCError({ code, message: shown.message }));
  const standIn = toStandIn(failure);
  // A formatter looks for a schema's error in the `cause` of a 4xx.
  const keepsCause = own && status < 500 && getHTTPStatusCodeFromError(own) < 500;
  // `data.error` is where a client's error has it, so one reader serves `createCaller` too.
  Object.assign(error, { cause: keepsCause ? own.cause : standIn, data: { error: shown } });
  try {
    if (own) inherit(error, own);
    if (status >= 500 && standIn.stack) error.stack = standIn.stack;
  } catch {
    // An error that throws when it is looked at has nothing to pass on.
  }
  if (shown.name !== "Unexpected" && shown.name !== "Request.Rejected") standFor(error, failure);
  return error;
}

export function createFailures(boundary: Boundary, catalog: Pick<Catalog, "rules">): Failures {
  const settled = new WeakMap<object, Failure>();
  const isDeclared = (name: string): boolean => catalog.rules.has(name);

  return {
    settled,

    settle(raw, call) {
      const known = settled.get(raw as object);
      if (known) return known;
      const { thrown, mask, rejection } = recognise(raw, isDeclared);
      const resolution = boundary.fail(thrown, {
        ...occasionOf(call),
        mask,
        rejection: isDeparture(raw, call.signal)
          ? { status: 499, message: "The request was aborted" }
          : rejection,
      });
      const failure = { error: markSettled(toTrpcError(raw, resolution), resolution), resolution };
      settled.set(failure.error, failure);
      return failure;
    },
  };
}
