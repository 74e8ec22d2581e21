import {
  type Boundary,
  findSettled,
  markSettled,
  type Occasion,
  standFor,
  toStandIn,
  withoutStack,
} from "@mishap/core/adapter";
import type { Catalog, Resolution } from "@mishap/core/catalog";
import { TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { toTrpcCode } from "./codes.ts";
import type { Call } from "./internals.ts";
import { occasionOf } from "./occasion.ts";
import { isTrpcError, toRejection } from "./rejections.ts";

export type Failures = {
  /** Resolves a failure and reports it, unless that has been done. */
  report(raw: unknown, occasion: Occasion): Resolution;
  /** `report`, and then the `TRPCError` that stands for the failure. */
  toThrown(raw: unknown, call: Call): TRPCError;
};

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
  const code = toTrpcCode(status, own);
  const error = withoutStack(() => new TRPCError({ code, message: shown.message }));
  const standIn = toStandIn(failure);
  // An app's formatter looks for zod's error in the `cause` of a 4xx.
  const keepsCause = own && status < 500 && getHTTPStatusCodeFromError(own) < 500;
  // `data.error` is where a client's error has it, so one reader serves `createCaller` too.
  Object.assign(error, { cause: keepsCause ? own.cause : standIn, data: { error: shown } });
  try {
    if (own) inherit(error, own);
    if (status >= 500 && standIn.stack) error.stack = standIn.stack;
  } catch {
    // A getter or a proxy threw, so the new error goes without the original's fields.
  }
  if (shown.name !== "Unexpected" && shown.name !== "Request.Rejected") standFor(error, failure);
  return error;
}

export function createFailures(boundary: Boundary, catalog: Pick<Catalog, "rules">): Failures {
  const isDeclared = (name: string): boolean => catalog.rules.has(name);

  function report(raw: unknown, occasion: Occasion): Resolution {
    const known = boundary.recall(raw);
    if (known) return known;
    const { thrown, mask, rejection } = toRejection(raw, isDeclared);
    return boundary.fail(thrown, { ...occasion, mask, rejection });
  }

  return {
    report,

    toThrown(raw, call) {
      // Another adapter's reported `Error` is no `TRPCError` yet.
      if (isTrpcError(raw) && findSettled(raw) && boundary.recall(raw)) return raw;
      const resolution = report(raw, occasionOf(call));
      const error = markSettled(toTrpcError(raw, resolution), resolution);
      boundary.remember(error, resolution);
      return error;
    },
  };
}
