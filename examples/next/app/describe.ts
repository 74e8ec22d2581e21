import type { PublicError } from "@mishap/core/catalog";

/** What a visitor reads of a failure. The message of an `Unexpected` may be React's text or a bug's, so it is not shown. */
export function describe(error: PublicError | null | undefined, digest?: string): string | undefined {
  if (error?.name !== "Unexpected") return error?.message;
  const reference = error.errorId ?? digest;
  return reference ? `Something went wrong. Reference: ${reference}` : "Something went wrong.";
}
