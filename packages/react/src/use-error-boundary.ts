import { useContext, useMemo, useState } from "react";
import { getResetContext } from "./reset-context.ts";

/**
 * For event handlers and effects, whose errors React does not send to a boundary.
 *
 * @example
 * ```tsx
 * import { useErrorBoundary } from "@mishap/react";
 *
 * export function Copy({ text }: { text: string }) {
 *   const { showError } = useErrorBoundary();
 *   return <button onClick={() => navigator.clipboard.writeText(text).catch(showError)}>Copy</button>;
 * }
 * ```
 */
export function useErrorBoundary(): {
  /** Sends any error, or an `Err`, to the nearest boundary that has a fallback for it. */
  showError(error: unknown): void;
  /** Resets the nearest boundary. */
  reset(...args: unknown[]): void;
} {
  const reset = useContext(getResetContext());
  const [failure, setFailure] = useState<{ error: unknown }>();
  const controls = useMemo(
    () => reset && { showError: (error: unknown) => setFailure({ error }), reset },
    [reset],
  );
  if (!controls) throw new Error("useErrorBoundary needs an <ErrorBoundary> above it");
  if (failure) throw failure.error;
  return controls;
}
