import { fromThrown } from "@mishap/core";
import { failureOf, standFor } from "@mishap/core/adapter";
import type { ResolveOptions } from "@mishap/core/catalog";
import { fromIssues } from "@mishap/core/validation";
import { getTRPCErrorFromUnknown, type TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { isCopyOfThrown } from "./internals.ts";

type Recognised = ResolveOptions & { readonly thrown: unknown };
type IsDeclared = (name: string) => boolean;

/** By name, as tRPC tests it, since tRPC may be loaded twice. Data cannot pass: it must be a real `Error`. */
export function isTrpcError(value: unknown): value is TRPCError {
  try {
    return value instanceof Error && value.name === "TRPCError";
  } catch {
    return false;
  }
}

/** Wraps a thrown value as tRPC does, and remembers it: the wrapper has only a copy of an object, with no origin. */
export function wrapThrown(thrown: unknown): unknown {
  if (thrown instanceof Error) return thrown;
  const wrapper = getTRPCErrorFromUnknown(thrown);
  standFor(wrapper, thrown);
  return wrapper;
}

/** Makes tRPC's copy of a thrown object data again. It copies an Error from another realm too, which stays one. */
function restore(cause: Error, isDeclared: IsDeclared): unknown {
  if (!isCopyOfThrown(cause)) return cause;
  if (Object.hasOwn(cause, "name") && /Error$/.test(cause.name) && !isDeclared(cause.name)) return cause;
  return {
    ...cause,
    ...(Object.hasOwn(cause, "message") && { message: cause.message }),
    // The two fields of `captureOrigin`.
    ...("timestamp" in cause && { stack: cause.stack }),
  };
}

/** zod and Standard Schema errors have `issues`; arktype's has `arkErrors`; yup's has `inner`, and is an issue itself. */
function issuesOf(cause: Error): Parameters<typeof fromIssues>[0] | undefined {
  const { issues, arkErrors, inner } = cause as {
    issues?: never;
    arkErrors?: { issues?: never };
    inner?: never;
  };
  if (Array.isArray(inner)) return [cause];
  return ([issues, arkErrors?.issues, arkErrors] as unknown[]).find(Array.isArray);
}

/** What an error stands for. A TRPCError is a thrown value that tRPC wrapped, bad input, or one made on purpose. */
export function toRejection(thrown: unknown, isDeclared: IsDeclared): Recognised {
  try {
    if (!isTrpcError(thrown)) return { thrown };
    const original = failureOf(thrown);
    if (original !== thrown) return { thrown: original };
    const { cause, code, message } = thrown;
    const status = getHTTPStatusCodeFromError(thrown);
    // With no message of its own a TRPCError borrows its cause's, which is private.
    const isWrapper = cause !== undefined && message === cause.message;
    if (!isWrapper) return { thrown, rejection: { status, message }, mask: status >= 500 };

    const inner = restore(cause, isDeclared);
    if (status >= 500) return { thrown: inner, rejection: { status } };
    if (code === "BAD_REQUEST" && fromThrown(inner).name !== "Unexpected") return { thrown: inner };
    const issues = code === "BAD_REQUEST" && issuesOf(cause);
    return issues ? { thrown: fromIssues(issues) } : { thrown, rejection: { status } };
  } catch {
    return { thrown, mask: true };
  }
}
