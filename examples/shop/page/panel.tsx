import type { ClientError } from "@mishap/core/client";
import { ErrorBoundary } from "@mishap/react";
import { useQueryErrorResetBoundary } from "@tanstack/react-query";
import { type ReactNode, Suspense } from "react";

function Notice({
  title,
  children,
  onRetry,
}: {
  title: string;
  children: ReactNode;
  onRetry(): void;
}): ReactNode {
  return (
    <div role="alert" className="notice">
      <h3>{title}</h3>
      <p>{children}</p>
      <button type="button" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}

/** A part of the page that loads, and fails, on its own. */
export function Panel({
  title,
  resetKey,
  children,
}: {
  title: string;
  resetKey?: string;
  children: ReactNode;
}): ReactNode {
  const queries = useQueryErrorResetBoundary();
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <ErrorBoundary<ClientError>
        resetKeys={[resetKey]}
        onReset={queries.reset}
        fallbacks={{
          "Request.Unreachable": ({ error, reset }) => (
            <Notice title="The shop cannot be reached" onRetry={reset}>
              Check your connection. <code>{error.name}</code>
            </Notice>
          ),
        }}
        fallback={({ error, reset }) => (
          <Notice title="Something went wrong" onRetry={reset}>
            {"errorId" in error ? (
              <>
                If it stays so, quote <code>{error.errorId}</code>
              </>
            ) : (
              "Please try again."
            )}
          </Notice>
        )}
      >
        <Suspense fallback={<p>Loading…</p>}>{children}</Suspense>
      </ErrorBoundary>
    </section>
  );
}
