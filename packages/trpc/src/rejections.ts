import { fromThrown } from "@mishap/core";
import type { ResolveOptions } from "@mishap/core/catalog";
import { fromIssues } from "@mishap/core/validation";
import { getTRPCErrorFromUnknown, type TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";

type Recognised = ResolveOptions & { readonly thrown: unknown };

/** One of tRPC's wrappers, to compare others with. It is made once, since making one captures two stacks. */
let sample: Error | undefined;

/** tRPC copies a thrown object's fields onto an Error of a private class. This makes it data again. */
function original(cause: Error): unknown {
  sample ??= getTRPCErrorFromUnknown({}).cause as Error;
  if (Object.getPrototypeOf(cause) !== Object.getPrototypeOf(sample)) return cause;
  // It does the same to an Error from another realm, but keeps that one's stack, as it does `captureOrigin`'s.
  const hasOwnStack = !String(cause.stack).includes(sample.stack?.split("\n")[1] ?? "");
  if (hasOwnStack && !("timestamp" in cause)) return cause;
  return {
    ...cause,
    ...(Object.hasOwn(cause, "message") && { message: cause.message }),
    ...(hasOwnStack && { stack: cause.stack }),
  };
}

/** zod and Standard Schema errors have `issues`; arktype's has `arkErrors`. */
function issuesOf(cause: Error): Parameters<typeof fromIssues>[0] | undefined {
  const { issues, arkErrors } = cause as { issues?: never; arkErrors?: { issues?: never } };
  return ([issues, arkErrors?.issues, arkErrors] as unknown[]).find(Array.isArray);
}

/** What an error stands for. A TRPCError is a thrown value that tRPC wrapped, bad input, or a 4xx made on purpose. */
export function recognise(thrown: unknown): Recognised {
  try {
    if (!(thrown instanceof Error) || thrown.name !== "TRPCError") return { thrown };
    const error = thrown as TRPCError;
    const { cause, code, message } = error;
    const status = getHTTPStatusCodeFromError(error);
    // With no message of its own a TRPCError borrows its cause's, which is private.
    const isWrapper = cause !== undefined && message === cause.message;
    if (status >= 500) return isWrapper ? { thrown: original(cause) } : { thrown: error, mask: true };
    if (!isWrapper) return { thrown: error, rejection: { status, message } };

    const inner = original(cause);
    if (code === "BAD_REQUEST" && fromThrown(inner).name !== "Unexpected") return { thrown: inner };
    const issues = code === "BAD_REQUEST" && issuesOf(cause);
    return issues ? { thrown: fromIssues(issues) } : { thrown: error, rejection: { status } };
  } catch {
    return { thrown, mask: true };
  }
}
