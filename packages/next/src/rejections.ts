import { findSettled } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { findNextSignal, fromClientError } from "@mishap/core/client";

/** Whether what reaches `onRequestError` needs no report: a signal, or a failure that has had one. */
export function isReportedElsewhere(
  thrown: unknown,
  { rules }: Pick<Catalog, "rules">,
  renderSource: string | undefined,
): boolean {
  if (findSettled(thrown) || findNextSignal(thrown) === thrown) return true;
  const error = fromClientError(thrown);
  // TanStack Query replaces a failed prefetch's error with this one, and the browser will fetch again.
  // It has nothing but its message to know it by.
  if (error.name === "Unexpected" && error.message === "redacted") return true;
  // A client component that is rendered on the server throws the public errors that it was given.
  // The shape counts only in that render, where the server's own code does not run.
  const rule = rules.get(error.name);
  const isPublic =
    !("cause" in error) && ("errorId" in error || (typeof rule === "object" && rule.status < 500));
  return renderSource === "server-rendering" && isPublic;
}
